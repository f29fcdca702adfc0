#include "core/base/files.h"
#include "tests/support/records_helpers.h"
#include "tests/support/scenes.h"
#include "tests/ui/cli/cli.h"

#include <QImage>

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class CuffCliTest : public CliTest {
protected:
    /// Writes a validation study whose reference pressures are 5 mmHg above the true ones.
    void writeStudy(std::uint32_t subjects) const
    {
        std::string table = "file,subject,systolic,mean,diastolic\n";
        for (std::uint32_t i = 0; i < subjects; ++i) {
            const simulator::CuffScenario scene = makeSubjectScene(i, simulator::SimulatedCuffType::Shell);
            scratch.write(fmt::format("{}.csv", i), recordSceneAsCsv(scene));
            table += fmt::format("{0}.csv,s{0},{1},,{2}\n", i, scene.patient.systolic + 5, scene.patient.diastolic + 5);
        }
        scratch.write("reference.csv", table);
    }
};

TEST_F(CuffCliTest, AnalysesSimulatedDemo)
{
    const json truth = call("demo --out demo.csv --json").lines.at(0)["truth"];
    const CliResult read = call("cuff --json demo.csv");
    ASSERT_EQ(read.exitCode, 0);
    const json& reading = read.lines.at(0);
    for (const char* key : {"systolic", "mean", "diastolic", "pulse"})
        EXPECT_NEAR(reading.at(key), truth.at(key), 5) << key;
    const json expected{{"file", "demo.csv"}, {"quality", "good"}, {"irregular", false},
                        {"profile", "shell"}, {"simulated", true}, {"warnings", json::array()}};
    for (const auto& [key, value] : expected.items())
        EXPECT_EQ(reading.at(key), value);
    EXPECT_THAT(call("cuff demo.csv").out, HasSubstr("[simulated]"));

    const json& estimates = reading.at("estimates");
    for (const char* name : {"SAP1", "MAP1A", "DAP1A", "SAP1*", "SAP1**", "DAP1B", "MAP1B", "MAP2", "SAP4", "MAP4A",
                             "DAP4A", "MAP4B", "DAP4B", "SAP4*", "SAP4**"})
        EXPECT_TRUE(estimates.at(name).is_number()) << name;
    EXPECT_TRUE(estimates.at("SAP2").is_null() && estimates.at("SAP2*").is_null());
    EXPECT_TRUE(estimates.at("oscillometric").at("systolic").is_number());
}

TEST_F(CuffCliTest, ContinuesAfterBadFile)
{
    scratch.write("good.csv", recordSceneAsCsv(makeDefaultScene()));
    scratch.write("empty.csv", "");
    scratch.write("flat.csv", "t_s,cuff_mmHg\n0,5\n0.01,5\n0.02,5\n");
    EXPECT_EQ(call("cuff empty.csv good.csv").exitCode, 1);

    const CliResult all = call("cuff empty.csv flat.csv --json good.csv");
    EXPECT_EQ(all.exitCode, 3);
    ASSERT_EQ(all.lines.size(), 3U);
    EXPECT_EQ(all.lines[0]["error"]["kind"], "format");
    EXPECT_EQ(all.lines[1]["error"]["kind"], "flat-line");
    EXPECT_FALSE(all.lines[1].contains("systolic"));
    EXPECT_EQ(all.lines[2]["file"], "good.csv");
    EXPECT_THAT(all.errors, HasSubstr("empty.csv: The file is empty"));
}

TEST_F(CuffCliTest, ExitsWith2OnUsageError)
{
    scratch.write("a.csv", recordSceneAsCsv(makeDefaultScene()));
    for (const char* arguments :
         {"", "frobnicate", "cuff", "cuff a.csv --nope", "cuff a.csv --rate 0", "cuff a.csv --rate nan",
          "cuff a.csv --plot a.bmp", "cuff a.csv --plot a.csv", "cuff a.csv a.csv --plot a.png",
          "validate r.csv --profile air --cross-validate", "fit-cuff r.csv"})
        EXPECT_EQ(call(arguments).exitCode, 2) << arguments;
    EXPECT_EQ(call("cuff --json").lines.at(0)["error"]["kind"], "usage");
    EXPECT_EQ(call("cuff a.csv --profile absent.json").exitCode, 1);
}

TEST_F(CuffCliTest, PrintsHelpAndVersion)
{
    EXPECT_THAT(call("cuff --help").out, HasSubstr("Examples:"));
    EXPECT_THAT(call("--version").out, HasSubstr("commit"));
}

TEST_F(CuffCliTest, ListsChannels)
{
    scratch.write("a.txt", "p (kPa);x\n1;\n;\n2,5;7\n6;8\n");
    const json info = call("info a.txt --rate 2 --json").lines.at(0);
    EXPECT_EQ(info["duration_s"], 1.5);
    EXPECT_EQ(info["channels"][1], json::parse(R"({"name": "x", "unit": null, "rate_hz": 2, "samples": 3, "missing": 1,
                                                    "min": 7, "max": 8, "mean": 7.5})"));
    EXPECT_EQ(info["channels"][0]["unit"], "kPa");
}

TEST_F(CuffCliTest, PlotsWithoutDisplay)
{
    call("demo --out demo.csv");
    for (const char* file : {"p.png", "p.svg", "p.pdf", "p.csv"})
        EXPECT_EQ(call(QString("cuff demo.csv --plot ") + file).errors, "");
    EXPECT_GT(QImage((scratch / "p.png").c_str()).width(), 1000);
    EXPECT_THAT(readFile(scratch / "p.svg").value(), HasSubstr("Simulated"));
    EXPECT_THAT(readFile(scratch / "p.pdf").value(), testing::StartsWith("%PDF"));
    EXPECT_THAT(readFile(scratch / "p.csv").value(), HasSubstr("upper envelope"));
    EXPECT_EQ(call("cuff demo.csv --plot absent/p.png").exitCode, 1);
}

TEST_F(CuffCliTest, ReducesErrorWithFittedProfile)
{
    writeStudy(5);
    const json before = call("validate reference.csv --json").lines.at(0);
    EXPECT_EQ(before["recordings"], 5);
    EXPECT_EQ(before["read"], 5);
    EXPECT_TRUE(before["mean"]["bias"].is_null());

    const json fitted = call("fit-cuff reference.csv --out mine.json --json").lines.at(0);
    EXPECT_EQ(fitted["diastolic"], call("validate reference.csv --cross-validate --json").lines.at(0)["diastolic"]);
    EXPECT_LT(fitted["diastolic"]["mae"], before["diastolic"]["mae"]);
    EXPECT_LT(call("validate reference.csv --profile mine.json --json").lines.at(0)["diastolic"]["mae"],
              before["diastolic"]["mae"]);
    EXPECT_EQ(call("cuff 0.csv --profile mine.json --json").lines.at(0)["profile"], "mine");

    EXPECT_EQ(call("validate reference.csv --cross-validate --report fit.pdf --json").lines.at(0)["enough_subjects"],
              false);
    EXPECT_THAT(
        extractPdfText(scratch / "fit.pdf"),
        testing::AllOf(HasSubstr("too few subjects"), HasSubstr("After: cross-validated"), HasSubstr("Criterion 2")));
}

TEST_F(CuffCliTest, FitsOneSubjectWithoutValidation)
{
    writeStudy(1);
    const CliResult validated = call("validate reference.csv --cross-validate");
    EXPECT_EQ(validated.exitCode, 3);
    EXPECT_THAT(validated.errors, HasSubstr("needs usable recordings of at least two subjects"));

    const CliResult fitted = call("fit-cuff reference.csv --out one.json --json");
    EXPECT_EQ(fitted.exitCode, 0);
    EXPECT_TRUE(fitted.lines.at(0)["systolic"]["mae"].is_null());
    EXPECT_THAT(fitted.out, HasSubstr("needs usable recordings of at least two subjects"));
    EXPECT_EQ(call("cuff 0.csv --profile one.json").exitCode, 0);
}

TEST_F(CuffCliTest, CountsMissingRecordingAsUnread)
{
    writeStudy(2);
    std::filesystem::remove(scratch / "1.csv");
    const CliResult validated = call("validate reference.csv --json");
    EXPECT_EQ(validated.exitCode, 1);
    EXPECT_EQ(validated.lines.at(0)["read"], 1);
    EXPECT_THAT(validated.errors, HasSubstr("1.csv: The file does not exist"));
}

TEST_F(CuffCliTest, ReportsRecordingLengthLimit)
{
    constexpr std::uintmax_t samples = std::uintmax_t{11} * 86'400 * 20;
    std::filesystem::resize_file(scratch.write("r.dat", ""), 2 * samples);
    scratch.write("r.hea", "r 1 20\nr.dat 16 1/mmHg 16 0 0 0 0 cuff\n");

    for (const char* arguments : {"cuff r.hea", "analyse r.hea --report r.pdf"}) {
        const CliResult refused = call(arguments);
        EXPECT_EQ(refused.exitCode, 1);
        EXPECT_THAT(refused.errors, HasSubstr("10 days"));
    }
    EXPECT_FALSE(std::filesystem::exists(scratch / "r.pdf"));
}

TEST_F(CuffCliTest, KeepsFileNamesOutOfLog)
{
    scratch.write("Jane Doe.csv", "");
    call("cuff \"Jane Doe.csv\"");
    const std::string log = readFile(scratch / "state/sphygma/sphygma-cli.log").value();
    EXPECT_THAT(log, HasSubstr("failed: format"));
    EXPECT_THAT(log, testing::Not(HasSubstr("Doe")));
}

} // namespace
} // namespace sphygma::test
