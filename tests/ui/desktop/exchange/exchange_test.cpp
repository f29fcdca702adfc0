#include "app/records/readings/corrections.h"
#include "core/formats/read_recording.h"
#include "tests/support/receiver.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/settings/settings_page.h"

#include <QAction>
#include <QFileDialog>

#include <fcntl.h>
#include <fmt/core.h>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Exchange : public Ward {
protected:
    void awaitText(const char* label, const char* words)
    {
        await([&] { return textOf(label).contains(words); });
    }

    void awaitNotice(const char* words)
    {
        await([&] { return banner().contains(words); });
    }

    void showInterfaces()
    {
        window.showPage<ui::SettingsPage>();
        click("interfacesTab");
    }
};

TEST_F(Exchange, ADiaryIsPreviewedAskedAboutImportedJudgedAndUndone)
{
    std::string diary = "Kiedy,SYS,DIA\n05/10/2026 07:00,80,120\n";
    for (int i = 0; i < 16; ++i)
        diary += fmt::format("0{}/10/2026 {}:0{},140,88\n", 5 + i / 4, i % 4 < 2 ? 7 : 19, i % 2);
    sure(addReading(db, typedReading(ada.key, "2026-11-01T08:00+01:00", 125, 75)));
    scan("007");
    EXPECT_EQ(doubledMnemonics(), "");

    click("importDiary");
    typeIntoFileDialog(scratch.write("diary.csv", diary));
    awaitText("importWarnings", "No column is known as the date");
    choose("column1", "Date");
    awaitText("importWarnings", "cannot be told apart");
    EXPECT_FALSE(find("accept").isEnabled());
    choose("dateOrder", "Day");
    awaitText("importSummary", "New: 16. There already: 0. Rejected: 1.");
    EXPECT_THAT(columnOf("preview", 5).at(0), HasSubstr("80/120 is not possible"));
    EXPECT_EQ(columnOf("preview", 2).at(1).substr(0, 16), "5 Oct 2026 07:00");
    EXPECT_EQ(readingsOf(ada).size(), 1);
    EXPECT_EQ(submit({}), "");

    EXPECT_EQ(textOf("homeVerdict"), "Fits masked hypertension");
    EXPECT_THAT(textOf("homeWeek"), HasSubstr("Home average 140/88"));
    find<QAction>("undoImport").trigger();
    settle();
    EXPECT_EQ(submit({{"reason", "her husband's"}}), "");
    EXPECT_EQ(readingsOf(ada).size(), 1);
}

TEST_F(Exchange, LookingAtTheDatabaseInAFileDialogKeepsItsLocks)
{
    // Asked through a descriptor that stays open to the end.
    QFile index((scratch / "ward.sqlite-shm").c_str());
    ASSERT_TRUE(index.open(QFile::ReadWrite));
    const auto locked = [&index] {
        flock lock{F_WRLCK, SEEK_SET, 0, 0, 0};
        return ::fcntl(index.handle(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
    };
    settings.setLastFolder((scratch / "").c_str());
    scan("007");
    ASSERT_TRUE(locked());

    click("importDiary");
    find<QFileDialog>().selectNameFilter("All files (*)");
    await([this] {
        const auto& files = findEvenIfHidden<QAbstractItemView>("listView");
        return files.model()->rowCount(files.rootIndex()) >= 3;
    });
    typeIntoFileDialog(scratch / "ward.sqlite-shm");
    awaitText("importWarnings", "This is the database itself");
    EXPECT_FALSE(formats::readRecording(scratch / "ward.sqlite-shm"));

    EXPECT_TRUE(locked());
}

TEST_F(Exchange, ExportsWhatIsShown)
{
    sure(addReading(db, typedReading(ada.key, "2026-11-01T08:00+01:00", 125, 75)));
    scan("007");

    find<QAction>("exportReadings").trigger();
    choose("format", "FHIR");
    click("accept");
    typeIntoFileDialog(scratch / "out.json");
    awaitNotice("out.json: 1.");

    EXPECT_THAT(scratch.read("out.json"), testing::AllOf(HasSubstr("\"value\": 125"), HasSubstr("\"data\": \"JVBER")));
}

TEST_F(Exchange, TheOutboxShowsItsStateRetriesAndSendsCorrectionsByItself)
{
    Receiver ward;
    ward.mood = Receiver::Mood::Rejects;
    const auto reading = sure(addReading(db, typedReading(ada.key, "2026-11-01T08:00+01:00", 125, 75))).reading;
    showInterfaces();
    EXPECT_EQ(doubledMnemonics(), "");
    click("setReceiver");
    EXPECT_THAT(submit({{"receiver", "ward:2575"}}), HasSubstr("must be like"));
    EXPECT_EQ(submit({{"receiver", ward.address().toLatin1().constData()}}), "");
    scan("007");
    // Opening a chart makes a routine attempt due. If it met the reading too, two failures would double the wait.
    awaitTimers();
    settle();

    find<QAction>("sendReadings").trigger();
    EXPECT_EQ(submit({}), "");
    awaitNotice("Unknown patient");
    settle();
    click("outboxLink");
    EXPECT_THAT(columnOf("outbox", 4), ElementsAre("Waiting"));
    EXPECT_THAT(textOf("outboxState"), HasSubstr("rejected it"));

    ward.mood = Receiver::Mood::Accepts;
    time.advance(31);
    awaitText("outboxState", "Nothing is waiting");
    sure(withdrawReading(db, reading.key, "sleeve"));
    time.advance(31);
    await([this] { return columnOf("outbox", 4) == std::vector<std::string>{"Delivered", "Delivered"}; });
    EXPECT_THAT(columnOf("outbox", 3), ElementsAre("Withdrawal", "Result"));
    EXPECT_FALSE(findEvenIfHidden("outboxLink").isVisible());
}

TEST_F(Exchange, ThePracticeSystemCallsUpAPatientAndGetsResultAndReport)
{
    const Scratch folder;
    showInterfaces();
    click("setPractice");
    EXPECT_THAT(submit({{"gdtFolder", (folder / "absent").c_str()}}), HasSubstr("is not there"));
    EXPECT_EQ(submit({{"gdtFolder", (folder / "").c_str()}}), "");

    folder.write("SPHYEDV1.GDT",
                 "01380006302\r\n01092063\r\n0133000 042\r\n0143101M\xFC\xDFig\r\n017310306051970\r\n0148402BDM02\r\n");
    await([this] {
        time.advance(1);
        return find("answerPractice").isVisible();
    });
    EXPECT_EQ(textOf("title"), "Müßig");
    click("typeInForPatient");
    EXPECT_EQ(submit({{"typedPressure", "128/82"}}), "");
    click("answerPractice");
    EXPECT_EQ(submit({}), "");
    awaitNotice("with the practice system");

    const std::string result = folder.read("EDV1SPHY.GDT");
    EXPECT_THAT(result, testing::AllOf(HasSubstr("3000042\r"), HasSubstr("8402BDM02\r"), HasSubstr("8420128\r")));
    const std::size_t path = result.find("6305") + 4;
    EXPECT_THAT(textOfPdf(result.substr(path, result.find('\r', path) - path)), HasSubstr("128/82"));
    EXPECT_FALSE(std::filesystem::exists(folder / "SPHYEDV1.GDT") || findEvenIfHidden("answerPractice").isVisible());
}

} // namespace
} // namespace sphygma::test
