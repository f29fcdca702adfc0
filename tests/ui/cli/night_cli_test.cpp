#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

class NightCliTest : public CliTest {
protected:
    void SetUp() override
    {
        qputenv("TZ", "Europe/Berlin");
        callOk("patient add --id 007 --family Demo --given Ada --born 1958-02-01");
    }

    void TearDown() override { qunsetenv("TZ"); }

    static QString nightCommand(const QString& options) { return "night --patient 007 --quick --device " + options; }

    /// Returns the time of each reading to the minute, with its UTC offset.
    static std::vector<std::string> readingTimes(const nlohmann::json& result)
    {
        std::vector<std::string> times;
        for (const nlohmann::json& reading : result.at("readings")) {
            const std::string at = reading.at("at");
            times.push_back(at.substr(11, 5) + at.substr(19));
        }
        return times;
    }

    /// Writes an SpO2 table that alternates between 96 and 98, except at the seconds listed in `others`.
    void writeSpo2(int seconds, const std::map<int, int>& others) const
    {
        std::string table = "time,SpO2\n";
        for (int t = 0; t < seconds; ++t)
            table += fmt::format("{},{}\n", t, others.contains(t) ? others.at(t) : 96 + 2 * (t % 2));
        scratch.write("spo2.csv", table);
    }
};

TEST_F(NightCliTest, ReportsOnOximetryAlone)
{
    writeSpo2(1200, {{500, 90}, {1100, 88}});

    EXPECT_FALSE(callOk("analyse spo2.csv --report spo2.pdf").contains("cuff"));

    EXPECT_THAT(extractPdfText(scratch / "spo2.pdf"),
                testing::AllOf(HasSubstr("would have been triggered: 2"), testing::ContainsRegex("Lowest SpO2 +88 %")));
}

TEST_F(NightCliTest, ReplaysTriggerRuleOnFile)
{
    writeSpo2(400, {{110, 0}, {111, 127}, {120, 94}, {150, 90}, {180, 93}, {300, 92}});

    const auto all = callOk("trigger spo2.csv --signal spo2 --level min --learn 100 --rest 60 --plot night.png");

    EXPECT_EQ(all["baseline"]["mean"], 97);
    EXPECT_EQ(all["baseline"]["sd"], 1);
    EXPECT_EQ(all["triggers"], R"([{"t_s": 120, "level": "min", "value": 94}, {"t_s": 180, "level": "min", "value": 93},
                                   {"t_s": 300, "level": "min", "value": 92}])"_json);
    EXPECT_TRUE(std::filesystem::exists(scratch / "night.png"));
    EXPECT_EQ(callOk("trigger spo2.csv --learn 100 --rest 0 --cap 2")["triggers"].back()["t_s"], 150);
    EXPECT_EQ(callOk("analyse spo2.csv")["trigger"]["triggers"][0]["t_s"], 150);
    EXPECT_EQ(call("trigger spo2.csv --learn 5 --json").lines.at(0)["error"]["kind"], "too-little-to-learn");
    std::string table = "t_s,SpO2 low limit,cuff systolic,O2\n";
    for (int t = 0; t < 900; ++t)
        table += fmt::format("{},90,120,{}\n", t, t % 300 == 208 ? 127 : 96 - 8 * static_cast<int>(t % 300 / 20 == 10));
    scratch.write("wide.csv", table);
    EXPECT_EQ(call("trigger wide.csv").exitCode, 1);
    EXPECT_EQ(callOk("trigger wide.csv --spo2 O2")["oximetry"]["odi3_per_h"], 12);
    EXPECT_EQ(call("trigger spo2.csv --signal breathing").exitCode, 1);
    EXPECT_EQ(call("trigger spo2.csv --level lowest").exitCode, 2);
}

TEST_F(NightCliTest, TriggersAtSameTimeLiveAndInReplay)
{
    std::map<int, int> dip;
    for (int t = 250; t < 270; ++t)
        dip[t] = 88;
    writeSpo2(400, dip);

    const auto result =
        callOk(nightCommand("sim:speed=max --sensor replay:spo2.csv --hours 0.1 --learn 200 --report night.pdf"));
    callOk("ambulatory --patient 007 --night 1 --save stored.csv");

    ASSERT_EQ(result["readings"].size(), 2);
    EXPECT_EQ(result["readings"][1]["trigger"], R"({"signal": "spo2", "level": "min", "value": 88})"_json);
    EXPECT_EQ(result["summary"]["night"]["count"], 1);
    EXPECT_NEAR(result["summary"]["peak"], result["readings"][1]["systolic"], 0.51);
    EXPECT_NEAR(result["summary"]["study"]["triggers"][0]["t_s"], 250, 2);
    EXPECT_NEAR(callOk("trigger stored.csv --learn 200")["triggers"][0]["t_s"], 250, 2);
    EXPECT_THAT(extractPdfText(scratch / "night.pdf"), testing::AllOf(HasSubstr("Low: 88"), HasSubstr("imulated")));
}

TEST_F(NightCliTest, SurvivesClockChangeAndUnplug)
{
    const auto result = callOk(nightCommand(
        "sim:speed=max,away=0.22,away-for=0.25 --hours 0.55 --timed 10 --cap 0 --at 2026-10-25T02:50+02:00"));

    EXPECT_THAT(readingTimes(result), ElementsAre("02:50+02:00", "02:00+01:00", "02:20+01:00"));
    const auto& gaps = result["summary"]["study"]["gaps"];
    ASSERT_EQ(gaps.size(), 1);
    EXPECT_EQ(gaps[0]["missing"], "device");
    EXPECT_NEAR(gaps[0]["duration_s"], 900, 10);
    EXPECT_EQ(result["summary"]["planned"], 4);
    EXPECT_EQ(result["summary"]["night"]["count"], 3);
    EXPECT_EQ(callOk("ambulatory --patient 007")["study"], result["summary"]["study"]);
    callOk(nightCommand("sim:speed=max --hours 0.01 --at 2026-10-25T12:00"));
    EXPECT_EQ(callOk("ambulatory --patient 007")["planned"], 5);
}

TEST_F(NightCliTest, ResumesNightAfterKill)
{
    const QString plan = " --hours 0.2 --timed 5 --cap 0 --at 2026-03-01T02:58+01:00";
    const auto first = launch(nightCommand("sim:speed=15" + plan));
    while (callOk("readings --patient 007")["readings"].empty())
        ASSERT_FALSE(first->waitForFinished(0));
    EXPECT_THAT(call(nightCommand("sim:speed=max" + plan)).errors, HasSubstr("has not ended"));
    first->kill();
    finish(*first);

    const auto result = callOk(nightCommand("sim:speed=max" + plan));

    EXPECT_THAT(readingTimes(result), ElementsAre("02:58+01:00", "03:03+01:00", "03:08+01:00"));
    EXPECT_EQ(result["summary"]["study"]["id"], 1);
    EXPECT_EQ(result["summary"]["study"]["gaps"].at(0)["missing"], "program");
    EXPECT_EQ(callOk("db check")["ok"], true);
}

TEST_F(NightCliTest, InhibitsSleepOrWarns)
{
    const auto inhibit = scratch.write("systemd-inhibit", "#!/bin/sh\necho \"$1\" >asked\nexec /bin/cat\n");
    const QByteArray path = qgetenv("PATH");
    qputenv("PATH", inhibit.parent_path().c_str());
    const auto runUntilFirstMessage = [this](const QString& options) {
        const auto run = launch(nightCommand(options));
        run->setReadChannel(QProcess::StandardError);
        run->waitForReadyRead(-1);
        run->terminate();
        return finish(*run);
    };
    const auto server = launch("simulate speed=20");
    server->waitForReadyRead(-1);
    const QString port = "sphygma:" + QString(server->readLine()).trimmed();

    const CliResult uninhibited = runUntilFirstMessage(port);
    std::filesystem::permissions(inhibit, std::filesystem::perms::owner_all);
    const CliResult inhibited = call(nightCommand(port + " --new --hours 0.01"));
    server->terminate();
    finish(*server);
    qputenv("PATH", path);

    EXPECT_THAT(uninhibited.errors, HasSubstr("cannot prevent the computer from going to sleep"));
    EXPECT_THAT(uninhibited.errors, HasSubstr("Run the same command again to resume"));
    EXPECT_EQ(inhibited.exitCode, 0) << inhibited.errors;
    EXPECT_THAT(inhibited.errors, testing::Not(HasSubstr("going to sleep")));
    EXPECT_THAT(scratch.read("asked"), HasSubstr("--what=sleep"));
}

TEST_F(NightCliTest, FailsOnMissingDeviceOrStuckPump)
{
    EXPECT_EQ(call(nightCommand("sphygma:absent")).exitCode, 1);
    EXPECT_EQ(call(nightCommand("sim: --signal pwv")).exitCode, 2);

    const CliResult stuck = call(nightCommand("sim:speed=max,fault=pump-stuck --json"));

    EXPECT_EQ(stuck.exitCode, 1);
    EXPECT_EQ(stuck.lines.at(0)["summary"]["study"]["id"], 1);
    EXPECT_EQ(stuck.lines.at(0)["readings"].size(), 1);
    EXPECT_EQ(stuck.lines.at(0)["readings"][0]["status"], "failed");
}

TEST_F(NightCliTest, ReportsInvalidAbpmWithExclusion)
{
    for (const char* reading :
         {"01T10:00 120/80", "01T11:00 130/80", "01T12:00 120/80", "01T13:00 130/80", "02T01:00 100/60",
          "02T02:00 100/60", "02T03:00 110/60", "02T04:00 110/60", "02T05:00 105/60", "02T06:00 105/60"})
        callOk(QString("reading add --patient 007 --at 2026-03-") + reading);
    const QString review = "ambulatory --patient 007 --asleep 23:00-07:00";

    const auto day = callOk(review);
    const auto less = callOk(review + " --set-aside 10 --reason \"<b>slipped\" --report day.pdf");

    EXPECT_NEAR(day["day"]["sd"], 5.77, 0.005);
    EXPECT_EQ(day["day"]["arv"], 10);
    EXPECT_EQ(day["dip_percent"], 16);
    EXPECT_EQ(day["valid"], false);
    EXPECT_THAT(day["reasons"], Contains("Too few night-time readings: 6 (at least 7 are required)."));
    EXPECT_EQ(less["night"]["count"], 5);
    EXPECT_THAT(extractPdfText(scratch / "day.pdf"),
                testing::AllOf(HasSubstr("<b>slipped"), HasSubstr("The recording is not valid")));
    EXPECT_EQ(call(review + " --set-aside 9").exitCode, 2);
}

TEST_F(NightCliTest, RejectsImplausiblyLongRecording)
{
    scratch.write("slow.dat", std::string(2000, '\0'));
    scratch.write("slow.hea", "slow 1 0.00001\nslow.dat 16 1(-95)/% 16 0 0 0 0 SpO2\n");

    const CliResult result = call("trigger slow.hea");

    EXPECT_EQ(result.exitCode, 1);
    EXPECT_THAT(result.errors, HasSubstr("longer than 100 days"));
}

} // namespace
} // namespace sphygma::test
