#include "core/formats/read_recording.h"
#include "device/link/serial_link.h"
#include "tests/support/fake_serial_port.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/scenes.h"
#include "tests/support/simulated_measurements.h"

#include <fmt/core.h>

#include <latch>

namespace sphygma::test {
namespace {

device::DeviceSnapshot waitForDeviceSnapshot(const device::DeviceWorker& worker,
                                             const std::function<bool(const device::DeviceSnapshot&)>& test)
{
    const device::DeviceSnapshot snapshot = worker.waitFor(test, std::chrono::minutes(1));
    EXPECT_TRUE(test(snapshot));
    return snapshot;
}

bool isConnected(const device::DeviceSnapshot& snapshot)
{
    return snapshot.info != nullptr;
}

bool hasProblem(const device::DeviceSnapshot& snapshot)
{
    return snapshot.connectionError.has_value();
}

device::DeviceAddress parseValidAddress(const std::string& text)
{
    return device::parseAddress(text).value();
}

/// Formats the samples as text lines, followed by 0.6 s of zeros for the vented cuff.
std::string formatSampleLines(const Channel& channel)
{
    std::string text;
    for (const float sample : channel.samples)
        text += fmt::format("{}\r\n", sample);
    for (std::size_t i = 0; i < nearestIndex(0.6 * channel.rate); ++i)
        text += "0\r\n";
    return text;
}

void expectSamePressures(const device::TaskResult& outcome, const cuff::CuffAnalysis& stored)
{
    ASSERT_TRUE(succeeded(extractCuffReading(outcome)));
    for (const Pressure pressure : allPressures)
        EXPECT_NEAR(extractCuffReading(outcome)->pressures[pressure], stored.reading.value().pressures[pressure], 2);
}

using RealRecordingStreamTest = RealRecordingsTest;

TEST_F(RealRecordingStreamTest, MatchesFileOverSerialPortAndReplay)
{
    for (const char* name : {"deflate-a/01.csv", "deflate-b/01.csv", "deflate-c/04.csv", "deflate-d/03.csv",
                             "inflate-b/05.csv", "other/hand-pumped.hea"}) {
        SCOPED_TRACE(name);
        const auto file = data / "cuff" / name;
        const Recording recording = formats::readRecording(file).value();
        const FakeSerialPort terminal;
        JobPool pool(1);
        const device::DeviceWorker worker(
            pool, parseValidAddress(fmt::format("text:{},rate={}", terminal.port(), recording.channels[0].rate)),
            device::MeasurementPlan{});
        waitForDeviceSnapshot(worker, isConnected);
        terminal.print(formatSampleLines(recording.channels[0]));
        expectSamePressures(waitForTaskResult(worker), analyseCuffSignal(recording));
        EXPECT_EQ(terminal.received(), "");
        expectSamePressures(runDeviceTask("replay:" + file.string()), analyseCuffSignal(recording));
    }
}

TEST(SerialPort, GivesNoReadingWhenUnpluggedMidRamp)
{
    FakeSerialPort terminal;
    JobPool pool(1);
    const device::DeviceWorker worker(pool, parseValidAddress("text:" + terminal.port() + ",rate=250"),
                                      device::MeasurementPlan{});
    Channel channel = simulator::simulateRecording(makeDefaultScene()).recording.channels[0];
    channel.samples.resize(5000);
    const std::string lines = formatSampleLines(channel);
    waitForDeviceSnapshot(worker, isConnected);
    terminal.print(lines.substr(0, lines.find("\n0\r\n0\r\n0\r\n0\r\n")));
    waitForDeviceSnapshot(worker, [](const device::DeviceSnapshot& snapshot) { return snapshot.recorded > 19.9; });
    terminal.unplug();
    EXPECT_TRUE(failedWith(extractCuffReading(waitForTaskResult(worker)), ErrorKind::Device, "unplugged"));
}

TEST(SerialPort, ReconnectsAfterUnplug)
{
    const ScratchFolder scratch;
    FakeSerialPort first;
    std::filesystem::create_symlink(first.port(), scratch / "port");
    JobPool pool(1);
    const device::DeviceWorker worker(pool,
                                      parseValidAddress(fmt::format("text:{},rate=100", (scratch / "port").string())));
    waitForDeviceSnapshot(worker, isConnected);
    const FakeSerialPort second;
    first.unplug();
    EXPECT_FALSE(waitForDeviceSnapshot(worker, hasProblem).info);

    std::filesystem::remove(scratch / "port");
    std::filesystem::create_symlink(second.port(), scratch / "port");
    EXPECT_FALSE(waitForDeviceSnapshot(worker, isConnected).connectionError);
    second.print("42\n");
    waitForDeviceSnapshot(worker, [](const device::DeviceSnapshot& snapshot) { return snapshot.pressure == 42; });
}

TEST(SerialPort, ReportsPortInUse)
{
    const FakeSerialPort terminal;
    const std::string address = "text:" + terminal.port() + ",rate=100";
    JobPool pool(1);
    const device::DeviceWorker holder(pool, parseValidAddress(address));
    waitForDeviceSnapshot(holder, isConnected);
    EXPECT_TRUE(failedWith(extractCuffReading(runDeviceTask(address)), ErrorKind::Device, "Close that program"));
}

TEST(SerialPort, ExplainsWhyPortCannotOpen)
{
    const ScratchFolder scratch;
    EXPECT_TRUE(failedWith(extractCuffReading(runDeviceTask("sphygma:" + (scratch / "absent").string())),
                           ErrorKind::Device, "Plug in the device"));
    EXPECT_TRUE(failedWith(extractCuffReading(runDeviceTask("sphygma:" + scratch.write("a.csv", "1").string())),
                           ErrorKind::Device, "not a serial port"));
    EXPECT_THAT(device::portError("/dev/ttyUSB0", EACCES).message.english(), testing::HasSubstr("dialout"));
}

TEST(DeviceWorker, StopsWhileJobPoolIsBusy)
{
    JobPool pool(1);
    const auto release = std::make_shared<std::latch>(1);
    pool.submit([release](const JobContext&) { release->wait(); });
    device::DeviceWorker worker(pool, parseValidAddress("sim:"), device::MeasurementPlan{});
    waitForDeviceSnapshot(worker, [](const device::DeviceSnapshot& snapshot) { return snapshot.pressure > 25; });
    worker.stop();
    const device::TaskResult outcome = waitForTaskResult(worker);
    EXPECT_TRUE(failedWith(extractCuffReading(outcome), ErrorKind::Cancelled, "stopped"));
    EXPECT_LT(outcome.truth->last, 15);

    worker.start(device::MeasurementPlan{});
    const auto resting =
        waitForDeviceSnapshot(worker, [](const device::DeviceSnapshot& snapshot) { return snapshot.restLeft > 0; });
    EXPECT_EQ(resting.progress.phase, device::MeasurementPhase::Waiting);
    EXPECT_GT(resting.restLeft, 20);
    release->count_down();
}

TEST(DeviceWorker, KeepsRestPeriodAfterUnplug)
{
    JobPool pool(1);
    const device::DeviceWorker worker(pool, parseValidAddress("sim:speed=max,fault=unplug"), device::MeasurementPlan{});
    waitForTaskResult(worker);
    waitForDeviceSnapshot(worker, hasProblem);
    EXPECT_GT(waitForDeviceSnapshot(worker, isConnected).restLeft, 20);
}

} // namespace
} // namespace sphygma::test
