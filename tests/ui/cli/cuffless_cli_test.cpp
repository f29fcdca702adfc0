#include "core/formats/read_recording.h"
#include "core/formats/text/table_writer.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/records_helpers.h"
#include "tests/support/scenes.h"
#include "tests/support/tone_recording.h"
#include "tests/ui/cli/cli.h"

namespace sphygma::test {
namespace {

class CufflessCliTest : public CliTest {
protected:
    void SetUp() override { scratch.write("rest.csv", formats::toCsv(record(simulator::ToneScene{.duration = 120}))); }

    static void expectLists(const nlohmann::json& json, std::initializer_list<const char*> keys)
    {
        ASSERT_GT(json["t_s"].size(), 100);
        for (const char* key : keys) {
            EXPECT_EQ(json[key].size(), json["t_s"].size()) << key;
            EXPECT_TRUE(json[key].at(50).is_number()) << key;
        }
    }
};

TEST_F(CufflessCliTest, OutputsPulseReflectionAnalysis)
{
    const auto json =
        call("reflection rest.csv --height 180 --calibration 30:130/80 --out waves.edf --json").lines.at(0);

    expectLists(json, {"q", "systolic_transit_ms", "diastolic_transit_ms", "ecg_free_transit_ms", "pep_ms", "pwv_m_s",
                       "elasticity_mmHg", "stiffness_index_m_s", "reflection_index_percent", "systolic",
                       "pulse_pressure", "central_systolic"});
    EXPECT_NEAR(json["pwv_m_s"][50].get<double>(), 900 / json["systolic_transit_ms"][50].get<double>(), 0.01);
    EXPECT_NEAR(json["median"]["pulse_pressure"].get<double>(), 50, 1);
    EXPECT_THAT(orThrow(formats::readRecording(scratch / "waves.edf")).channelNames(),
                testing::ElementsAre("PM", "PK", "D"));
    EXPECT_EQ(call("reflection rest.csv --out rest.csv").exitCode, 2);
    EXPECT_TRUE(call("reflection rest.csv --json").lines.at(0)["systolic"].at(50).is_null());
}

TEST_F(CufflessCliTest, EstimatesEachBeatEvenWhenPaced)
{
    scratch.write(
        "paced.csv",
        formats::toCsv(simulateRecording(simulator::HeartScenario{
                                             .duration = 120, .pulse = 60, .respiratoryModulation = 0, .noise = 0})
                           .recording));

    for (const char* file : {"rest.csv", "paced.csv"}) {
        const auto json =
            call(QString("cuffless --calibration 30:130/80 %1 --height 170 --age 60 --sex f --json").arg(file))
                .lines.at(0);
        expectLists(json, {"systolic", "diastolic", "uncertainty", "pep_ms", "pwv_m_s"});
        EXPECT_NEAR(json["median"]["systolic"].get<double>(), 130, 1);
        EXPECT_TRUE(json["vagal_tone"].is_number());
    }
}

TEST_F(CufflessCliTest, LabelsUncalibratedEstimate)
{
    EXPECT_THAT(call("cuffless rest.csv").out, testing::HasSubstr("Estimate, uncalibrated"));
}

TEST_F(CufflessCliTest, RejectsInvalidOptions)
{
    for (const char* wrong :
         {"--calibration 30:80/120", "--calibration 500:120/80", "--height 1.7", "--terms luck", "--remember"})
        EXPECT_EQ(call(QString("cuffless rest.csv ") + wrong).exitCode, 2) << wrong;
}

TEST_F(CufflessCliTest, UsesCalibrationOfSimilarPatient)
{
    for (const char* id : {"1", "2"})
        call(QString("patient add --id %1 --family Demo --born 1958-02-01 --sex f --height 160 --habits smoker")
                 .arg(id));
    const auto expected = [this] { return call("cuffless rest.csv --patient 2 --json").lines.at(0); };
    const auto before = expected();

    ASSERT_EQ(call("cuffless rest.csv --patient 1 --calibration 30:180/100 --remember").exitCode, 0);

    EXPECT_EQ(before["length_cm"], 80);
    EXPECT_EQ(expected()["expected"]["references"], 1);
    EXPECT_GT(expected()["median"]["systolic"].get<double>(), before["median"]["systolic"].get<double>() + 10);
    EXPECT_TRUE(call("readings --patient 1 --json").lines.at(0)["readings"].empty());
}

TEST_F(CufflessCliTest, SelectsAnalysesByChannel)
{
    scratch.write("cuff.csv", recordSceneAsCsv(makeDefaultScene()));

    const CliResult ran = call("analyse rest.csv cuff.csv --report . --json");

    ASSERT_EQ(ran.exitCode, 0) << ran.errors;
    const auto& rest = ran.lines.at(0);
    EXPECT_EQ(rest["cuffless"]["vagal_tone"], call("cuffless rest.csv --json").lines.at(0)["vagal_tone"]);
    EXPECT_EQ(rest["baroreflex"]["index_ms"], call("baroreflex rest.csv --json").lines.at(0)["index_ms"]);
    EXPECT_TRUE(rest["reflection"]["median"]["q"].is_number());
    EXPECT_FALSE(rest.contains("cuff") || rest["beats"].contains("r_s") || rest["cuffless"].contains("systolic"));
    EXPECT_EQ(ran.lines.at(1)["cuff"]["systolic"], call("cuff cuff.csv --json").lines.at(0)["systolic"]);
    EXPECT_FALSE(ran.lines.at(1).contains("beats"));
    EXPECT_THAT(extractPdfText(scratch / "rest.pdf"),
                testing::AllOf(testing::HasSubstr("Uncalibrated estimate"), testing::HasSubstr("BPRSA")));
    EXPECT_THAT(extractPdfText(scratch / "cuff.pdf"), testing::HasSubstr("Cuff pressure"));
}

} // namespace
} // namespace sphygma::test
