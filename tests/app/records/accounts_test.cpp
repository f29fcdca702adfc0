#include "app/records/administration/accounts.h"
#include "app/records/administration/audit.h"
#include "app/records/administration/backups.h"
#include "app/records/administration/patient_data.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/alerts.h"
#include "app/records/readings/corrections.h"
#include "tests/app/records/database.h"

namespace sphygma::records {
namespace {

using test::failedWith;
using test::orThrow;
using test::succeeded;

class AccountsTest : public DatabaseTest {
protected:
    void SetUp() override
    {
        orThrow(addAccount(db, {"chief", Role::Administrator}, "long enough"));
        orThrow(db.signIn("Chief", "long enough"));
    }

    Records signedInAs(Role role)
    {
        const QString name = QString::fromLatin1(toString(role));
        orThrow(addAccount(db, {name, role}, "their own"));
        Records theirs = openAgain();
        orThrow(theirs.signIn(name, "their own"));
        return theirs;
    }
};
INSTANTIATE_TEST_SUITE_P(On, AccountsTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(AccountsTest, RequiresSignInOnceAccountsExist)
{
    Records stranger = openAgain();

    EXPECT_TRUE(failedWith(findPatients(stranger, {}), ErrorKind::SignIn, "requires you to sign in"));
    EXPECT_TRUE(failedWith(stranger.signIn("chief", "wrong"), ErrorKind::SignIn, "name or the password is wrong"));
    EXPECT_TRUE(failedWith(stranger.signIn("who", "wrong"), ErrorKind::SignIn, "name or the password is wrong"));
    EXPECT_TRUE(failedWith(addAccount(stranger, {"me", Role::Administrator}, "long enough"), ErrorKind::SignIn, ""));
    EXPECT_EQ(countRows("accounts WHERE password_hash LIKE '$argon2id$%'"), 1);
}

TEST_P(AccountsTest, DeniesTechnicianPatientAccess)
{
    const Reading reading = enterReading("2026-03-01T08:00Z", 190, 80);
    Records theirs = signedInAs(Role::Technician);
    const auto refused = [](const auto& result) { return failedWith(result, ErrorKind::Forbidden, ""); };

    EXPECT_TRUE(refused(findPatients(theirs, {})));
    EXPECT_TRUE(refused(findPatientById(theirs, "007")));
    EXPECT_TRUE(refused(loadChart(theirs, ada.key, AccessPurpose::Refresh)));
    EXPECT_TRUE(refused(loadReading(theirs, reading.key)));
    EXPECT_TRUE(refused(loadOpenAlerts(theirs, 1)));
    EXPECT_TRUE(refused(loadAuditTrail(theirs, {}, 1)));
    EXPECT_TRUE(refused(backUp(theirs, scratch / "taken")));
    EXPECT_TRUE(refused(copyDatabase(theirs, fileLocation(scratch / "taken"))));
    EXPECT_TRUE(refused(exportPatient(theirs, ada.key, scratch / "taken")));
    EXPECT_FALSE(std::filesystem::exists(scratch / "taken"));
    EXPECT_TRUE(succeeded(checkDatabase(theirs)));
}

TEST_P(AccountsTest, EnforcesRolePermissions)
{
    const Patient twin = addTestPatient("012", "Demmo");
    Records nurse = signedInAs(Role::Nurse);
    Records physician = signedInAs(Role::Physician);

    EXPECT_EQ(orThrow(addReading(nurse, test::makeTypedReading(ada.key, "2026-03-01T08:00Z", 120, 80))).reading.user,
              "nurse");
    EXPECT_TRUE(failedWith(test::overwritePreferences(nurse, {}), ErrorKind::Forbidden, "physician"));
    EXPECT_TRUE(failedWith(mergePatients(nurse, twin.key, ada.key, "twice"), ErrorKind::Forbidden, "physician"));
    EXPECT_TRUE(succeeded(mergePatients(physician, twin.key, ada.key, "twice")));
    EXPECT_TRUE(failedWith(erasePatient(physician, ada.key), ErrorKind::Forbidden, "administrator"));
    EXPECT_TRUE(failedWith(setPassword(physician, "chief", "taken over"), ErrorKind::Forbidden, "administrator"));
    EXPECT_TRUE(succeeded(setPassword(nurse, "nurse", "a better one")));

    orThrow(changeAccount(db, {"nurse", Role::Nurse}, {"nurse", Role::Nurse, false}));
    EXPECT_TRUE(failedWith(findPatients(nurse, {}), ErrorKind::SignIn, "requires you to sign in"));
    EXPECT_TRUE(failedWith(nurse.signIn("nurse", "a better one"), ErrorKind::SignIn, "disabled"));
    EXPECT_TRUE(failedWith(changeAccount(db, {"chief", Role::Administrator}, {"chief", Role::Nurse}),
                           ErrorKind::Conflict, "last administrator"));
}

TEST_P(AccountsTest, ThrottlesFailedSignInsAcrossRestarts)
{
    const auto attemptWith = [this](const char* password) { return openAgain().signIn("chief", password); };
    for (int i = 0; i < 3; ++i)
        EXPECT_TRUE(failedWith(attemptWith("guess"), ErrorKind::SignIn, "is wrong"));

    EXPECT_TRUE(failedWith(attemptWith("long enough"), ErrorKind::SignIn, "in 5 s"));
    time.advance(5);
    EXPECT_TRUE(failedWith(attemptWith("guess"), ErrorKind::SignIn, "is wrong"));
    time.advance(9);
    EXPECT_TRUE(failedWith(attemptWith("long enough"), ErrorKind::SignIn, "in 1 s"));
    time.advance(1);
    EXPECT_TRUE(succeeded(attemptWith("long enough")));
    EXPECT_EQ(countRows("audit WHERE action = 'failed-sign-in'"), 4);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(AccountsTest, AuditsUserOfEachAction)
{
    Records nurse = signedInAs(Role::Nurse);
    const Reading reading =
        orThrow(addReading(nurse, test::makeTypedReading(ada.key, "2026-03-01T08:00Z", 120, 80))).reading;
    orThrow(loadChart(nurse, ada.key, AccessPurpose::View));
    orThrow(loadReading(nurse, reading.key));
    orThrow(loadChart(db, ada.key, AccessPurpose::Report));

    std::vector<std::pair<QString, AuditAction>> logged;
    for (const AuditTrailEntry& line : orThrow(loadAuditTrail(db, {ada}, 4)))
        logged.emplace_back(line.entry.user, line.entry.action);

    using testing::Pair;
    EXPECT_THAT(logged,
                testing::ElementsAre(Pair("chief", AuditAction::Report), Pair("nurse", AuditAction::ViewReading),
                                     Pair("nurse", AuditAction::ViewPatient), Pair("nurse", AuditAction::AddReading)));
}

} // namespace
} // namespace sphygma::records
