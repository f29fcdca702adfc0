#include "app/records/administration/accounts.h"
#include "app/records/service/equipment.h"
#include "tests/app/records/database.h"

namespace sphygma::records {
namespace {

class EquipmentRegisterTest : public DatabaseTest {
protected:
    /// Makes the static test result of a sensor that reads too high by `error`.
    static service::TestResult staticTest(MmHg error)
    {
        return {service::ServiceTest::Static, error, {}, {{0, error}, {200, 200 + error}}};
    }

    qint64 storeCheck(const char* at, const service::CheckResults& check)
    {
        return test::orThrow(addCheck(
            db, "A1", {.at = test::orThrow(parseTime(at)), .instrument = test::nameNeedingEscapes, .check = check}));
    }

    EquipmentRecord loadDevice() { return test::orThrow(loadEquipment(db, "A1")); }
    service::ServiceStatus loadStatus() { return test::orThrow(loadServiceStatuses(db)).at(0); }
};

INSTANTIATE_TEST_SUITE_P(On, EquipmentRegisterTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(EquipmentRegisterTest, DerivesDueDateAndBlockFromChecks)
{
    const service::TestResult tight{service::ServiceTest::Leak, 2};
    storeCheck("2023-12-30T10:00Z", {{staticTest(0.5), tight}});
    EXPECT_TRUE(loadStatus().overdue);
    storeCheck("2026-03-10T10:00Z", {{staticTest(2), {service::ServiceTest::Leak, 6.01}}});
    EXPECT_TRUE(loadStatus().blocked);
    EXPECT_NEAR(loadDevice().drift().value(), 1.5, 1e-6);
    storeCheck("2026-03-11T10:00Z", {{{service::ServiceTest::Zero, 0}}});
    EXPECT_TRUE(loadStatus().blocked);

    storeCheck("2026-03-12T10:00Z", {{tight}});
    EXPECT_EQ(loadStatus(), (service::ServiceStatus{"A1", {}, false, false}));
    EXPECT_EQ(loadDevice().dueDate(), QDate(2028, 12, 31));
    test::orThrow(editEquipment(db, {.serial = "A1"}, {.serial = "A1", .rule = CheckInterval::Yearly}));
    EXPECT_EQ(loadDevice().dueDate(), QDate(2027, 3, 10));
    storeCheck("2026-03-13T10:00Z", {{{service::ServiceTest::Exhaust, 15}, {service::ServiceTest::Leak, 9}}});
    test::orThrow(addExternalCheck(db, "A1", QDate(2026, 4, 1), "a laboratory"));
    EXPECT_EQ(loadDevice().failedTests(), std::vector{service::ServiceTest::Exhaust});
    EXPECT_EQ(loadDevice().checks.at(1).instrument, test::nameNeedingEscapes);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(EquipmentRegisterTest, BlocksDeviceWhenAdjustmentIsUndone)
{
    const qint64 number = storeCheck("2026-03-10T10:00Z", {{staticTest(0)}, {5, 1}, staticTest(5)});
    EXPECT_EQ(loadStatus(), (service::ServiceStatus{"A1", {5, 1, 1}, false, false}));
    EXPECT_EQ(loadDevice().checks.at(0).check.asFound.value().points.at(1).shown, 205);
    test::orThrow(signCheck(db, number));
    EXPECT_TRUE(test::failedWith(signCheck(db, number), ErrorKind::Conflict, "already been signed"));

    test::orThrow(withdrawAdjustment(db, "A1"));
    EXPECT_EQ(loadStatus(), (service::ServiceStatus{"A1", {}, true, false}));
    EXPECT_TRUE(test::failedWith(withdrawAdjustment(db, "A1"), ErrorKind::Conflict, "has its factory calibration"));
    tamper("UPDATE adjustments SET withdrawn_at = NULL");
    EXPECT_NE(integrityProblems(), "");
}

TEST_P(EquipmentRegisterTest, MaintainsDeviceAndCuffEntries)
{
    test::orThrow(addEquipment(db, {.serial = "A1"}));
    test::orThrow(addEquipment(db, {.serial = "C1", .size = clinical::CuffSize::LargeAdult, .usedWith = "A1"}));
    for (const auto size : {std::optional(clinical::CuffSize::LargeAdult), {}}) {
        NewReading fresh = test::makeTypedReading(ada.key, "2026-11-02T10:00+01:00", 120, 80);
        fresh.reading.equipment = "A1";
        fresh.reading.cuff = size;
        test::orThrow(addReading(db, fresh));
    }
    EXPECT_EQ(loadDevice().cycles, 2);
    EXPECT_TRUE(
        test::failedWith(editEquipment(db, {.serial = "A1"}, {.serial = "A1", .size = clinical::CuffSize::Adult}),
                         ErrorKind::Conflict, "cannot be changed into"));
    test::orThrow(editEquipment(db, {.serial = "A1"}, {.serial = "A1", .retired = true}));
    EXPECT_TRUE(loadStatus().blocked);
    EXPECT_EQ(test::orThrow(loadEquipment(db, "C1")).cycles, 1);
    EXPECT_TRUE(
        test::failedWith(addExternalCheck(db, "A1", QDate(2027, 1, 1), "a laboratory"), ErrorKind::Invalid, "future"));

    test::orThrow(addAccount(db, {"chief", Role::Administrator}, "a long password"));
    test::orThrow(db.signIn("chief", "a long password"));
    test::orThrow(addAccount(db, {"nurse", Role::Nurse}, "a long password"));
    test::orThrow(db.signIn("nurse", "a long password"));
    EXPECT_TRUE(test::failedWith(addExternalCheck(db, "A1", QDate(2026, 1, 1), "a laboratory"), ErrorKind::Forbidden,
                                 "technician"));
    Records nobody = openAgain();
    EXPECT_EQ(test::orThrow(loadServiceStatuses(nobody)).size(), 1U);
}

} // namespace
} // namespace sphygma::records
