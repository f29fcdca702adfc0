#include "app/records/administration/accounts.h"
#include "app/records/service/equipment.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/abpm/abpm_page.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"

#include <QAbstractItemModelTester>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// After a sort, each page must act on the row that the user sees selected.
class SortedTablesTest : public WindowWithDatabase {
protected:
    QTableView& tableWithModelTester(const char* name)
    {
        auto& table = find<QTableView>(name);
        new QAbstractItemModelTester(table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal, &table);
        return table;
    }

    void openPatientWithThreeReadings()
    {
        orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T12:00+01:00", 98, 60)));
        orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T13:00+01:00", 160, 90)));
        orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T14:00+01:00", 120, 70)));
        scanPatientId("007");
    }
};

TEST_F(SortedTablesTest, WithdrawsSelectedReading)
{
    openPatientWithThreeReadings();
    QTableView& table = tableWithModelTester("readings");
    EXPECT_THAT(tableColumn("readings", 1), ElementsAre("120/70", "160/90", "98/60"));
    clickHeader(table, 1);
    EXPECT_EQ(selectedText(table, 1), "120/70");

    clickRow(table, 0);
    click("withdraw");
    EXPECT_EQ(submitDialog({{"reason", "talking"}}), "");

    for (const records::Reading& reading : storedReadings(ada))
        EXPECT_EQ(reading.status == records::ReadingStatus::EnteredInError, reading.vitals->systolic == 98);
    EXPECT_THAT(tableColumn("readings", 1), ElementsAre("98/60", "120/70", "160/90"));
    EXPECT_EQ(selectedText(table, 1), "98/60");
}

TEST_F(SortedTablesTest, OpensSelectedPatientByKeyboard)
{
    window.showHomePage();
    waitForDatabase();
    QTableView& table = tableWithModelTester("worklist");
    table.setFocus();
    press(Qt::Key_3, Qt::AltModifier);
    press(Qt::Key_3, Qt::AltModifier);
    waitForDatabase();
    EXPECT_THAT(tableColumn("worklist", 2), ElementsAre("008", "007"));

    press(Qt::Key_Home, Qt::ControlModifier);
    press(Qt::Key_Return);
    waitForDatabase();
    ASSERT_NE(window.app().patient.chart(), nullptr);
    EXPECT_EQ(window.app().patient.chart()->patient.key, zoe.key);
}

TEST_F(SortedTablesTest, ExcludesSelectedAbpmReading)
{
    openPatientWithThreeReadings();
    window.showPage<ui::AbpmPage>();
    waitForDatabase();
    click("reviewDay");
    EXPECT_EQ(submitDialog({}), "");
    click("readingsTab");
    QTableView& table = tableWithModelTester("reviewReadings");
    clickHeader(table, 1);
    clickRow(table, 2);
    click("setAside");
    EXPECT_EQ(submitDialog({{"reason", "turned over"}}), "");

    for (const records::Reading& reading : storedReadings(ada))
        EXPECT_EQ(reading.exclusionReason.isEmpty(), reading.vitals->systolic != 160);
    EXPECT_EQ(selectedText(table, 1), "160/90");
}

TEST_F(SortedTablesTest, SignsSelectedCheckOfSelectedDevice)
{
    for (const char* serial : {"A", "B"}) {
        records::Equipment equipment;
        equipment.serial = serial;
        orThrow(addEquipment(db, equipment));
        orThrow(addExternalCheck(db, serial, {2025, 1, 1}, "first"));
        orThrow(addExternalCheck(db, serial, {2026, 1, 1}, "second"));
    }
    window.showPage<ui::ServicePage>();
    click("registerTab");
    waitForDatabase();
    QTableView& devices = tableWithModelTester("equipment");
    QTableView& checks = tableWithModelTester("checks");
    clickHeader(devices, 0);
    clickHeader(devices, 0);
    clickRow(devices, 0);
    clickHeader(checks, 1);
    clickRow(checks, 0);
    click("signCheck");
    EXPECT_EQ(submitDialog({}), "");

    for (const records::EquipmentRecord& file : orThrow(loadEquipmentRegister(db)))
        for (const records::StoredCheck& check : file.checks)
            EXPECT_EQ(check.signature.has_value(), file.equipment.serial == "B" && check.instrument == "first");
    EXPECT_EQ(selectedText(devices, 0), "B");
    EXPECT_THAT(selectedText(checks, 1), HasSubstr("2025"));
}

TEST_F(SortedTablesTest, ChangesSelectedAccount)
{
    window.showPage<ui::SettingsPage>();
    for (const char* name : {"chief", "nurse"}) {
        click("addAccount");
        ASSERT_EQ(
            submitDialog({{"userName", name}, {"newPassword", "long enough"}, {"newPasswordAgain", "long enough"}}),
            "");
    }
    QTableView& table = tableWithModelTester("accounts");
    clickHeader(table, 0);
    clickHeader(table, 0);
    clickRow(table, 0);
    click("changeAccount");
    EXPECT_THAT(visibleText(find<ui::FormDialog>()), HasSubstr("nurse"));
    selectComboItem("role", "Physician");
    EXPECT_EQ(submitDialog({}), "");

    EXPECT_THAT(tableColumn("accounts", 2), ElementsAre("physician", "administrator"));
    EXPECT_EQ(selectedText(table, 0), "nurse");
}

} // namespace
} // namespace sphygma::test
