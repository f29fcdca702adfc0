#include "core/formats/read_recording.h"
#include "device/link/serial_link.h"
#include "tests/support/live.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/scenes.h"
#include "tests/support/terminal.h"

#include <fmt/core.h>

#include <latch>

namespace sphygma::test {
namespace {

device::DeviceSnapshot waitUntil(const device::DeviceWorker& station,
                                 const std::function<bool(const device::DeviceSnapshot&)>& test)
{
    const device::DeviceSnapshot snapshot = station.waitFor(test, std::chrono::minutes(1));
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

device::DeviceAddress addressOf(const std::string& text)
{
    return device::parseAddress(text).value();
}

/// Up to the dump, which then takes a second.
std::string linesOf(const Channel& channel)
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
    ASSERT_TRUE(succeeded(readingOf(outcome)));
    for (const Pressure pressure : allPressures)
        EXPECT_NEAR(readingOf(outcome)->pressures[pressure], stored.reading.value().pressures[pressure], 2);
}

using RealRecordingsAsText = RealRecordings;

TEST_F(RealRecordingsAsText, GiveTheReadingOfTheirFileOverATerminalAndAsAReplay)
{
    for (const char* name : {"deflate-a/01.csv", "deflate-b/01.csv", "deflate-c/04.csv", "deflate-d/03.csv",
                             "inflate-b/05.csv", "other/hand-pumped.hea"}) {
        SCOPED_TRACE(name);
        const auto file = data / "cuff" / name;
        const Recording recording = formats::readRecording(file).value();
        const Terminal terminal;
        JobPool pool(1);
        const device::DeviceWorker station(
            pool, addressOf(fmt::format("text:{},rate={}", terminal.port(), recording.channels[0].rate)),
            device::MeasurementPlan{});
        waitUntil(station, isConnected);
        terminal.print(linesOf(recording.channels[0]));
        expectSamePressures(outcomeOf(station), analysed(recording));
        EXPECT_EQ(terminal.received(), "");
        expectSamePressures(measured("replay:" + file.string()), analysed(recording));
    }
}

TEST(Port, AnUnplugInMidRampGivesNoNumbers)
{
    Terminal terminal;
    JobPool pool(1);
    const device::DeviceWorker station(pool, addressOf("text:" + terminal.port() + ",rate=250"),
                                       device::MeasurementPlan{});
    Channel channel = simulator::simulateRecording(plainScene()).recording.channels[0];
    channel.samples.resize(5000);
    const std::string lines = linesOf(channel);
    waitUntil(station, isConnected);
    terminal.print(lines.substr(0, lines.find("\n0\r\n0\r\n0\r\n0\r\n")));
    waitUntil(station, [](const device::DeviceSnapshot& snapshot) { return snapshot.recorded > 19.9; });
    terminal.unplug();
    EXPECT_TRUE(failedWith(readingOf(outcomeOf(station)), ErrorKind::Device, "unplugged"));
}

TEST(Port, IsFoundAgainAfterAnUnplug)
{
    const Scratch scratch;
    Terminal first;
    std::filesystem::create_symlink(first.port(), scratch / "port");
    JobPool pool(1);
    const device::DeviceWorker station(pool, addressOf(fmt::format("text:{},rate=100", (scratch / "port").string())));
    waitUntil(station, isConnected);
    const Terminal second;
    first.unplug();
    EXPECT_FALSE(waitUntil(station, hasProblem).info);

    std::filesystem::remove(scratch / "port");
    std::filesystem::create_symlink(second.port(), scratch / "port");
    EXPECT_FALSE(waitUntil(station, isConnected).connectionError);
    second.print("42\n");
    waitUntil(station, [](const device::DeviceSnapshot& snapshot) { return snapshot.pressure == 42; });
}

TEST(Port, SaysHowToMendWhatKeepsItClosed)
{
    const Terminal terminal;
    const std::string address = "text:" + terminal.port() + ",rate=100";
    JobPool pool(1);
    const device::DeviceWorker holder(pool, addressOf(address));
    waitUntil(holder, isConnected);
    EXPECT_TRUE(failedWith(readingOf(measured(address)), ErrorKind::Device, "Close that program"));

    const Scratch scratch;
    EXPECT_TRUE(failedWith(readingOf(measured("sphygma:" + (scratch / "absent").string())), ErrorKind::Device,
                           "Plug the device in"));
    EXPECT_TRUE(failedWith(readingOf(measured("sphygma:" + scratch.write("a.csv", "1").string())), ErrorKind::Device,
                           "not a serial port"));
    EXPECT_THAT(device::portError("/dev/ttyUSB0", EACCES).message.english(), testing::HasSubstr("dialout"));
}

TEST(Station, StopsAndThenRestsWhileThePoolIsBusy)
{
    JobPool pool(1);
    const auto release = std::make_shared<std::latch>(1);
    pool.submit([release](const JobContext&) { release->wait(); });
    device::DeviceWorker station(pool, addressOf("sim:"), device::MeasurementPlan{});
    waitUntil(station, [](const device::DeviceSnapshot& snapshot) { return snapshot.pressure > 25; });
    station.stop();
    const device::TaskResult outcome = outcomeOf(station);
    EXPECT_TRUE(failedWith(readingOf(outcome), ErrorKind::Cancelled, "stopped"));
    EXPECT_LT(outcome.truth->last, 15);

    station.start(device::MeasurementPlan{});
    const auto resting =
        waitUntil(station, [](const device::DeviceSnapshot& snapshot) { return snapshot.restLeft > 0; });
    EXPECT_EQ(resting.progress.phase, device::MeasurementPhase::Waiting);
    EXPECT_GT(resting.restLeft, 20);
    release->count_down();
}

TEST(Station, KeepsTheRestThroughAnUnplug)
{
    JobPool pool(1);
    const device::DeviceWorker station(pool, addressOf("sim:speed=max,fault=unplug"), device::MeasurementPlan{});
    outcomeOf(station);
    waitUntil(station, hasProblem);
    EXPECT_GT(waitUntil(station, isConnected).restLeft, 20);
}

} // namespace
} // namespace sphygma::test
