#pragma once

#include "app/workflows/session/app_context.h"
#include "tests/support/await.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"

#include <gmock/gmock.h>

namespace sphygma::test {

/// A fixture that runs the application layer, without widgets, on a real database with the patients 007 and 008.
class WorkflowTest : public testing::Test {
protected:
    void SetUp() override
    {
        QObject::connect(&app.notifications, &workflows::Notifications::posted,
                         [this](const Message& message) { notices += message.english() + '\n'; });
        app.session.open(db.location());
        awaitDatabase();
    }

    void awaitDatabase(std::source_location caller = std::source_location::current())
    {
        await([this] { return !app.database.isBusy(); }, caller);
    }

    void selectDevice(const QString& address)
    {
        orThrow(app.devices.selectDevice(address));
        await([this] { return app.devices.snapshot().info != nullptr; });
    }

    std::vector<records::Reading> loadReadings(const records::Patient& patient)
    {
        awaitDatabase();
        return orThrow(loadChart(db, patient.key, records::AccessPurpose::Refresh)).readings;
    }

    ScratchFolder scratch;
    ManualClock time;
    JobPool pool{1};
    std::string notices;
    records::Records db = orThrow(records::Records::open(records::fileLocation(scratch / "ward.sqlite"), time.clock()));
    records::Patient ada = orThrow(addPatient(db, makeTestPatient("007", "Demo")));
    records::Patient zoe = orThrow(addPatient(db, makeTestPatient("008", "Other", "Zoë")));
    workflows::AppContext app{pool, time.clock()};
};

} // namespace sphygma::test
