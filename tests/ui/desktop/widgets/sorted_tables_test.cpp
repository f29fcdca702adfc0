#include "app/records/administration/accounts.h"
#include "app/records/service/equipment.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/abpm/abpm_page.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"

#include <QAbstractItemModelTester>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// After a sort, each page must act on the row that the user sees selected.
class SortedTables : public Ward {
protected:
    QTableView& testedTable(const char* name)
    {
        auto& table = find<QTableView>(name);
        new QAbstractItemModelTester(table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal, &table);
        return table;
    }

    void openPatientWithThreeReadings()
    {
        sure(addReading(db, typedReading(ada.key, "2026-11-01T12:00+01:00", 98, 60)));
        sure(addReading(db, typedReading(ada.key, "2026-11-01T13:00+01:00", 160, 90)));
        sure(addReading(db, typedReading(ada.key, "2026-11-01T14:00+01:00", 120, 70)));
        scan("007");
    }
};

TEST_F(SortedTables, TheSelectedReadingIsWithdrawn)
{
    openPatientWithThreeReadings();
    QTableView& table = testedTable("readings");
    EXPECT_THAT(columnOf("readings", 1), ElementsAre("120/70", "160/90", "98/60"));
    clickHeader(table, 1);
    EXPECT_EQ(selectedText(table, 1), "120/70");

    clickRow(table, 0);
    click("withdraw");
    EXPECT_EQ(submit({{"reason", "talking"}}), "");

    for (const records::Reading& reading : readingsOf(ada))
        EXPECT_EQ(reading.status == records::ReadingStatus::EnteredInError, reading.vitals->systolic == 98);
    EXPECT_THAT(columnOf("readings", 1), ElementsAre("98/60", "120/70", "160/90"));
    EXPECT_EQ(selectedText(table, 1), "98/60");
}

TEST_F(SortedTables, TheSelectedPatientIsOpenedFromTheKeyboard)
{
    window.showHomePage();
    settle();
    QTableView& table = testedTable("patients");
    table.setFocus();
    press(Qt::Key_4, Qt::AltModifier);
    press(Qt::Key_4, Qt::AltModifier);
    EXPECT_THAT(columnOf("patients", 3), ElementsAre("008", "007"));

    press(Qt::Key_Home, Qt::ControlModifier);
    press(Qt::Key_Return);
    settle();
    ASSERT_NE(window.app().patient.chart(), nullptr);
    EXPECT_EQ(window.app().patient.chart()->patient.key, zoe.key);
}

TEST_F(SortedTables, TheSelectedReadingOfAReviewIsSetAside)
{
    openPatientWithThreeReadings();
    window.showPage<ui::AbpmPage>();
    settle();
    click("reviewDay");
    EXPECT_EQ(submit({}), "");
    click("readingsTab");
    QTableView& table = testedTable("reviewReadings");
    clickHeader(table, 1);
    clickRow(table, 2);
    click("setAside");
    EXPECT_EQ(submit({{"reason", "turned over"}}), "");

    for (const records::Reading& reading : readingsOf(ada))
        EXPECT_EQ(reading.exclusionReason.isEmpty(), reading.vitals->systolic != 160);
    EXPECT_EQ(selectedText(table, 1), "160/90");
}

TEST_F(SortedTables, TheSelectedCheckOfTheSelectedDeviceIsSigned)
{
    for (const char* serial : {"A", "B"}) {
        records::Equipment equipment;
        equipment.serial = serial;
        sure(saveEquipment(db, equipment));
        sure(addExternalCheck(db, serial, {2025, 1, 1}, "first"));
        sure(addExternalCheck(db, serial, {2026, 1, 1}, "second"));
    }
    window.showPage<ui::ServicePage>();
    click("registerTab");
    settle();
    QTableView& devices = testedTable("equipment");
    QTableView& checks = testedTable("checks");
    clickHeader(devices, 0);
    clickHeader(devices, 0);
    clickRow(devices, 0);
    clickHeader(checks, 1);
    clickRow(checks, 0);
    click("signCheck");
    EXPECT_EQ(submit({}), "");

    for (const records::EquipmentRecord& file : sure(loadEquipmentRegister(db)))
        for (const records::StoredCheck& check : file.checks)
            EXPECT_EQ(check.signature.has_value(), file.equipment.serial == "B" && check.instrument == "first");
    EXPECT_EQ(selectedText(devices, 0), "B");
    EXPECT_THAT(selectedText(checks, 1), HasSubstr("2025"));
}

TEST_F(SortedTables, TheSelectedAccountIsChanged)
{
    window.showPage<ui::SettingsPage>();
    for (const char* name : {"chief", "nurse"}) {
        click("addAccount");
        ASSERT_EQ(submit({{"userName", name}, {"newPassword", "long enough"}, {"newPasswordAgain", "long enough"}}),
                  "");
    }
    QTableView& table = testedTable("accounts");
    clickHeader(table, 0);
    clickHeader(table, 0);
    clickRow(table, 0);
    click("changeAccount");
    EXPECT_THAT(wordsIn(find<ui::FormDialog>()), HasSubstr("nurse"));
    choose("role", "Physician");
    EXPECT_EQ(submit({}), "");

    EXPECT_THAT(columnOf("accounts", 1), ElementsAre("physician", "administrator"));
    EXPECT_EQ(selectedText(table, 0), "nurse");
}

} // namespace
} // namespace sphygma::test
