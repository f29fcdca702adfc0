#include "tests/support/postgres_server.h"
#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class RecordsCliTest : public CliTest {
protected:
    void SetUp() override { callOk("patient add --id 007 --family Demo --given Ada --born 1958-02-01"); }

    std::filesystem::path defaultDatabase() const { return scratch / "data/sphygma/records.sqlite"; }
};

TEST_F(RecordsCliTest, CreatesPrivateDefaultDatabase)
{
    using std::filesystem::perms;

    EXPECT_EQ(callOk("patient list ADA")["patients"][0]["id"], "007");
    EXPECT_EQ(std::filesystem::status(defaultDatabase()).permissions(), perms::owner_read | perms::owner_write);
    EXPECT_EQ(std::filesystem::status(defaultDatabase().parent_path()).permissions(), perms::owner_all);
}

TEST_F(RecordsCliTest, SavesPendingDataOnNextCommand)
{
    const auto alter = [this](const QString& change) {
        ASSERT_EQ(QProcess::execute("sqlite3", {defaultDatabase().c_str(), "ALTER TABLE " + change}), 0);
    };
    alter("waveforms RENAME TO away");
    const CliResult reading = call("measure --patient 007 --device sim:systolic=195,speed=max --json");
    const CliResult night = call("night --patient 007 --device sim:speed=max --quick --hours 0.2 --timed 5");
    const std::string stillWaiting = call("readings --patient nobody").errors;
    alter("away RENAME TO waveforms");

    const auto listed = callOk("readings --patient 007");

    for (const CliResult& refused : {reading, night}) {
        EXPECT_EQ(refused.exitCode, 1);
        EXPECT_THAT(refused.errors,
                    testing::AllOf(HasSubstr("NOT saved"), HasSubstr("The data is kept on this computer")));
    }
    EXPECT_THAT(stillWaiting, testing::ContainsRegex("A reading is still unsaved.*[0-9]/[0-9].*Demo, Ada"));
    EXPECT_EQ(reading.lines.at(0)["alerts"].at(0)["limit"], 180);
    EXPECT_THAT(listed["warnings"].dump(), HasSubstr("have now been saved: 4."));
    EXPECT_EQ(listed["readings"][0]["systolic"], reading.lines.at(0)["systolic"]);
    EXPECT_EQ(callOk("ambulatory --patient 007 --night 1")["study"]["ending"], "completed");
    EXPECT_TRUE(callOk("readings --patient 007")["warnings"].empty());
}

TEST_F(RecordsCliTest, AppliesLanguageOnlyToPdf)
{
    callOk("reading add --patient 007 --setting ambulatory --at 2026-03-10T08:00+01:00 152/93");
    const QString command = "ambulatory --patient 007 --report day.pdf";
    const auto json = callOk(command);
    const std::string summary = call(command).out;

    EXPECT_EQ(callOk(command + " --language de"), json);
    EXPECT_EQ(call(command + " --language de").out, summary);
    EXPECT_THAT(extractPdfText(scratch / "day.pdf"), HasSubstr("10.03.2026"));
}

TEST_F(RecordsCliTest, IncludesWholeLastDayOfPeriod)
{
    for (const char* reading : {"03-09T23:59+01:00 111/71", "03-10T00:00+01:00 121/72", "03-10T08:00+01:00 132/83",
                                "03-10T23:59+01:00 143/94", "03-11T00:00+01:00 155/95"})
        callOk(QString("reading add --patient 007 --at 2026-") + reading);

    const auto listed = callOk("readings --patient 007 --from 2026-03-10 --to 2026-03-10");
    callOk("report --patient 007 --from 2026-03-10 --to 2026-03-10 --out day.pdf");

    ASSERT_EQ(listed["readings"].size(), 3);
    EXPECT_EQ(listed["readings"][2]["at"], "2026-03-10T23:59:00+01:00");
    EXPECT_EQ(listed["averages"]["office"]["systolic"], 132);
    EXPECT_THAT(extractPdfText(scratch / "day.pdf"),
                testing::AllOf(HasSubstr("121/72"), HasSubstr("132/83"), HasSubstr("143/94"), HasSubstr("ESC 2024"),
                               Not(HasSubstr("111/71")), Not(HasSubstr("155/95"))));
}

TEST_F(RecordsCliTest, MarksWithdrawnReadingInReportAndAlerts)
{
    callOk("reading add --patient 007 --at 2026-03-01T08:00Z 120/80");
    callOk("reading add --patient 007 --at 2062-03-01T08:00Z 130/80");
    callOk("settings --systolic-high 0170");
    EXPECT_EQ(callOk("reading amend 02 --pressure 175/80 --reason misread")["alerts"][0]["limit"], 170);
    callOk("reading withdraw 2 --reason year");
    callOk("report --patient 007 --out report.pdf");

    EXPECT_THAT(extractPdfText(scratch / "report.pdf"),
                testing::AllOf(HasSubstr("1 Mar 2026, in mmHg"), HasSubstr("175/80")));
    EXPECT_THAT(call("alerts").out, HasSubstr("entered in error"));
}

TEST_F(RecordsCliTest, NeverOverwritesDatabase)
{
    callOk("db backup safe");

    for (const QString command : {"report --patient 007 --out ", "patient export --id 007 --out "})
        for (const char* file : {"safe", "data/sphygma/records.sqlite"})
            EXPECT_THAT(call(command + file).errors, HasSubstr("Choose another file"));
}

TEST_F(RecordsCliTest, UsesRequestedPaperSize)
{
    callOk("report --patient 007 --out a4.pdf");
    callOk("report --patient 007 --out letter.pdf --paper letter");

    EXPECT_THAT(scratch.read("a4.pdf"), HasSubstr("MediaBox [0 0 595.000000 842.000000]"));
    EXPECT_THAT(scratch.read("letter.pdf"), HasSubstr("MediaBox [0 0 612.000000 792.000000]"));
}

TEST_F(RecordsCliTest, RejectsImpossibleEntries)
{
    for (const auto& [arguments, reason] : std::initializer_list<std::pair<const char*, const char*>>{
             {"reading add --patient 007 80/120", "systolic pressure comes first"},
             {"reading add --patient 007 120/120", "systolic pressure comes first"},
             {"reading add --patient 007 1200/80", "1200"},
             {"patient add --id 8 --family Early --born 2999-01-01", "is in the future"}}) {
        const CliResult refused = call(arguments);
        EXPECT_EQ(refused.exitCode, 2) << arguments;
        EXPECT_THAT(refused.errors, HasSubstr(reason));
    }
    EXPECT_TRUE(callOk("readings --patient 007")["readings"].empty());
}

TEST_F(RecordsCliTest, PreservesUserTextWithoutLoggingIt)
{
    callOk(QString(R"(patient add --id 8 --born 1950-01-01 --family "%1")").arg(nameNeedingEscapes));
    callOk(QString(R"(reading add --patient 8 128/82 --note "%1")")
               .arg(QString(noteNeedingEscapes).replace('"', R"(""")")));
    callOk("report --patient 8 --out report.pdf");

    EXPECT_EQ(callOk("patient list mussig")["patients"][0]["family"], nameNeedingEscapes);
    EXPECT_THAT(call("patient list").out, HasSubstr(nameNeedingEscapes));
    EXPECT_EQ(callOk("readings --patient 8")["readings"][0]["note"], noteNeedingEscapes);
    EXPECT_THAT(extractPdfText(scratch / "report.pdf"),
                testing::AllOf(HasSubstr(nameNeedingEscapes),
                               testing::ContainsRegex("said \"dizzy\", then\n+ *lay down <i>&amp;")));
    for (const auto& log : std::filesystem::directory_iterator(scratch / "state/sphygma"))
        EXPECT_THAT(scratch.read(log.path().string()), Not(HasSubstr("ßig")));
}

TEST_F(RecordsCliTest, DetectsRowChangedWithSqlite3)
{
    callOk("reading add --patient 007 150/90");
    EXPECT_EQ(callOk("db check")["ok"], true);

    ASSERT_EQ(QProcess::execute("sqlite3", {defaultDatabase().c_str(), "UPDATE readings SET systolic = 120"}), 0);

    const CliResult checked = call("db check --json");
    EXPECT_EQ(checked.exitCode, 1);
    EXPECT_EQ(checked.lines.at(0)["ok"], false);
    EXPECT_THAT(checked.lines.at(0)["findings"][0], "Row 1 of table readings was changed outside Sphygma.");
}

TEST_F(RecordsCliTest, RestoresOverCorruptFile)
{
    callOk("db backup safe.sqlite");
    scratch.write(defaultDatabase().string(), std::string(8192, 'x'));
    EXPECT_EQ(call("db check").exitCode, 1);

    const std::string kept = callOk("db restore safe.sqlite")["kept"];

    EXPECT_EQ(callOk("patient list")["patients"].size(), 1);
    EXPECT_EQ(scratch.read(kept), std::string(8192, 'x'));
}

TEST_F(RecordsCliTest, CopiesDatabaseToPostgres)
{
    const PostgresServer server;
    const QString address = QString::fromStdString(server.databaseUrl("clinic"));
    callOk("reading add --patient 007 150/90");

    callOk("db copy --to " + address);
    callOk("reading add --patient 007 140/80 --db " + address);

    EXPECT_EQ(callOk("readings --patient 007 --db " + address)["averages"]["office"]["systolic"], 145);
    EXPECT_EQ(callOk("db check --db " + address)["ok"], true);
}

TEST_F(RecordsCliTest, SavesSimulatedMeasurementUnaveraged)
{
    const auto measured = callOk("measure --device sim:systolic=150,diastolic=95,speed=max --patient 007");

    const auto listed = callOk("readings --patient 007");
    EXPECT_EQ(listed["readings"][0]["systolic"], measured["systolic"]);
    EXPECT_EQ(listed["readings"][0]["left_out"], "simulated");
    EXPECT_FALSE(listed.contains("averages") && listed["averages"].contains("office") &&
                 !listed["averages"]["office"].is_null());
    callOk("reading show 1 --save again.csv");
    EXPECT_NEAR(callOk("cuff again.csv")["systolic"], measured["systolic"], 0.11);
}

TEST_F(RecordsCliTest, RejectsUnknownPatientId)
{
    EXPECT_THAT(call("measure --device sim: --patient 008").errors, HasSubstr("No patient has the ID"));
}

TEST_F(RecordsCliTest, EnforcesRoles)
{
    qputenv("SPHYGMA_NEW_PASSWORD", "long enough");
    qputenv("SPHYGMA_PASSWORD", "long enough");
    callOk("account add chief --role administrator");
    callOk("account add tech --role technician --user chief");

    EXPECT_THAT(call("patient list").errors, HasSubstr("Specify --user"));
    const CliResult refused = call("patient list --user tech");
    EXPECT_EQ(refused.exitCode, 1);
    EXPECT_THAT(refused.out + refused.errors, testing::AllOf(HasSubstr("no access"), Not(HasSubstr("Demo"))));
    EXPECT_EQ(callOk("patient list --user chief")["patients"].size(), 1);
}

TEST_F(RecordsCliTest, CreatesSimulatedDemoDatabase)
{
    callOk("db demo --db demo.sqlite");
    const QString patient = QString::fromStdString(callOk("patient list --db demo.sqlite")["patients"][0]["id"]);

    const auto listed = callOk("readings --db demo.sqlite --patient " + patient);
    callOk("report --db demo.sqlite --out demo.pdf --patient " + patient);

    for (const auto& reading : listed["readings"])
        EXPECT_EQ(reading["simulated"], true);
    EXPECT_GT(listed["averages"]["office"]["count"], 2);
    EXPECT_THAT(extractPdfText(scratch / "demo.pdf"), HasSubstr("imulated"));
    EXPECT_EQ(callOk("db check --db demo.sqlite")["ok"], true);
}

} // namespace
} // namespace sphygma::test
