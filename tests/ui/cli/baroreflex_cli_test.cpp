#include "core/base/text.h"
#include "core/base/version.h"
#include "core/formats/text/table_writer.h"
#include "tests/core/baroreflex/beat_tables.h"
#include "tests/support/baroreflex_scores.h"
#include "tests/ui/cli/cli.h"

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class BaroreflexCliTest : public CliTest {
protected:
    void SetUp() override { scratch.write("beats.csv", toCsv(baroreflex::oscillatingBeatTable(1))); }

    std::string readPdfText(const char* name) const { return extractPdfText(scratch / name); }
};

TEST_F(BaroreflexCliTest, GivesKnownSlopeForLinearRamp)
{
    std::string table = "rr_ms,sbp_mmHg\n";
    for (int i = 0; i < 100; ++i)
        table += fmt::format("{},{}\n", 700 + 5 * i, 100 + i);
    scratch.write("ramp.csv", table);

    const auto json = call("baroreflex ramp.csv --anchors pressure --json").lines.at(0);

    EXPECT_EQ(json["index_ms"], 5);
    EXPECT_EQ(json["index_ms_per_mmHg"], 5);
    EXPECT_EQ(json["sequence_ms_per_mmHg"], 5);
    EXPECT_EQ(json["anchors"], 70);
    EXPECT_EQ(json["curve_ms"].size(), 31);
    EXPECT_EQ(json["hrv"]["rmssd_ms"], 5);
}

TEST_F(BaroreflexCliTest, MatchesPdfReportToJson)
{
    scratch.write("rest.csv", formats::toCsv(makeRestingRecording(6, Series{60, 150, 240})));

    const auto json = call("baroreflex rest.csv --report rest.pdf --json").lines.at(0);

    const std::string text = readPdfText("rest.pdf");
    const auto number = [&json](const char* key) { return json[nlohmann::json::json_pointer(key)].get<double>(); };
    for (const std::string& words :
         {fmt::format("{:.2f} ms", number("/index_ms")),
          fmt::format("{:.2f} to {:.2f} ms", number("/index_low_ms"), number("/index_high_ms")),
          fmt::format("{} anchors", number("/anchors")), fmt::format("{:.1f} ms", number("/hrv/rmssd_ms")),
          fmt::format("{:.0f} ms²", number("/hrv/lf_ms2")), "Sphygma " + std::string(split(version(), " ").front())})
        EXPECT_THAT(text, HasSubstr(words));
    for (const char* words :
         {"6 adjacent to an ectopic beat", "No risk cut-off has been established", "Simulated", "Page 1 of 1"})
        EXPECT_THAT(text, HasSubstr(words));
    EXPECT_THAT(text, Not(HasSubstr("1.58")));
    EXPECT_THAT(scratch.read("rest.pdf"), Not(HasSubstr("/Subtype /Image")));
}

TEST_F(BaroreflexCliTest, ShowsCutOffOnlyUnderItsConditions)
{
    const std::string cutOff = "cut-off of 1.58 ms/mmHg";
    EXPECT_THAT(call("baroreflex beats.csv").out, testing::AllOf(HasSubstr("No verdict"), Not(HasSubstr(cutOff))));
    scratch.write("beats.csv", toCsv(baroreflex::oscillatingBeatTable(1, 2000)));

    EXPECT_THAT(call("baroreflex beats.csv").out, HasSubstr(cutOff));
    EXPECT_THAT(call("baroreflex beats.csv --anchors transit").out, Not(HasSubstr(cutOff)));
    EXPECT_THAT(call("baroreflex beats.csv --anchors pressure --threshold 1").out, Not(HasSubstr(cutOff)));
}

TEST_F(BaroreflexCliTest, AnalysesEachSegmentDespiteBadOnes)
{
    std::string table = "rr_ms\n";
    for (int i = 0; i < 600; ++i)
        table += fmt::format("{}\n", (i < 300 ? 1000 : 900) + (i % 2 == 0 ? 10 : -10));
    scratch.write("rr.csv", table);

    const CliResult ran = call("hrv rr.csv --age 80 --segment supine:0-290 --segment standing:310-560 --segment "
                               "brief:0-10 --segment late:900-950 --json");

    EXPECT_EQ(ran.exitCode, 0);
    const auto& segments = ran.lines.at(0).at("segments");
    EXPECT_NEAR(segments.at(0).at("hrv").at("mean_rr_ms").get<double>(), 1000, 0.1);
    EXPECT_NEAR(segments.at(1).at("hrv").at("mean_rr_ms").get<double>(), 900, 0.1);
    EXPECT_THAT(segments.at(1).at("warnings").dump(), HasSubstr("nearest group, 65 to 74 years"));
    EXPECT_THAT(segments.at(2).at("error").dump(), HasSubstr("too few successive normal intervals"));
    EXPECT_THAT(segments.at(3).at("error").dump(), HasSubstr("begins at 900 s"));
}

TEST_F(BaroreflexCliTest, WritesRowForEveryFile)
{
    scratch.write("=short.csv", toCsv(baroreflex::oscillatingBeatTable(1, 40)));

    const CliResult ran = call("baroreflex beats.csv =short.csv absent.csv --csv all.csv --json");

    EXPECT_EQ(ran.exitCode, 3);
    ASSERT_EQ(ran.lines.size(), 3);
    EXPECT_TRUE(ran.lines[1]["index_ms"].is_null());
    EXPECT_TRUE(ran.lines[1]["hrv"]["rmssd_ms"].is_number());
    const QStringList rows = QString::fromStdString(scratch.read("all.csv")).trimmed().split('\n');
    ASSERT_EQ(rows.size(), 4);
    EXPECT_TRUE(rows[0].startsWith("file,index_ms,"));
    EXPECT_THAT(rows[1].toStdString(), testing::StartsWith("beats.csv," + ran.lines[0]["index_ms"].dump() + ','));
    EXPECT_THAT(rows[2].toStdString(),
                testing::AllOf(testing::StartsWith("'=short.csv,,"), HasSubstr(",too-few-anchors,")));
    EXPECT_EQ(rows[3].count(','), rows[0].count(','));
}

TEST_F(BaroreflexCliTest, WritesNothingOnUsageError)
{
    const std::string before = scratch.read("beats.csv");

    for (const char* wrong : {"--csv beats.csv", "--report beats.csv", "other.csv --report one.pdf", "--threshold -1",
                              "--mean-of 0", "--anchors spo2", "--segment supine"})
        EXPECT_EQ(call(QString("baroreflex beats.csv ") + wrong).exitCode, 2) << wrong;

    EXPECT_EQ(scratch.read("beats.csv"), before);
    EXPECT_FALSE(std::filesystem::exists(scratch / "one.pdf"));
}

TEST_F(BaroreflexCliTest, KeepsSignedReportUnchanged)
{
    call("patient add --id 007 --family \"O'Müßig <b>&\" --born 1958-02-01");
    call("study add beats.csv --patient 007 --at 2025-03-01T09:00");
    ASSERT_EQ(call("study add beats.csv --patient 007 --at 2025-09-01T09:00").exitCode, 0);
    EXPECT_EQ(call("study list --json").lines.at(0)["studies"].size(), 2);
    const QString longest = (QString("Wide words ").repeated(9) + '\n').repeated(24) + "<i>&amp;";

    ASSERT_EQ(call("study sign 2 --finding \"" + longest + '"').exitCode, 0);
    call("study show 2 --report signed.pdf --paper letter");
    call("study withdraw 1 --reason mistake");
    call("settings --clinic Elsewhere");
    call("study show 2 --report later.pdf --paper letter");
    call("study correct 2 --reason \"wrong visit\"");
    call("study show 2 --version 1 --report replaced.pdf");

    for (const char* words : {nameNeedingEscapes, "<i>&amp;", "Signed by", "BRS by visit", "1 Mar 2025", "Page 2 of"})
        EXPECT_THAT(readPdfText("signed.pdf"), HasSubstr(words));
    EXPECT_EQ(readPdfText("later.pdf"), readPdfText("signed.pdf"));
    EXPECT_THAT(readPdfText("replaced.pdf"), HasSubstr("See version 2"));
    EXPECT_EQ(call("study list --json").lines.at(0)["studies"].at(0)["version"], 2);
}

TEST_F(BaroreflexCliTest, KeepsRecordingAfterKill)
{
    const auto recorder = launch("record --device sim:speed=10 --seconds 3000 --out rest.csv");
    for (std::error_code absent; !recorder->waitForFinished(20);)
        if (const auto size = std::filesystem::file_size(scratch / "rest.csv", absent); !absent && size > 150'000)
            recorder->kill();

    const auto json = call("beats rest.csv --json").lines.at(0);

    EXPECT_EQ(recorder->exitStatus(), QProcess::CrashExit);
    EXPECT_NEAR(json["heart_rate"].get<double>(), 70, 3);
    EXPECT_EQ(json["simulated"], true);
}

} // namespace
} // namespace sphygma::test
