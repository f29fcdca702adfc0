#include "core/base/files.h"
#include "tests/support/real_recordings.h"
#include "tests/ui/cli/cli.h"

namespace sphygma::test {
namespace {

using testing::HasSubstr;

/// Runs the small input files in `data/cases`, whose correct results are known.
class KnownCasesCliTest : public CliTest {
protected:
    void SetUp() override { requireData(); }

    CliResult callOn(const QString& command, const char* name) const
    {
        return call(command + " --json " + QString::fromStdString(dataFolder().value() / "cases" / name));
    }

    nlohmann::json runCase(const QString& command, const char* name) const { return callOn(command, name).lines.at(0); }

    /// Imports an ABPM recorder's file for a new patient and returns the ABPM results.
    nlohmann::json importAbpm(const char* name, const QString& patient) const
    {
        EXPECT_EQ(call("patient add --family Demo --born 1958-02-01 --id " + patient).exitCode, 0);
        // The dates are moved into the past, because the import rejects future readings.
        QString table = QString::fromStdString(readFile(dataFolder().value() / "cases" / name).value());
        scratch.write("day.csv", table.replace("2026-", "2020-").toStdString());
        EXPECT_EQ(call("import day.csv --patient " + patient).exitCode, 0);
        return call("ambulatory --json --asleep 23:00-07:00 --patient " + patient).lines.at(0);
    }
};

TEST_F(KnownCasesCliTest, GivesSameBrsForEveryTimestampStyle)
{
    for (const auto& [name, pairing] : {std::pair("beats-stamped-at-start.csv", "interval-starts"),
                                        {"beats-stamped-at-end.csv", "interval-ends"},
                                        {"beats-newest-first.csv", "interval-starts"}}) {
        // The table with timestamps at the interval ends lacks the last interval.
        const nlohmann::json result = runCase("baroreflex", name);
        EXPECT_NEAR(result.at("index_ms_per_mmHg").get<double>(), 5.03, 0.05) << name;
        EXPECT_NEAR(result.at("hrv").at("rmssd_ms").get<double>(), 19.62, 0.03) << name;
        EXPECT_EQ(result.at("pairing"), pairing);
    }
}

TEST_F(KnownCasesCliTest, ReadsRrWithPacketTimestamps)
{
    EXPECT_NEAR(runCase("baroreflex", "rr-unix-packet-stamps.csv").at("hrv").at("rmssd_ms").get<double>(), 26.82, 0.01);
}

TEST_F(KnownCasesCliTest, RejectsResampledSeries)
{
    EXPECT_THAT(runCase("baroreflex", "resampled-4hz.csv").at("error").dump(), HasSubstr("resampled"));
}

TEST_F(KnownCasesCliTest, IgnoresTimerChannel)
{
    const nlohmann::json result = runCase("beats --rate 117", "timer-and-pulse.csv");

    EXPECT_EQ(result.at("pulse_channel"), "hr");
    EXPECT_NEAR(result.at("heart_rate").get<double>(), 70.5, 0.2);
}

TEST_F(KnownCasesCliTest, ReadsOrFlagsCuffOffsetAndTremor)
{
    for (const auto& [name, systolic, diastolic] : {std::tuple("cuff-zero-offset.csv", 110, 66),
                                                    {"cuff-tremor-1.8hz.csv", 147, 89},
                                                    {"cuff-tremor-3hz.csv", 111, 76}}) {
        const nlohmann::json result = runCase("cuff", name);
        const bool right = std::abs(result.at("systolic").get<double>() - systolic) <= 10 &&
                           std::abs(result.at("diastolic").get<double>() - diastolic) <= 10;
        EXPECT_TRUE(right || result.at("quality") == "doubtful") << name;
    }
}

TEST_F(KnownCasesCliTest, InvalidatesAbpmWithFailuresOrGap)
{
    const nlohmann::json complete = importAbpm("abpm-complete.csv", "1");
    const nlohmann::json failed = importAbpm("abpm-failed-attempts.csv", "2");
    const nlohmann::json gap = importAbpm("abpm-eight-hour-gap.csv", "3");

    EXPECT_EQ(complete.at("valid"), true);
    EXPECT_EQ(complete.at("planned"), 65);
    EXPECT_EQ(failed.at("readings").size(), 64);
    EXPECT_THAT(failed.at("reasons").dump(), HasSubstr("only 38 of 65"));
    EXPECT_THAT(gap.at("reasons").dump(), testing::AllOf(HasSubstr("of 65 planned"), HasSubstr("gap of 8.3 hours")));
}

TEST_F(KnownCasesCliTest, ImportsHourlyRecorderAsAbpm)
{
    EXPECT_EQ(importAbpm("hourly-recorder.csv", "1").at("readings").at(0).at("setting"), "ambulatory");
}

} // namespace
} // namespace sphygma::test
