#include "app/workflows/abpm/night_monitoring.h"
#include "tests/app/workflows/workflow.h"

namespace sphygma::test {
namespace {

using IfInterrupted = workflows::NightRequest::IfInterrupted;

class NightMonitoringTest : public WorkflowTest {
protected:
    void start(const QString& device, IfInterrupted ifInterrupted = IfInterrupted::Refuse)
    {
        const QObject context;
        QObject::connect(&monitoring, &workflows::NightMonitoring::failed, &context,
                         [this](const Error& error) { failure = error; });
        workflows::NightRequest request{{}, records::BaselineSource::LearnAnew, ifInterrupted};
        request.night.patient = ada.key;
        request.night.device = device;
        monitoring.start(request);
        await([this] { return !monitoring.isStarting(); });
    }

    records::NightKey leaveInterruptedNight()
    {
        start("sim:");
        monitoring.pause();
        await([this] { return !monitoring.isRunning(); });
        return monitoring.night().key;
    }

    QString missingDevice() const { return QString("sphygma:") + (scratch / "no-port").c_str(); }

    std::optional<Error> failure;
    workflows::NightMonitoring monitoring{app};
};

TEST_F(NightMonitoringTest, StoresNothingIfDeviceIsMissing)
{
    start(missingDevice());

    EXPECT_EQ(failure.value().kind, ErrorKind::Device);
    EXPECT_THAT(orThrow(loadUnfinishedNights(db)), testing::IsEmpty());
    EXPECT_FALSE(app.devices.isBusy());
}

TEST_F(NightMonitoringTest, SavesCompletedNight)
{
    start("sim:speed=100");
    await([this] { return !loadReadings(ada).empty(); });
    monitoring.end();
    await([this] { return !monitoring.isRunning(); });

    EXPECT_EQ(loadReadings(ada).at(0).night, monitoring.night().uid);
    EXPECT_THAT(orThrow(loadUnfinishedNights(db)), testing::IsEmpty());
    EXPECT_FALSE(app.devices.isBusy());
}

TEST_F(NightMonitoringTest, ResumesInterruptedNight)
{
    const records::NightKey interrupted = leaveInterruptedNight();

    start("sim:", IfInterrupted::Resume);

    EXPECT_TRUE(monitoring.isRunning());
    EXPECT_EQ(monitoring.night().key, interrupted);
}

TEST_F(NightMonitoringTest, KeepsInterruptedNightIfDeviceIsMissing)
{
    const records::NightKey interrupted = leaveInterruptedNight();

    start(missingDevice(), IfInterrupted::End);

    EXPECT_EQ(failure.value().kind, ErrorKind::Device);
    EXPECT_EQ(orThrow(loadUnfinishedNights(db)).at(0).key, interrupted);
}

} // namespace
} // namespace sphygma::test
