#include "tests/support/clinic.h"
#include "tests/ui/cli/cli.h"

#include <csignal>

namespace sphygma::test {
namespace {

using nlohmann::json;

class DeviceCli : public Cli {
protected:
    /// Starts `simulate`, and gives the arguments that measure with it.
    QString serve(const QString& options)
    {
        server = launch("simulate --json " + options);
        return "measure --json --device sphygma:" + QString::fromStdString(nextEvent().at("port"));
    }

    json nextEvent() const
    {
        while (!server->canReadLine())
            if (!server->waitForReadyRead(120'000)) throw std::runtime_error("the simulator said no more");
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

TEST_F(DeviceCli, MeasuresTheSimulatorAndSavesWhatCuffReadsAlike)
{
    const Call measured = call("measure --device sim:systolic=150,diastolic=95,cuff=air,speed=max --save r.csv --json");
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

TEST_F(DeviceCli, GivesTheTruthButNoNumbersAfterAFault)
{
    for (const auto& [fault, kind, exitCode] : {std::tuple("unplug", "device", 1), {"pump-stuck", "pump-stuck", 3}}) {
        const Call measured = call(QString("measure --json --device sim:speed=max,fault=") + fault);
        EXPECT_EQ(measured.exitCode, exitCode);
        EXPECT_EQ(measured.lines.at(0)["error"]["kind"], kind);
        EXPECT_LT(measured.lines.at(0)["truth"]["final_mmHg"], 15);
        EXPECT_FALSE(measured.lines.at(0).contains("systolic"));
    }
    EXPECT_EQ(call("measure --device sim:fault=fire").exitCode, 2);
    EXPECT_EQ(call("measure --device sim: --save absent/r.csv").exitCode, 1);
}

TEST_F(DeviceCli, RecordsEveryChannelForTheTimeAsked)
{
    for (const QString file : {"r.csv", "r.hea"}) {
        const json recorded = call("record --device sim:speed=max --seconds 12 --json --out " + file).lines.at(0);
        const json stored = call("info --json " + file).lines.at(0);
        EXPECT_EQ(stored["duration_s"], 12);
        EXPECT_EQ(stored["simulated"], true);
        EXPECT_EQ(stored["warnings"], json::array());
        ASSERT_EQ(stored["channels"].size(), 6U);
        EXPECT_LT(stored["channels"][0]["max"], 1) << "the cuff is left alone";
        EXPECT_NEAR(stored["channels"][1]["max"], recorded["channels"][1]["max"], 1e-3);
    }
    EXPECT_TRUE(call("devices --json").lines.at(0).at("ports").is_array());
}

TEST_F(DeviceCli, MeasuresOverAPseudoTerminal)
{
    const Call measured = call(serve("systolic=140,diastolic=90,speed=8"));
    ASSERT_EQ(measured.exitCode, 0) << measured.errors;
    EXPECT_NEAR(measured.lines.at(0)["systolic"], 140, 6);
    EXPECT_NEAR(measured.lines.at(0)["diastolic"], 90, 6);
    EXPECT_EQ(measured.lines.at(0)["simulated"], true);
}

TEST_F(DeviceCli, TheControllerVentsWhenTheHostIsKilled)
{
    const auto host = launch(serve(""));
    const json inflating = nextEvent();
    host->kill();
    EXPECT_EQ(nextEvent()["cause"], "watchdog");
    const json empty = nextEvent();
    EXPECT_EQ(empty["state"], "empty");
    EXPECT_LT(empty["t_s"].get<double>() - inflating["t_s"].get<double>(), 3);
    finish(*host);
}

TEST_F(DeviceCli, TheHostVentsOnCtrlCAndOnSigterm)
{
    for (const int signal : {SIGINT, SIGTERM}) {
        TearDown();
        const auto host = launch(serve(""));
        nextEvent();
        ::kill(static_cast<pid_t>(host->processId()), signal);
        EXPECT_EQ(nextEvent()["cause"], "host");
        const Call stopped = finish(*host);
        EXPECT_EQ(stopped.exitCode, 1);
        EXPECT_EQ(stopped.lines.at(0)["error"]["kind"], "cancelled");
    }
}

TEST_F(DeviceCli, ExitsWith1WhenThePortGoesAway)
{
    const auto host = launch(serve(""));
    nextEvent();
    server->kill();
    const Call lost = finish(*host);
    EXPECT_EQ(lost.exitCode, 1);
    EXPECT_THAT(lost.errors, testing::HasSubstr("unplugged"));
    finish(*std::exchange(server, nullptr));
}

TEST_F(DeviceCli, ARecordingLeavesAloneWhatACrashHasLeft)
{
    scratch.write("rest.edf.unfinished.csv", "from the crash");

    EXPECT_EQ(call("record --device sim:speed=max --seconds 5 --out rest.edf").exitCode, 0);

    EXPECT_EQ(scratch.read("rest.edf.unfinished.csv"), "from the crash");
    EXPECT_FALSE(std::filesystem::exists(scratch / "rest.edf.unfinished-2.csv"));
}

TEST_F(DeviceCli, ARecordingThatFillsTheDiskIsKeptInWholeRowsUnderAnotherName)
{
    const auto recorder = [this] {
        const FullDisk nearlyFull(60'000);
        return launch("record --device sim:speed=2 --seconds 8 --out rest.csv");
    }();

    const Call result = finish(*recorder);

    EXPECT_EQ(result.exitCode, 1);
    EXPECT_THAT(result.errors, testing::HasSubstr("kept in rest.csv.unfinished.csv"));
    EXPECT_FALSE(std::filesystem::exists(scratch / "rest.csv"));
    EXPECT_THAT(scratch.read("rest.csv.unfinished.csv"), testing::EndsWith("\n"));
}

} // namespace
} // namespace sphygma::test
