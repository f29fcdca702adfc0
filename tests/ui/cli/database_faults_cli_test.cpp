#include "app/records/records.h"
#include "tests/support/await.h"
#include "tests/support/postgres_server.h"
#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

#include <csignal>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class FrozenServerCliTest : public CliTest {
protected:
    void SetUp() override
    {
        ASSERT_EQ(call("patient add --id 007 --family Demo --born 1958-02-01" + onServer).exitCode, 0);
    }

    /// Starts a reading of about 200/115, and freezes the server once it is on the local disk but not in the database.
    std::unique_ptr<QProcess> measureUntilFrozen()
    {
        records::Connection other(orThrow(records::parseLocation(server.databaseUrl("clinic"))),
                                  records::IfAbsent::Fail);
        other.runOnce("SELECT pg_advisory_lock(1399875705)");
        auto process =
            launch("measure --device sim:systolic=200,diastolic=115,speed=max --patient 007 --json" + onServer);
        await([this] {
            std::error_code absent;
            return std::ranges::any_of(std::filesystem::recursive_directory_iterator(scratch / "data", absent),
                                       [](const auto& entry) { return entry.path().extension() == ".reading"; });
        });
        server.freeze();
        return process;
    }

    void expectAlertAndLaterSave(const CliResult& measured)
    {
        EXPECT_EQ(measured.exitCode, 1);
        EXPECT_EQ(measured.lines.at(0)["alerts"].at(0)["kind"], "systolic-high");
        EXPECT_THAT(measured.errors, HasSubstr("kept on this computer"));
        EXPECT_THAT(measured.errors, testing::Not(HasSubstr("Unable to free")));
        server.thaw();
        const auto readings = call("readings --patient 007 --json" + onServer).lines.at(0)["readings"];
        ASSERT_EQ(readings.size(), 1);
        EXPECT_EQ(readings[0]["systolic"], measured.lines.at(0)["systolic"]);
    }

    PostgresServer server;
    QString onServer = QString::fromStdString(" --db " + server.databaseUrl("clinic"));
};

TEST_F(FrozenServerCliTest, MeasureEndsAndKeepsReading)
{
    const CliResult measured = finish(*measureUntilFrozen());

    EXPECT_THAT(measured.errors, HasSubstr("mmHg. Waiting for the database."));
    expectAlertAndLaterSave(measured);
}

TEST_F(FrozenServerCliTest, MeasureObeysSigterm)
{
    const auto process = measureUntilFrozen();

    process->terminate();

    expectAlertAndLaterSave(finish(*process));
}

using DatabaseCliTest = CliTest;

TEST_F(DatabaseCliTest, FailsOnMistypedDatabase)
{
    for (const QString command : {"db check", "db backup monday", "db copy --to other"}) {
        const CliResult result = call(command + " --db clinc --json");
        EXPECT_EQ(result.exitCode, 1);
        EXPECT_EQ(result.lines.at(0)["ok"], false);
    }
    EXPECT_FALSE(std::filesystem::exists(scratch / "clinc") || std::filesystem::exists(scratch / "monday"));
}

TEST_F(DatabaseCliTest, RestorePrintsWhatItUndid)
{
    call("patient add --id 007 --family Demo --born 1958-02-01");
    call("db backup monday");
    call("reading add --patient 007 128/82");

    EXPECT_THAT(call("db restore monday").out, HasSubstr("Readings that are not in the backup: 1."));
}

TEST_F(DatabaseCliTest, WritesPatientDataForOwnerOnly)
{
    call("record --device sim:speed=max --seconds 90 --out rest.edf");
    call("measure --device sim:speed=max --quick --save cuff.csv");
    call("measure --device sim:speed=max --quick --save cuff.hea");
    call("cuff cuff.csv --plot cuff.png");
    call("baroreflex rest.edf --csv table.csv");

    using enum std::filesystem::perms;
    for (const char* file : {"rest.edf", "cuff.csv", "cuff.hea", "cuff.dat", "cuff.png", "table.csv"})
        EXPECT_EQ(std::filesystem::status(scratch / file).permissions(), owner_read | owner_write) << file;
}

} // namespace
} // namespace sphygma::test
