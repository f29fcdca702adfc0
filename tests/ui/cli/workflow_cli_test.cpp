#include "app/workflows/baroreflex/unsaved_study.h"
#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

namespace sphygma::test {
namespace {

class WorkflowCliTest : public CliTest {
protected:
    void SetUp() override
    {
        ASSERT_EQ(call("patient add --id 007 --family Demo --born 1958-02-01 --db r.db").exitCode, 0);
    }

    /// Runs a guided procedure with this many presses of Enter.
    CliResult runProcedure(const QString& options, int presses) const
    {
        const auto process = launch(
            "measure --json --db r.db --patient 007 --device sim:systolic=150,diastolic=95,speed=max " + options);
        process->write(QByteArray(presses, '\n'));
        process->closeWriteChannel();
        return finish(*process);
    }
};

TEST_F(WorkflowCliTest, TakesGivenNumberOfReadings)
{
    const CliResult series = runProcedure("--procedure office-series --quick --rest 0 --count 4", 3);

    ASSERT_EQ(series.exitCode, 0) << series.errors;
    EXPECT_EQ(series.lines.size(), 5);
    EXPECT_EQ(series.lines.back()["finding"]["irregular"], false);
}

TEST_F(WorkflowCliTest, AveragesLastTwoOfOfficeSeries)
{
    const CliResult series = runProcedure("--procedure office-series --arm right", 3);

    ASSERT_EQ(series.exitCode, 0) << series.errors;
    ASSERT_EQ(series.lines.size(), 4U);
    const double lastTwo =
        (series.lines[1].at("systolic").get<double>() + series.lines[2].at("systolic").get<double>()) / 2;
    // The readings are rounded to whole mmHg before they are averaged, and so is their mean.
    EXPECT_NEAR(series.lines[3].at("finding").at("systolic"), lastTwo, 1);
    EXPECT_EQ(series.lines[3].at("finding").at("simulated"), true);
    EXPECT_EQ(series.lines[3].at("complete"), true);
    EXPECT_THAT(series.errors, testing::HasSubstr("reading 3 of 3"));
    const nlohmann::json stored = call("readings --json --db r.db --patient 007").lines.at(0).at("readings");
    ASSERT_EQ(stored.size(), 3U);
    EXPECT_EQ(stored[2].at("arm"), "right");
}

TEST_F(WorkflowCliTest, EndsProcedureWithoutConfirmation)
{
    const CliResult arms = runProcedure("--procedure both-arms", 0);

    EXPECT_NE(arms.exitCode, 0);
    ASSERT_EQ(arms.lines.size(), 2U);
    EXPECT_TRUE(arms.lines[0].at("id").is_number());
    EXPECT_EQ(arms.lines[1].at("complete"), false);
    EXPECT_THAT(arms.errors, testing::HasSubstr("Move the cuff"));
}

TEST_F(WorkflowCliTest, RequiresPatientForProcedure)
{
    EXPECT_EQ(call("measure --device sim:speed=max --procedure standing").exitCode, 2);
}

TEST_F(WorkflowCliTest, RecoversUnsavedStudyOnList)
{
    records::BaroreflexStudy study;
    study.patient = records::PatientKey{1};
    study.at = ManualClock().clock().now();
    const auto folder = workflows::UnsavedStudy::folderFor(records::fileLocation(scratch / "r.db"));
    const auto journal =
        orThrow(workflows::UnsavedStudy::begin(folder, study, makeTestPatient("007", "Demo")))->journalFile();
    ASSERT_EQ(call(QString("record --device sim:speed=max --seconds 60 --out ") + journal.c_str()).exitCode, 0);

    const CliResult listed = call("study list --json --db r.db");

    EXPECT_EQ(listed.lines.at(0).at("studies").size(), 1U) << listed.errors;
    EXPECT_THAT(listed.lines.at(0).at("warnings").dump(), testing::HasSubstr("saved as study 1"));
    EXPECT_TRUE(std::filesystem::is_empty(folder));
}

} // namespace
} // namespace sphygma::test
