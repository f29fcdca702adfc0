#pragma once

#include "app/records/administration/integrity.h"
#include "app/records/readings/patient_chart.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/postgres_server.h"
#include "tests/support/records_helpers.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace sphygma::records {

/// A fixture with a real SQLite or PostgreSQL database that contains one patient, Ada.
class DatabaseTest : public testing::TestWithParam<DatabaseEngine> {
public:
    static auto engines() { return testing::Values(DatabaseEngine::Sqlite, DatabaseEngine::Postgres); }
    static std::string engineName(const testing::TestParamInfo<DatabaseEngine>& info)
    {
        return info.param == DatabaseEngine::Sqlite ? "Sqlite" : "Postgres";
    }

protected:
    DatabaseLocation makeLocation(std::string_view name) const
    {
        return server ? test::orThrow(parseLocation(server->databaseUrl(name))) : fileLocation(scratch / name);
    }

    /// Opens another connection to the database, as a second workstation would.
    Records openAgain(std::string_view name = "clinic")
    {
        return test::orThrow(Records::open(makeLocation(name), time.clock()));
    }

    Patient addTestPatient(const char* number, const char* family, const char* given = "Ada")
    {
        return test::orThrow(addPatient(db, test::makeTestPatient(number, family, given)));
    }

    Reading enterReading(const char* at, MmHg systolic, MmHg diastolic)
    {
        return test::orThrow(addReading(db, test::makeTypedReading(ada.key, at, systolic, diastolic))).reading;
    }

    PatientChart reloadChart(const Patient& patient)
    {
        return test::orThrow(loadChart(db, patient.key, AccessPurpose::Refresh));
    }
    std::string integrityProblems() { return test::joinWarningTexts(test::orThrow(checkDatabase(db)).problems); }

    /// Runs SQL directly, bypassing the audit trail.
    void tamper(std::string_view sql) const { Connection(makeLocation("clinic"), IfAbsent::Fail).runOnce(sql); }

    std::int64_t countRows(const std::string& table) const
    {
        return Connection(makeLocation("clinic"), IfAbsent::Fail)
            .row("SELECT COUNT(*) AS n FROM " + table)
            ->integer("n");
    }

    test::ScratchFolder scratch;
    std::unique_ptr<test::PostgresServer> server =
        GetParam() == DatabaseEngine::Postgres ? std::make_unique<test::PostgresServer>() : nullptr;
    test::ManualClock time;
    Records db = openAgain();
    Patient ada = addTestPatient("007", "Demo");
};

} // namespace sphygma::records
