#pragma once

#include "app/records/administration/integrity.h"
#include "app/records/readings/patient_chart.h"
#include "tests/support/clinic.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/postgres.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace sphygma::records {

/// A real database of either engine, with the patient Ada in it.
class Database : public testing::TestWithParam<DatabaseEngine> {
public:
    static auto engines() { return testing::Values(DatabaseEngine::Sqlite, DatabaseEngine::Postgres); }
    static std::string nameOfEngine(const testing::TestParamInfo<DatabaseEngine>& info)
    {
        return info.param == DatabaseEngine::Sqlite ? "Sqlite" : "Postgres";
    }

protected:
    DatabaseLocation locationOf(std::string_view name) const
    {
        return server ? test::sure(parseLocation(server->addressOf(name))) : fileLocation(scratch / name);
    }

    /// As another workstation would.
    Records openAgain(std::string_view name = "clinic")
    {
        return test::sure(Records::open(locationOf(name), time.clock()));
    }

    Patient admit(const char* number, const char* family, const char* given = "Ada")
    {
        return test::sure(addPatient(db, test::patientNamed(number, family, given)));
    }

    Reading enter(const char* at, MmHg systolic, MmHg diastolic)
    {
        return test::sure(addReading(db, test::typedReading(ada.key, at, systolic, diastolic))).reading;
    }

    PatientChart chartOf(const Patient& patient)
    {
        return test::sure(loadChart(db, patient.key, AccessPurpose::Refresh));
    }
    std::string findings() { return test::textOf(test::sure(checkDatabase(db)).problems); }

    /// Past Sphygma's ledger.
    void tamper(std::string_view sql) const { Connection(locationOf("clinic"), IfAbsent::Fail).runOnce(sql); }

    std::int64_t rowsIn(const std::string& table) const
    {
        return Connection(locationOf("clinic"), IfAbsent::Fail).row("SELECT COUNT(*) AS n FROM " + table)->integer("n");
    }

    test::Scratch scratch;
    std::unique_ptr<test::Postgres> server =
        GetParam() == DatabaseEngine::Postgres ? std::make_unique<test::Postgres>() : nullptr;
    test::HandClock time;
    Records db = openAgain();
    Patient ada = admit("007", "Demo");
};

} // namespace sphygma::records
