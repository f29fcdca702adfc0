#include "app/records/readings/corrections.h"
#include "core/formats/read_recording.h"
#include "tests/support/mock_receiver.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/settings/settings_page.h"

#include <QAction>
#include <QFileDialog>

#include <fcntl.h>
#include <fmt/core.h>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ExchangeUiTest : public WindowWithDatabase {
protected:
    void waitForText(const char* label, const char* text)
    {
        await([&] { return labelText(label).contains(text); });
    }

    void waitForNotice(const char* text)
    {
        await([&] { return banner().contains(text); });
    }

    void showInterfaces()
    {
        window.showPage<ui::SettingsPage>();
        click("interfacesTab");
    }
};

TEST_F(ExchangeUiTest, ImportsDiaryReversiblyAfterPreview)
{
    std::string diary = "Kiedy,SYS,DIA\n05/10/2026 07:00,80,120\n";
    for (int i = 0; i < 16; ++i)
        diary += fmt::format("0{}/10/2026 {}:0{},140,88\n", 5 + i / 4, i % 4 < 2 ? 7 : 19, i % 2);
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 125, 75)));
    scanPatientId("007");
    EXPECT_EQ(duplicateMnemonics(), "");

    click("importDiary");
    typeIntoFileDialog(scratch.write("diary.csv", diary));
    waitForText("importWarnings", "No date column was recognised");
    selectComboItem("column1", "Date");
    waitForText("importWarnings", "order of day and month is ambiguous");
    EXPECT_FALSE(find("accept").isEnabled());
    selectComboItem("dateOrder", "Day");
    waitForText("importSummary", "New: 16. Duplicates: 0. Rejected: 1.");
    EXPECT_THAT(tableColumn("preview", 5).at(0), HasSubstr("80/120 is not possible"));
    EXPECT_EQ(tableColumn("preview", 2).at(1).substr(0, 16), "5 Oct 2026 07:00");
    EXPECT_EQ(storedReadings(ada).size(), 1);
    EXPECT_EQ(submitDialog({}), "");

    EXPECT_EQ(labelText("homeVerdict"), "Consistent with masked hypertension");
    EXPECT_THAT(labelText("homeWeek"), HasSubstr("Home average 140/88"));
    find<QAction>("undoImport").trigger();
    waitForDatabase();
    EXPECT_EQ(submitDialog({{"reason", "her husband's"}}), "");
    EXPECT_EQ(storedReadings(ada).size(), 1);
}

TEST_F(ExchangeUiTest, KeepsDatabaseLocksDuringFileDialog)
{
    // The locks are queried through a descriptor that stays open until the test ends, since closing any descriptor of a
    // file releases the process's POSIX locks on it.
    QFile index((scratch / "ward.sqlite-shm").c_str());
    ASSERT_TRUE(index.open(QFile::ReadWrite));
    const auto locked = [&index] {
        flock lock{F_WRLCK, SEEK_SET, 0, 0, 0};
        return ::fcntl(index.handle(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
    };
    settings.setLastFolder((scratch / "").c_str());
    scanPatientId("007");
    ASSERT_TRUE(locked());

    click("importDiary");
    find<QFileDialog>().selectNameFilter("All files (*)");
    await([this] {
        const auto& files = findEvenIfHidden<QAbstractItemView>("listView");
        return files.model()->rowCount(files.rootIndex()) >= 3;
    });
    typeIntoFileDialog(scratch / "ward.sqlite-shm");
    waitForText("importWarnings", "This is the database itself");
    EXPECT_FALSE(formats::readRecording(scratch / "ward.sqlite-shm"));

    EXPECT_TRUE(locked());
}

TEST_F(ExchangeUiTest, ExportsDisplayedReadings)
{
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 125, 75)));
    scanPatientId("007");

    find<QAction>("exportReadings").trigger();
    selectComboItem("format", "FHIR");
    click("accept");
    typeIntoFileDialog(scratch / "out.json");
    waitForNotice("out.json.");
    EXPECT_THAT(banner(), testing::ContainsRegex("(^|[^0-9])1 reading saved to .*out\\.json\\."));

    EXPECT_THAT(scratch.read("out.json"), testing::AllOf(HasSubstr("\"value\": 125"), HasSubstr("\"data\": \"JVBER")));
}

TEST_F(ExchangeUiTest, DeliversOutboxMessagesAutomatically)
{
    MockReceiver receiver;
    receiver.behavior = MockReceiver::Behavior::Rejects;
    const auto reading = orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 125, 75))).reading;
    showInterfaces();
    EXPECT_EQ(duplicateMnemonics(), "");
    click("setReceiver");
    EXPECT_THAT(submitDialog({{"receiver", "ward:2575"}}), HasSubstr("must have the form"));
    EXPECT_EQ(submitDialog({{"receiver", receiver.address().toLatin1().constData()}}), "");
    scanPatientId("007");
    // Opening a chart schedules a routine delivery attempt. Let it run first: if it also tried to send the reading, the
    // two failures would double the retry delay.
    waitForTimers();
    waitForDatabase();

    find<QAction>("sendReadings").trigger();
    EXPECT_EQ(submitDialog({}), "");
    waitForNotice("Unknown patient");
    waitForDatabase();
    click("outboxLink");
    EXPECT_THAT(tableColumn("outbox", 4), ElementsAre("Pending"));
    EXPECT_THAT(labelText("outboxState"), HasSubstr("rejected the message"));

    receiver.behavior = MockReceiver::Behavior::Accepts;
    time.advance(31);
    waitForText("outboxState", "No pending messages");
    orThrow(withdrawReading(db, reading.key, "sleeve"));
    time.advance(31);
    await([this] { return tableColumn("outbox", 4) == std::vector<std::string>{"Delivered", "Delivered"}; });
    EXPECT_THAT(tableColumn("outbox", 3), ElementsAre("Withdrawal", "Result"));
    EXPECT_FALSE(findEvenIfHidden("outboxLink").isVisible());
}

TEST_F(ExchangeUiTest, AnswersGdtRequestWithResult)
{
    const ScratchFolder folder;
    showInterfaces();
    click("setPractice");
    EXPECT_THAT(submitDialog({{"gdtFolder", (folder / "absent").c_str()}}), HasSubstr("does not exist"));
    EXPECT_EQ(submitDialog({{"gdtFolder", (folder / "").c_str()}}), "");

    folder.write("SPHYEDV1.GDT",
                 "01380006302\r\n01092063\r\n0133000 042\r\n0143101M\xFC\xDFig\r\n017310306051970\r\n0148402BDM02\r\n");
    await([this] {
        time.advance(1);
        return find("answerPractice").isVisible();
    });
    EXPECT_EQ(labelText("title"), "Müßig");
    click("typeInForPatient");
    EXPECT_EQ(submitDialog({{"typedPressure", "128/82"}}), "");
    click("answerPractice");
    EXPECT_EQ(submitDialog({}), "");
    waitForNotice("exported to the practice software");

    const std::string result = folder.read("EDV1SPHY.GDT");
    EXPECT_THAT(result, testing::AllOf(HasSubstr("3000042\r"), HasSubstr("8402BDM02\r"), HasSubstr("8420128\r")));
    const std::size_t path = result.find("6305") + 4;
    EXPECT_THAT(extractPdfText(result.substr(path, result.find('\r', path) - path)), HasSubstr("128/82"));
    EXPECT_FALSE(std::filesystem::exists(folder / "SPHYEDV1.GDT") || findEvenIfHidden("answerPractice").isVisible());
}

} // namespace
} // namespace sphygma::test
