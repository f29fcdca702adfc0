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

/// Runs the test in a new process, which must print nothing. Qt connects to a sound server only once per process.
void expectInOwnProcess(void (*test)(const ScratchFolder&))
{
    const auto run = [test] {
        const ScratchFolder scratch;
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

/// Plays an alarm tone on the real audio output, and returns the output's result.
std::future<Result<void>> playOnRealOutput(AlarmPlayer& player)
{
    const auto played = std::make_shared<std::promise<Result<void>>>();
    AlarmPlayer::replaceOutput([played](std::span<const std::int16_t> samples, const std::stop_token& stop) {
        const Result<void> result = device::playOnDefaultOutput(samples, stop);
        played->set_value(result);
        return result;
    });
    player.play(AlarmPriority::Low);
    return played->get_future();
}

TEST(AlarmPlayer, ReportsErrorOfInterruptedTone)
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
    AlarmPlayer player;

    player.play(AlarmPriority::High);
    firstBegan.get_future().wait();
    EXPECT_FALSE(player.lastError());
    player.play(AlarmPriority::Low);
    secondBegan.get_future().wait();

    EXPECT_EQ(player.lastError().value().message.english(), "unplugged");
}

TEST(AlarmPlayer, ReportsMissingSoundDevice)
{
    expectInOwnProcess([](const ScratchFolder&) {
        AlarmPlayer player;
        for (int burst = 0; burst < 2; ++burst)
            EXPECT_TRUE(failedWith(playOnRealOutput(player).get(), ErrorKind::Device, "cannot play alarm sounds"));
    });
}

/// Starts a sound server whose only output is the pipe "card".
bool startSoundServer(QProcess& server, const ScratchFolder& scratch)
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

TEST(AlarmPlayer, PlaysEverySampleOnSoundServer)
{
    if (QStandardPaths::findExecutable("pulseaudio").isEmpty() && qgetenv("CI") != "true")
        GTEST_SKIP() << "This needs the package pulseaudio.";

    expectInOwnProcess([](const ScratchFolder& scratch) {
        QProcess server;
        const auto stopServer = qScopeGuard([&server] {
            server.terminate();
            server.waitForFinished();
        });
        ASSERT_TRUE(startSoundServer(server, scratch));
        std::ifstream card(scratch / "card", std::ios::binary);
        AlarmPlayer player;

        auto played = playOnRealOutput(player);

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
