#include "core/base/log.h"
#include "device/alarm/alarm_player.h"
#include "device/alarm/audio_output.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <QCoreApplication>
#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>

#include <fmt/core.h>

#include <fstream>
#include <future>

namespace sphygma::test {
namespace {

using clinical::AlarmPriority;
using device::AlarmPlayer;

/// Qt connects to a sound server once in a process, so each use of it gets a new process, which must print nothing.
void expectInOwnProcess(void (*test)(const Scratch&))
{
    const auto run = [test] {
        const Scratch scratch;
        for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
            qputenv(variable, (scratch / "").c_str());
        qputenv("PULSE_SERVER", ("unix:" + (scratch / "socket").string()).c_str());
        qputenv("LC_ALL", "C.UTF-8");
        startLog({}, "tests");
        int count = 0;
        const QCoreApplication application(count, nullptr);
        test(scratch);
        return testing::Test::HasFailure() ? 1 : 0;
    };
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    EXPECT_EXIT(std::exit(run()), testing::ExitedWithCode(0), testing::Eq(""));
}

/// Plays a burst on the real output, and returns what that reported.
std::future<Result<void>> playOnRealOutput(AlarmPlayer& speaker)
{
    const auto played = std::make_shared<std::promise<Result<void>>>();
    AlarmPlayer::replaceOutput([played](std::span<const std::int16_t> samples, const std::stop_token& stop) {
        const Result<void> result = device::playOnDefaultOutput(samples, stop);
        played->set_value(result);
        return result;
    });
    speaker.play(AlarmPriority::Low);
    return played->get_future();
}

TEST(Speaker, CutsOffABurstForTheNextAndKeepsItsProblem)
{
    std::promise<void> firstBegan;
    std::promise<void> secondBegan;
    int bursts = 0;
    const auto usual = AlarmPlayer::replaceOutput([&](auto /*samples*/, const std::stop_token& stop) -> Result<void> {
        (++bursts == 1 ? firstBegan : secondBegan).set_value();
        std::promise<void> stopped;
        const std::stop_callback onStop(stop, [&stopped] { stopped.set_value(); });
        stopped.get_future().wait();
        return fail(ErrorKind::Device, Message::stored("unplugged"));
    });
    const auto restore = qScopeGuard([&usual] { AlarmPlayer::replaceOutput(usual); });
    AlarmPlayer speaker;

    speaker.play(AlarmPriority::High);
    firstBegan.get_future().wait();
    EXPECT_FALSE(speaker.lastError());
    speaker.play(AlarmPriority::Low);
    secondBegan.get_future().wait();

    EXPECT_EQ(speaker.lastError().value().message.english(), "unplugged");
}

TEST(Speaker, SaysThatThereIsNoSoundDevice)
{
    expectInOwnProcess([](const Scratch&) {
        AlarmPlayer speaker;
        for (int burst = 0; burst < 2; ++burst)
            EXPECT_TRUE(failedWith(playOnRealOutput(speaker).get(), ErrorKind::Device, "cannot sound the alarms"));
    });
}

/// Starts a sound server whose only output is the pipe "card".
bool startSoundServer(QProcess& server, const Scratch& scratch)
{
    const std::string socket =
        fmt::format("module-native-protocol-unix auth-anonymous=1 socket={}", (scratch / "socket").string());
    const std::string card =
        fmt::format("module-pipe-sink format=s16le channels=1 rate={} use_system_clock_for_timing=1 file={}",
                    device::alarmSampleRate, (scratch / "card").string());
    server.setProcessChannelMode(QProcess::MergedChannels);
    server.start("pulseaudio", {"-n", "--exit-idle-time=20", "--log-level=info", "--log-target=stderr", "--realtime=no",
                                "--high-priority=no", "-L", socket.c_str(), "-L", card.c_str()});
    QByteArray log;
    while (!log.contains("Daemon startup complete") && server.waitForReadyRead())
        log += server.readAll();
    return log.contains("Daemon startup complete");
}

TEST(Speaker, PlaysEverySampleOfABurstOnASoundServer)
{
    if (QStandardPaths::findExecutable("pulseaudio").isEmpty() && qgetenv("CI") != "true")
        GTEST_SKIP() << "This needs the package pulseaudio.";

    expectInOwnProcess([](const Scratch& scratch) {
        QProcess server;
        const auto stopServer = qScopeGuard([&server] {
            server.terminate();
            server.waitForFinished();
        });
        ASSERT_TRUE(startSoundServer(server, scratch));
        std::ifstream card(scratch / "card", std::ios::binary);
        AlarmPlayer speaker;

        auto played = playOnRealOutput(speaker);

        // The card is fed silence whenever nothing plays, so only the other samples are compared.
        std::vector<std::int16_t> expected = device::synthesizeAlarmBurst(AlarmPriority::Low);
        std::erase(expected, 0);
        std::vector<std::int16_t> heard;
        for (unsigned count = 0; count < 20 * device::alarmSampleRate && heard.size() < expected.size(); ++count)
            if (std::int16_t sample = 0; card.read(reinterpret_cast<char*>(&sample), sizeof sample) && sample != 0)
                heard.push_back(sample);
        EXPECT_EQ(heard, expected);
        EXPECT_TRUE(succeeded(played.get()));
    });
}

} // namespace
} // namespace sphygma::test
