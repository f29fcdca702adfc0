// Several workstations on one database: waiting, time limits and simultaneous edits.
#include "app/records/administration/accounts.h"
#include "app/records/administration/audit.h"
#include "app/records/administration/database_inspection.h"
#include "app/records/patients/patient_conflict.h"
#include "app/records/pending/pending_saves.h"
#include "app/records/readings/corrections.h"
#include "app/records/readings/imports.h"
#include "tests/app/records/database.h"

#include <future>
#include <thread>

namespace sphygma::records {
namespace {

using test::failedWith;
using test::orThrow;
using test::succeeded;
using testing::HasSubstr;

class SharedDatabaseTest : public DatabaseTest {
protected:
    /// Makes readings a minute apart.
    std::vector<ImportCandidate> makeDiary(int count) const
    {
        std::vector<ImportCandidate> diary;
        Reading reading = test::makeTypedReading(ada.key, "2026-01-01T00:00Z", 130, 80).reading;
        for (int i = 0; i < count; ++i) {
            reading.at = reading.at.addSecs(60);
            diary.push_back({static_cast<std::size_t>(i), reading});
        }
        return diary;
    }

    /// Opens the database with a clock on which every step of a long write takes a second, after calling `onTick`.
    Records openSlowWorkstation(const std::function<void(int)>& onTick)
    {
        const auto elapsed = [onTick, ticks = std::make_shared<int>()] {
            onTick(++*ticks);
            return static_cast<Seconds>(*ticks);
        };
        return orThrow(Records::open(makeLocation("clinic"), {time.clock().now, elapsed}));
    }

    Connection other{makeLocation("clinic"), IfAbsent::Fail};
};
INSTANTIATE_TEST_SUITE_P(On, SharedDatabaseTest, DatabaseTest::engines(), DatabaseTest::engineName);

class SharedServerTest : public SharedDatabaseTest {};
INSTANTIATE_TEST_SUITE_P(On, SharedServerTest, testing::Values(DatabaseEngine::Postgres), DatabaseTest::engineName);

TEST_P(SharedDatabaseTest, SignsInAndViewsWhileAnotherWrites)
{
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    const std::int64_t entries = countRows("audit");
    Records viewer = openAgain();
    {
        const Transaction writing(other, Transaction::Kind::Write);
        ASSERT_TRUE(succeeded(viewer.signIn("chief", "chief's own")));
        EXPECT_THAT(orThrow(loadChart(viewer, ada.key, AccessPurpose::View)).warnings, testing::IsEmpty());
        EXPECT_FALSE(viewer.withLockWait({}, [&] { return viewer.signIn("chief", "a guess"); }));
        EXPECT_EQ(countRows("audit"), entries);
    }

    flushPending(viewer);

    const AuditEntry view = orThrow(loadAuditTrail(db, {ada}, 1)).at(0).entry;
    EXPECT_TRUE(view.action == AuditAction::ViewPatient && view.user == "chief");
    EXPECT_EQ(countRows("audit"), entries + 2);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(SharedServerTest, EndsIdleTransactionOfSuspendedWorkstation)
{
    Transaction suspended(other, Transaction::Kind::Write);

    EXPECT_TRUE(succeeded(addReading(db, test::makeTypedReading(ada.key, "2026-03-01T08:00Z", 200, 115))));

    EXPECT_FALSE(catchErrors([&suspended] { suspended.commit(); }));
}

TEST_P(SharedServerTest, GivesUpOnFrozenServerAndRecovers)
{
    const auto frozen = db.read(Permission::Basic, [this](Connection& connection) {
        server->freeze();
        connection.run("SELECT 1");
    });
    server->thaw();

    EXPECT_TRUE(failedWith(frozen, ErrorKind::Database, "not responding"));
    EXPECT_EQ(enterReading("2026-03-01T08:00Z", 200, 115).key, ReadingKey{1});
}

TEST_P(SharedDatabaseTest, SavesReadingDuringLongImport)
{
    std::promise<void> connected;
    std::promise<void> importing;
    std::jthread nurse([&] {
        Records hers = openAgain();
        connected.set_value();
        importing.get_future().wait();
        orThrow(addReading(hers, test::makeTypedReading(ada.key, "2026-03-01T08:00Z", 200, 115)));
    });
    connected.get_future().wait();
    Records importer = openSlowWorkstation([&importing](int tick) {
        if (tick == 1) importing.set_value();
    });

    orThrow(importReadings(importer, ada.key, "diary.csv", makeDiary(10'000)));
    nurse.join();

    EXPECT_LT(other.row("SELECT id FROM readings WHERE import_id IS NULL").value().integer("id"), 10'000);
    EXPECT_EQ(orThrow(loadImports(db, ada.key)).at(0).count, 10'000);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(SharedDatabaseTest, CompletesInterruptedImport)
{
    const auto diary = makeDiary(1200);
    Records importer = openSlowWorkstation([](int tick) {
        if (tick == 4) throwError(ErrorKind::Database, Message::verbatim("The cable was pulled."));
    });

    EXPECT_TRUE(failedWith(importReadings(importer, ada.key, "diary.csv", diary), ErrorKind::Database,
                           "after 500 of 1200 readings"));

    EXPECT_EQ(orThrow(loadImports(db, ada.key)).at(0).count, 500);
    EXPECT_EQ(orThrow(importReadings(db, ada.key, "diary.csv", diary)).accepted.size(), 700);
    EXPECT_EQ(countRows("readings"), 1200);
}

TEST_P(SharedDatabaseTest, ShowsBothVersionsOfPatient)
{
    Patient corrected = ada;
    corrected.familyName = "Lovelace";
    corrected.dateOfBirth = QDate(1958, 1, 2);
    Patient measured = ada;
    measured.armCircumference = 31;
    orThrow(editPatient(db, ada, corrected, "typo"));

    const auto refused = editPatient(db, ada, measured, "arm measured");

    EXPECT_TRUE(failedWith(refused, ErrorKind::Conflict, "Family name: Lovelace in their version, Demo in yours."));
    EXPECT_TRUE(failedWith(refused, ErrorKind::Conflict, "1958-01-02 in their version, 1958-02-01 in yours."));
    EXPECT_EQ(orThrow(loadPatient(db, ada.key)), corrected);
    const Patient merged = mergePatientEdits(ada, measured, corrected);
    EXPECT_TRUE(merged.familyName == "Lovelace" && merged.armCircumference == 31);
}

TEST_P(SharedDatabaseTest, KeepsOtherUsersPreferences)
{
    const Preferences loaded = orThrow(loadPreferences(db));
    Preferences first = loaded;
    first.clinic = "North";
    Preferences second = loaded;
    second.paper = PaperSize::Letter;
    orThrow(savePreferences(db, loaded, first));

    orThrow(savePreferences(db, loaded, second));
    second.clinic = "South";

    EXPECT_TRUE(failedWith(savePreferences(db, loaded, second), ErrorKind::Conflict,
                           R"(to "North" in the meantime, and you entered "South")"));
    const Preferences stored = orThrow(loadPreferences(db));
    EXPECT_TRUE(stored.clinic == "North" && stored.paper == PaperSize::Letter);
}

TEST_P(SharedDatabaseTest, KeepsAccountDisabledAndDeviceRetired)
{
    const Account kim{"kim", Role::Nurse};
    const Equipment device{.serial = "A1"};
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    orThrow(addAccount(db, kim, "kim's very own"));
    orThrow(addEquipment(db, device));
    orThrow(changeAccount(db, kim, {"kim", Role::Nurse, false}));
    orThrow(editEquipment(db, device, {.serial = "A1", .retired = true}));

    orThrow(changeAccount(db, kim, {"kim", Role::Physician}));
    orThrow(editEquipment(db, device, {.serial = "A1", .model = "Mark II"}));

    const Account account = orThrow(findAccount(db, "kim"));
    EXPECT_TRUE(account.role == Role::Physician && !account.enabled);
    const Equipment equipment = orThrow(loadEquipment(db, "A1")).equipment;
    EXPECT_TRUE(equipment.model == "Mark II" && equipment.retired);
}

TEST_P(SharedDatabaseTest, RefusesSecondMoveOfReading)
{
    const ReadingKey reading = enterReading("2026-03-01T08:00Z", 150, 90).key;
    orThrow(moveReading(db, reading, addTestPatient("008", "Other").key, "wrong bed", ada.key));

    EXPECT_TRUE(failedWith(moveReading(db, reading, addTestPatient("009", "Third").key, "wrong bed", ada.key),
                           ErrorKind::Conflict, "Someone else"));
}

TEST_P(SharedDatabaseTest, DoesNotCreateMistypedDatabase)
{
    EXPECT_TRUE(failedWith(Records::openExisting(makeLocation("clinc")), ErrorKind::Database, "does not exist"));

    EXPECT_FALSE(orThrow(inspectDatabase(makeLocation("clinc"))).exists);
    EXPECT_TRUE(orThrow(inspectDatabase(makeLocation("clinic"))).exists);
    EXPECT_THAT(db.listRisks(), testing::IsEmpty());
}

TEST(DatabaseAddress, DefaultsToVerifiedTlsForOtherComputers)
{
    EXPECT_EQ(withVerifiedTls("postgresql://kim@ward/clinic"), "postgresql://kim@ward/clinic?sslmode=verify-full");
    EXPECT_EQ(withVerifiedTls("postgresql:///clinic?host=ward"), "postgresql:///clinic?host=ward&sslmode=verify-full");
    for (const char* unchanged : {"postgresql://ward/clinic?sslmode=disable", "postgresql://localhost/clinic",
                                  "postgresql:///clinic?host=/run/postgresql", "/srv/clinic.sqlite"})
        EXPECT_EQ(withVerifiedTls(unchanged), unchanged);
}

TEST(DatabaseAddress, RecognisesNetworkFileSystems)
{
    for (const char* type : {"nfs4", "cifs", "fuse.sshfs"})
        EXPECT_TRUE(isNetworkFileSystem(type)) << type;
    for (const char* type : {"ext4", "btrfs", "fuseblk", ""})
        EXPECT_FALSE(isNetworkFileSystem(type)) << type;
}

} // namespace
} // namespace sphygma::records
