#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

#include <csignal>

namespace sphygma::test {
namespace {

using nlohmann::json;

class DeviceCliTest : public CliTest {
protected:
    /// Starts `simulate` and returns the arguments of a `runCuffAnalysis` command that uses it.
    QString startSimulator(const QString& options)
    {
        server = launch("simulate --json " + options);
        return "measure --json --device sphygma:" + QString::fromStdString(nextEvent().at("port"));
    }

    json nextEvent() const
    {
        while (!server->canReadLine())
            if (!server->waitForReadyRead(120'000)) throw std::runtime_error("the simulator sent no further event");
        return json::parse(server->readLine().toStdString());
    }

    void TearDown() override
    {
        if (!server) return;
        server->terminate();
        EXPECT_EQ(finish(*server).exitCode, 0);
    }

    std::unique_ptr<QProcess> server;
};

TEST_F(DeviceCliTest, SavesReproducibleMeasurement)
{
    const CliResult measured =
        call("measure --device sim:systolic=150,diastolic=95,cuff=air,speed=max --save r.csv --json");
    ASSERT_EQ(measured.exitCode, 0) << measured.errors;
    const json& live = measured.lines.at(0);
    EXPECT_EQ(live["simulated"], true);
    EXPECT_NEAR(live["systolic"], 150, 6);
    EXPECT_NEAR(live["peak_mmHg"], live["truth"]["peak_mmHg"], 1);
    EXPECT_NEAR(live["duration_s"], live["truth"]["inflated_s"], 3);
    const json stored = call("cuff r.csv --json").lines.at(0);
    for (const char* key : {"systolic", "mean", "diastolic", "pulse", "quality", "profile", "simulated", "estimates"})
        EXPECT_EQ(stored.at(key), live.at(key)) << key;
}

TEST_F(DeviceCliTest, GivesNoReadingAfterFault)
{
    for (const auto& [fault, kind, exitCode] : {std::tuple("unplug", "device", 1), {"pump-stuck", "pump-stuck", 3}}) {
        const CliResult measured = call(QString("measure --json --device sim:speed=max,fault=") + fault);
        EXPECT_EQ(measured.exitCode, exitCode);
        EXPECT_EQ(measured.lines.at(0)["error"]["kind"], kind);
        EXPECT_LT(measured.lines.at(0)["truth"]["final_mmHg"], 15);
        EXPECT_FALSE(measured.lines.at(0).contains("systolic"));
    }
}

TEST_F(DeviceCliTest, RejectsUnknownFault)
{
    EXPECT_EQ(call("measure --device sim:fault=fire").exitCode, 2);
}

TEST_F(DeviceCliTest, RejectsUnwritableSavePath)
{
    EXPECT_EQ(call("measure --device sim: --save absent/r.csv").exitCode, 1);
}

TEST_F(DeviceCliTest, RecordsAllChannelsForGivenDuration)
{
    for (const QString file : {"r.csv", "r.hea"}) {
        const json recorded = call("record --device sim:speed=max --seconds 12 --json --out " + file).lines.at(0);
        const json stored = call("info --json " + file).lines.at(0);
        EXPECT_EQ(stored["duration_s"], 12);
        EXPECT_EQ(stored["simulated"], true);
        EXPECT_EQ(stored["warnings"], json::array());
        ASSERT_EQ(stored["channels"].size(), 6U);
        EXPECT_LT(stored["channels"][0]["max"], 1) << "the cuff must not be inflated";
        EXPECT_NEAR(stored["channels"][1]["max"], recorded["channels"][1]["max"], 1e-3);
    }
}

TEST_F(DeviceCliTest, ListsPorts)
{
    EXPECT_TRUE(call("devices --json").lines.at(0).at("ports").is_array());
}

TEST_F(DeviceCliTest, MeasuresOverPseudoTerminal)
{
    const CliResult measured = call(startSimulator("systolic=140,diastolic=90,speed=8"));
    ASSERT_EQ(measured.exitCode, 0) << measured.errors;
    EXPECT_NEAR(measured.lines.at(0)["systolic"], 140, 6);
    EXPECT_NEAR(measured.lines.at(0)["diastolic"], 90, 6);
    EXPECT_EQ(measured.lines.at(0)["simulated"], true);
}

TEST_F(DeviceCliTest, VentsByWatchdogWhenHostIsKilled)
{
    const auto host = launch(startSimulator(""));
    const json inflating = nextEvent();
    host->kill();
    EXPECT_EQ(nextEvent()["cause"], "watchdog");
    const json empty = nextEvent();
    EXPECT_EQ(empty["state"], "empty");
    EXPECT_LT(empty["t_s"].get<double>() - inflating["t_s"].get<double>(), 3);
    finish(*host);
}

TEST_F(DeviceCliTest, VentsOnSigintOrSigterm)
{
    for (const int signal : {SIGINT, SIGTERM}) {
        TearDown();
        const auto host = launch(startSimulator(""));
        nextEvent();
        ::kill(static_cast<pid_t>(host->processId()), signal);
        EXPECT_EQ(nextEvent()["cause"], "host");
        const CliResult stopped = finish(*host);
        EXPECT_EQ(stopped.exitCode, 1);
        EXPECT_EQ(stopped.lines.at(0)["error"]["kind"], "cancelled");
    }
}

TEST_F(DeviceCliTest, ExitsWith1WhenUnplugged)
{
    const auto host = launch(startSimulator(""));
    nextEvent();
    server->kill();
    const CliResult lost = finish(*host);
    EXPECT_EQ(lost.exitCode, 1);
    EXPECT_THAT(lost.errors, testing::HasSubstr("unplugged"));
    finish(*std::exchange(server, nullptr));
}

TEST_F(DeviceCliTest, PreservesEarlierUnfinishedRecording)
{
    scratch.write("rest.edf.unfinished.csv", "from the crash");

    EXPECT_EQ(call("record --device sim:speed=max --seconds 5 --out rest.edf").exitCode, 0);

    EXPECT_EQ(scratch.read("rest.edf.unfinished.csv"), "from the crash");
    EXPECT_FALSE(std::filesystem::exists(scratch / "rest.edf.unfinished-2.csv"));
}

TEST_F(DeviceCliTest, KeepsPartialRecordingOnFullDisk)
{
    const auto recorder = [this] {
        const ScopedFullDisk nearlyFull(60'000);
        return launch("record --device sim:speed=2 --seconds 8 --out rest.csv");
    }();

    const CliResult result = finish(*recorder);

    EXPECT_EQ(result.exitCode, 1);
    EXPECT_THAT(result.errors, testing::HasSubstr("kept in rest.csv.unfinished.csv"));
    EXPECT_FALSE(std::filesystem::exists(scratch / "rest.csv"));
    EXPECT_THAT(scratch.read("rest.csv.unfinished.csv"), testing::EndsWith("\n"));
}

} // namespace
} // namespace sphygma::test
