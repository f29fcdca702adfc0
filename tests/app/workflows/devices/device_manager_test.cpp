#include "tests/app/workflows/workflow.h"

namespace sphygma::test {
namespace {

using workflows::DeviceActivity;

class DeviceManagerTest : public WorkflowTest {
protected:
    /// Starts a reading in real time, and returns once the cuff is inflating.
    void inflate(workflows::DeviceLease& lease)
    {
        selectDevice("sim:");
        orThrow(lease.startTask({}, device::MeasurementPlan()));
        await([this] { return app.devices.snapshot().pressure > 20; });
    }
};

TEST_F(DeviceManagerTest, SharesOnlyMonitoringWithMeasurement)
{
    using enum DeviceActivity;
    for (const DeviceActivity first : {Measurement, Monitoring, Recording, Night, ServiceCheck}) {
        const auto held = orThrow(app.devices.acquire(first));
        for (const DeviceActivity second : {Measurement, Monitoring, Recording, Night, ServiceCheck})
            EXPECT_EQ(app.devices.acquire(second).has_value(),
                      (std::set{first, second} == std::set{Measurement, Monitoring}));
    }
    EXPECT_FALSE(app.devices.isBusy());
}

TEST_F(DeviceManagerTest, StopsTaskWithoutSignalConnections)
{
    const auto lease = orThrow(app.devices.acquire(DeviceActivity::ServiceCheck));
    inflate(*lease);

    app.devices.stop();

    await([&lease] { return !lease->isTaskRunning(); });
    EXPECT_EQ(lease->snapshot().result->error.value().kind, ErrorKind::Cancelled);
    EXPECT_LT(lease->snapshot().result->truth.value().last, 15);
}

TEST_F(DeviceManagerTest, VentsCuffOnLeaseRelease)
{
    auto lease = orThrow(app.devices.acquire(DeviceActivity::Measurement));
    inflate(*lease);

    lease.reset();

    await([this] { return app.devices.snapshot().result != nullptr; });
    EXPECT_EQ(app.devices.snapshot().result->error.value().kind, ErrorKind::Cancelled);
}

TEST_F(DeviceManagerTest, RefusesDeviceChangeDuringTask)
{
    const auto lease = orThrow(app.devices.acquire(DeviceActivity::Measurement));
    inflate(*lease);

    EXPECT_FALSE(app.devices.selectDevice("sim:cuff=air"));
    EXPECT_EQ(app.devices.selectedAddress(), "sim:");
}

TEST_F(DeviceManagerTest, KeepsRecordingOnStop)
{
    selectDevice("sim:speed=4");
    const auto lease = orThrow(app.devices.acquire(DeviceActivity::Recording));
    orThrow(lease->startTask({}, device::RecordingPlan{2}));

    app.devices.stop();

    await([&lease] { return !lease->isTaskRunning(); });
    EXPECT_NEAR(lease->snapshot().result->recording.duration(), 2, 0.1);
}

TEST_F(DeviceManagerTest, ClosesSelectedDeviceDuringNight)
{
    selectDevice("sim:");
    auto lease = orThrow(app.devices.acquire(DeviceActivity::Night));
    EXPECT_FALSE(app.devices.hasCuff());

    lease.reset();

    await([this] { return app.devices.hasCuff(); });
    EXPECT_EQ(app.devices.selectedAddress(), "sim:");
}

TEST_F(DeviceManagerTest, RefusesPatientChangeDuringActivity)
{
    app.patient.open(ada.key);
    awaitDatabase();
    const auto lease = orThrow(app.devices.acquire(DeviceActivity::Monitoring));

    app.patient.open(zoe.key);
    awaitDatabase();

    EXPECT_TRUE(app.patient.isOpen(ada.key));
    EXPECT_FALSE(app.patient.close());
}

} // namespace
} // namespace sphygma::test
