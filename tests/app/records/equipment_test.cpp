#include "app/records/administration/accounts.h"
#include "app/records/service/equipment.h"
#include "tests/app/records/database.h"

namespace sphygma::records {
namespace {

class Register : public Database {
protected:
    /// Of a sensor that shows so much too high.
    static service::TestResult staticTest(MmHg error)
    {
        return {service::ServiceTest::Static, error, {}, {{0, error}, {200, 200 + error}}};
    }

    qint64 store(const char* at, const service::CheckResults& check)
    {
        return test::sure(
            addCheck(db, "A1", {.at = test::sure(parseTime(at)), .instrument = test::awkwardName, .check = check}));
    }

    EquipmentRecord file() { return test::sure(loadEquipment(db, "A1")); }
    service::ServiceStatus standing() { return test::sure(loadServiceStatuses(db)).at(0); }
};

INSTANTIATE_TEST_SUITE_P(On, Register, Database::engines(), Database::nameOfEngine);

TEST_P(Register, ADeviceIsDueByItsRuleAndBlockedUntilTheFailedTestPasses)
{
    const service::TestResult tight{service::ServiceTest::Leak, 2};
    store("2023-12-30T10:00Z", {{staticTest(0.5), tight}});
    EXPECT_TRUE(standing().overdue);
    store("2026-03-10T10:00Z", {{staticTest(2), {service::ServiceTest::Leak, 6.01}}});
    EXPECT_TRUE(standing().blocked);
    EXPECT_NEAR(file().drift().value(), 1.5, 1e-6);
    store("2026-03-11T10:00Z", {{{service::ServiceTest::Zero, 0}}});
    EXPECT_TRUE(standing().blocked);

    store("2026-03-12T10:00Z", {{tight}});
    EXPECT_EQ(standing(), (service::ServiceStatus{"A1", {}, false, false}));
    EXPECT_EQ(file().dueDate(), QDate(2028, 12, 31));
    test::sure(saveEquipment(db, {.serial = "A1", .rule = CheckInterval::Yearly}));
    EXPECT_EQ(file().dueDate(), QDate(2027, 3, 10));
    store("2026-03-13T10:00Z", {{{service::ServiceTest::Exhaust, 15}, {service::ServiceTest::Leak, 9}}});
    test::sure(addExternalCheck(db, "A1", QDate(2026, 4, 1), "a laboratory"));
    EXPECT_EQ(file().failedTests(), std::vector{service::ServiceTest::Exhaust});
    EXPECT_EQ(file().checks.at(1).instrument, test::awkwardName);
    EXPECT_EQ(findings(), "");
}

TEST_P(Register, AnAdjustmentCanBeUndoneWhichBlocksTheDeviceAgain)
{
    const qint64 number = store("2026-03-10T10:00Z", {{staticTest(0)}, {5, 1}, staticTest(5)});
    EXPECT_EQ(standing(), (service::ServiceStatus{"A1", {5, 1, 1}, false, false}));
    EXPECT_EQ(file().checks.at(0).check.asFound.value().points.at(1).shown, 205);
    test::sure(signCheck(db, number));
    EXPECT_TRUE(test::failedWith(signCheck(db, number), ErrorKind::Conflict, "signed already"));

    test::sure(withdrawAdjustment(db, "A1"));
    EXPECT_EQ(standing(), (service::ServiceStatus{"A1", {}, true, false}));
    EXPECT_TRUE(test::failedWith(withdrawAdjustment(db, "A1"), ErrorKind::Conflict, "as it was made"));
    tamper("UPDATE adjustments SET withdrawn_at = NULL");
    EXPECT_NE(findings(), "");
}

TEST_P(Register, CountsCyclesAndIsForTechniciansToChange)
{
    test::sure(saveEquipment(db, {.serial = "A1"}));
    test::sure(saveEquipment(db, {.serial = "C1", .size = clinical::CuffSize::LargeAdult, .usedWith = "A1"}));
    for (const auto size : {std::optional(clinical::CuffSize::LargeAdult), {}}) {
        NewReading fresh = test::typedReading(ada.key, "2026-11-02T10:00+01:00", 120, 80);
        fresh.reading.equipment = "A1";
        fresh.reading.cuff = size;
        test::sure(addReading(db, fresh));
    }
    EXPECT_EQ(file().cycles, 2);
    EXPECT_TRUE(test::failedWith(saveEquipment(db, {.serial = "A1", .size = clinical::CuffSize::Adult}),
                                 ErrorKind::Conflict, "cannot become"));
    test::sure(saveEquipment(db, {.serial = "A1", .retired = true}));
    EXPECT_TRUE(standing().blocked);
    EXPECT_EQ(test::sure(loadEquipment(db, "C1")).cycles, 1);
    EXPECT_TRUE(
        test::failedWith(addExternalCheck(db, "A1", QDate(2027, 1, 1), "a laboratory"), ErrorKind::Invalid, "future"));

    test::sure(addAccount(db, {"chief", Role::Administrator}, "a long password"));
    test::sure(db.signIn("chief", "a long password"));
    test::sure(addAccount(db, {"nurse", Role::Nurse}, "a long password"));
    test::sure(db.signIn("nurse", "a long password"));
    EXPECT_TRUE(test::failedWith(addExternalCheck(db, "A1", QDate(2026, 1, 1), "a laboratory"), ErrorKind::Forbidden,
                                 "technician"));
    Records nobody = openAgain();
    EXPECT_EQ(test::sure(loadServiceStatuses(nobody)).size(), 1U);
}

} // namespace
} // namespace sphygma::records
