#include "tests/support/clinic.h"
#include "tests/support/postgres.h"
#include "tests/ui/cli/cli.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class RecordsCli : public Cli {
protected:
    void SetUp() override { done("patient add --id 007 --family Demo --given Ada --born 1958-02-01"); }

    nlohmann::json done(const QString& arguments) const
    {
        const Call result = call(arguments + " --json");
        EXPECT_EQ(result.exitCode, 0) << arguments.toStdString() << '\n' << result.errors;
        return result.lines.at(0);
    }

    std::filesystem::path ownFile() const { return scratch / "data/sphygma/records.sqlite"; }
};

TEST_F(RecordsCli, TheOwnDatabaseNeedsNoSetUpAndIsTheOwnersAlone)
{
    using std::filesystem::perms;

    EXPECT_EQ(done("patient list ADA")["patients"][0]["id"], "007");
    EXPECT_EQ(std::filesystem::status(ownFile()).permissions(), perms::owner_read | perms::owner_write);
    EXPECT_EQ(std::filesystem::status(ownFile().parent_path()).permissions(), perms::owner_all);
}

TEST_F(RecordsCli, WhatTheDatabaseRefusesIsSavedByTheNextCommand)
{
    const auto alter = [this](const QString& change) {
        ASSERT_EQ(QProcess::execute("sqlite3", {ownFile().c_str(), "ALTER TABLE " + change}), 0);
    };
    alter("waveforms RENAME TO away");
    const Call reading = call("measure --patient 007 --device sim:systolic=195,speed=max --json");
    const Call night = call("night --patient 007 --device sim:speed=max --quick --hours 0.2 --timed 5");
    const std::string stillWaiting = call("readings --patient nobody").errors;
    alter("away RENAME TO waveforms");

    const auto listed = done("readings --patient 007");

    for (const Call& refused : {reading, night}) {
        EXPECT_EQ(refused.exitCode, 1);
        EXPECT_THAT(refused.errors, testing::AllOf(HasSubstr("NOT saved"), HasSubstr("It waits on this computer")));
    }
    EXPECT_THAT(stillWaiting, testing::ContainsRegex("A reading still waits.*[0-9]/[0-9].*Demo, Ada"));
    EXPECT_EQ(reading.lines.at(0)["alerts"].at(0)["limit"], 180);
    EXPECT_THAT(listed["warnings"].dump(), HasSubstr("are saved now: 4."));
    EXPECT_EQ(listed["readings"][0]["systolic"], reading.lines.at(0)["systolic"]);
    EXPECT_EQ(done("ambulatory --patient 007 --night 1")["study"]["ending"], "completed");
    EXPECT_TRUE(done("readings --patient 007")["warnings"].empty());
}

TEST_F(RecordsCli, AReportsLanguageReachesNeitherTheSummaryNorTheJson)
{
    done("reading add --patient 007 --setting ambulatory --at 2026-03-10T08:00+01:00 152/93");
    const QString command = "ambulatory --patient 007 --report day.pdf";
    const auto json = done(command);
    const std::string summary = call(command).out;

    EXPECT_EQ(done(command + " --language de"), json);
    EXPECT_EQ(call(command + " --language de").out, summary);
    EXPECT_THAT(textOfPdf(scratch / "day.pdf"), HasSubstr("10.03.2026"));
}

TEST_F(RecordsCli, AllOfTheLastDayIsListedAndReported)
{
    for (const char* reading : {"03-09T23:59+01:00 111/71", "03-10T00:00+01:00 121/72", "03-10T08:00+01:00 132/83",
                                "03-10T23:59+01:00 143/94", "03-11T00:00+01:00 155/95"})
        done(QString("reading add --patient 007 --at 2026-") + reading);

    const auto listed = done("readings --patient 007 --from 2026-03-10 --to 2026-03-10");
    done("report --patient 007 --from 2026-03-10 --to 2026-03-10 --out day.pdf");

    ASSERT_EQ(listed["readings"].size(), 3);
    EXPECT_EQ(listed["readings"][2]["at"], "2026-03-10T23:59:00+01:00");
    EXPECT_EQ(listed["averages"]["office"]["systolic"], 132);
    EXPECT_THAT(textOfPdf(scratch / "day.pdf"),
                testing::AllOf(HasSubstr("121/72"), HasSubstr("132/83"), HasSubstr("143/94"), HasSubstr("ESC 2024"),
                               Not(HasSubstr("111/71")), Not(HasSubstr("155/95"))));
}

TEST_F(RecordsCli, AWithdrawnReadingIsListedButSetsNeitherThePeriodNorAnUnmarkedAlert)
{
    done("reading add --patient 007 --at 2026-03-01T08:00Z 120/80");
    done("reading add --patient 007 --at 2062-03-01T08:00Z 130/80");
    done("settings --systolic-high 0170");
    EXPECT_EQ(done("reading amend 02 --pressure 175/80 --reason misread")["alerts"][0]["limit"], 170);
    done("reading withdraw 2 --reason year");
    done("report --patient 007 --out report.pdf");

    EXPECT_THAT(textOfPdf(scratch / "report.pdf"),
                testing::AllOf(HasSubstr("1 Mar 2026, in mmHg"), HasSubstr("175/80")));
    EXPECT_THAT(call("alerts").out, HasSubstr("entered in error"));
}

TEST_F(RecordsCli, NoReportOrExportIsWrittenOverADatabase)
{
    done("db backup safe");

    for (const QString command : {"report --patient 007 --out ", "patient export --id 007 --out "})
        for (const char* file : {"safe", "data/sphygma/records.sqlite"})
            EXPECT_THAT(call(command + file).errors, HasSubstr("Choose another file"));
}

TEST_F(RecordsCli, AReportIsOnThePaperThatWasAskedFor)
{
    done("report --patient 007 --out a4.pdf");
    done("report --patient 007 --out letter.pdf --paper letter");

    EXPECT_THAT(scratch.read("a4.pdf"), HasSubstr("MediaBox [0 0 595.000000 842.000000]"));
    EXPECT_THAT(scratch.read("letter.pdf"), HasSubstr("MediaBox [0 0 612.000000 792.000000]"));
}

TEST_F(RecordsCli, ImpossibleEntriesAreRefusedWithTheReason)
{
    for (const auto& [arguments, reason] : std::initializer_list<std::pair<const char*, const char*>>{
             {"reading add --patient 007 80/120", "systolic pressure comes first"},
             {"reading add --patient 007 120/120", "systolic pressure comes first"},
             {"reading add --patient 007 1200/80", "1200"},
             {"patient add --id 8 --family Early --born 2999-01-01", "lies in the future"}}) {
        const Call refused = call(arguments);
        EXPECT_EQ(refused.exitCode, 2) << arguments;
        EXPECT_THAT(refused.errors, HasSubstr(reason));
    }
    EXPECT_TRUE(done("readings --patient 007")["readings"].empty());
}

TEST_F(RecordsCli, UsersTextStaysAsItIsInTheListAndThePdfAndOutOfTheLog)
{
    done(QString(R"(patient add --id 8 --born 1950-01-01 --family "%1")").arg(awkwardName));
    done(QString(R"(reading add --patient 8 128/82 --note "%1")").arg(QString(awkwardNote).replace('"', R"(""")")));
    done("report --patient 8 --out report.pdf");

    EXPECT_EQ(done("patient list mussig")["patients"][0]["family"], awkwardName);
    EXPECT_THAT(call("patient list").out, HasSubstr(awkwardName));
    EXPECT_EQ(done("readings --patient 8")["readings"][0]["note"], awkwardNote);
    EXPECT_THAT(
        textOfPdf(scratch / "report.pdf"),
        testing::AllOf(HasSubstr(awkwardName), testing::ContainsRegex("said \"dizzy\", then\n+ *lay down <i>&amp;")));
    for (const auto& log : std::filesystem::directory_iterator(scratch / "state/sphygma"))
        EXPECT_THAT(scratch.read(log.path().string()), Not(HasSubstr("ßig")));
}

TEST_F(RecordsCli, TheCheckFindsARowThatWasChangedWithSqlite3)
{
    done("reading add --patient 007 150/90");
    EXPECT_EQ(done("db check")["ok"], true);

    ASSERT_EQ(QProcess::execute("sqlite3", {ownFile().c_str(), "UPDATE readings SET systolic = 120"}), 0);

    const Call checked = call("db check --json");
    EXPECT_EQ(checked.exitCode, 1);
    EXPECT_EQ(checked.lines.at(0)["ok"], false);
    EXPECT_THAT(checked.lines.at(0)["findings"][0], "Row 1 of readings was changed outside Sphygma.");
}

TEST_F(RecordsCli, ABackupIsRestoredOverAFileThatNoLongerOpens)
{
    done("db backup safe.sqlite");
    scratch.write(ownFile().string(), std::string(8192, 'x'));
    EXPECT_EQ(call("db check").exitCode, 1);

    const std::string kept = done("db restore safe.sqlite")["kept"];

    EXPECT_EQ(done("patient list")["patients"].size(), 1);
    EXPECT_EQ(scratch.read(kept), std::string(8192, 'x'));
}

TEST_F(RecordsCli, AClinicMovesToPostgresAndGoesOn)
{
    const Postgres server;
    const QString address = QString::fromStdString(server.addressOf("clinic"));
    done("reading add --patient 007 150/90");

    done("db copy --to " + address);
    done("reading add --patient 007 140/80 --db " + address);

    EXPECT_EQ(done("readings --patient 007 --db " + address)["averages"]["office"]["systolic"], 145);
    EXPECT_EQ(done("db check --db " + address)["ok"], true);
}

TEST_F(RecordsCli, AMeasurementIsSavedWithItsWaveformAndAsSimulatedIsNotAveraged)
{
    const auto measured = done("measure --device sim:systolic=150,diastolic=95,speed=max --patient 007");

    const auto listed = done("readings --patient 007");
    EXPECT_EQ(listed["readings"][0]["systolic"], measured["systolic"]);
    EXPECT_EQ(listed["readings"][0]["left_out"], "simulated");
    EXPECT_FALSE(listed.contains("averages") && listed["averages"].contains("office") &&
                 !listed["averages"]["office"].is_null());
    done("reading show 1 --save again.csv");
    EXPECT_NEAR(done("cuff again.csv")["systolic"], measured["systolic"], 0.11);
    EXPECT_THAT(call("measure --device sim: --patient 008").errors, HasSubstr("No patient has the number"));
}

TEST_F(RecordsCli, RolesHoldOnTheCommandLineToo)
{
    qputenv("SPHYGMA_NEW_PASSWORD", "long enough");
    qputenv("SPHYGMA_PASSWORD", "long enough");
    done("account add chief --role administrator");
    done("account add tech --role technician --user chief");

    EXPECT_THAT(call("patient list").errors, HasSubstr("Give --user"));
    const Call refused = call("patient list --user tech");
    EXPECT_EQ(refused.exitCode, 1);
    EXPECT_THAT(refused.out + refused.errors, testing::AllOf(HasSubstr("no access"), Not(HasSubstr("Demo"))));
    EXPECT_EQ(done("patient list --user chief")["patients"].size(), 1);
}

TEST_F(RecordsCli, TheDemoDatabaseIsAllSimulatedSaysSoAndIsAveraged)
{
    done("db demo --db demo.sqlite");
    const QString patient = QString::fromStdString(done("patient list --db demo.sqlite")["patients"][0]["id"]);

    const auto listed = done("readings --db demo.sqlite --patient " + patient);
    done("report --db demo.sqlite --out demo.pdf --patient " + patient);

    for (const auto& reading : listed["readings"])
        EXPECT_EQ(reading["simulated"], true);
    EXPECT_GT(listed["averages"]["office"]["count"], 2);
    EXPECT_THAT(textOfPdf(scratch / "demo.pdf"), HasSubstr("imulated"));
    EXPECT_EQ(done("db check --db demo.sqlite")["ok"], true);
}

} // namespace
} // namespace sphygma::test
