#include "app/records/administration/accounts.h"
#include "app/records/administration/backups.h"
#include "app/records/readings/corrections.h"
#include "app/records/readings/summary.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/patients/patients_page.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/presentation/text/record_formatter.h"

#include <QAction>
#include <QLineEdit>

namespace sphygma::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Round : public Ward {
protected:
    void awaitReadings(std::size_t count)
    {
        await([=, this] { return window.app().patient.chart()->readings.size() == count; });
        settle();
    }

    void begin(const char* procedure)
    {
        scan("007");
        window.showPage<ui::MeasurePage>();
        choose("procedure", procedure);
        press(Qt::Key_Space);
    }

    void typeStep(const char* pressure)
    {
        click("typeInStep");
        ASSERT_EQ(submit({{"typedPressure", pressure}}), "");
    }

    void inflateInRealTime()
    {
        window.page<ui::MeasurePage>().selectDevice("sim:");
        awaitDevice();
        scan("007");
        press(Qt::Key_Space);
        await([this] { return window.page<ui::MeasurePage>().activity().cuff.contains("Inflating"); });
    }

    void signIn(const char* name, const char* password)
    {
        find<QLineEdit>("user").setText(name);
        find<QLineEdit>("password").setText(password);
        click("signIn");
        settle();
    }

    void signInAsNurse()
    {
        sure(addAccount(db, {"chief", records::Role::Administrator}, "long enough"));
        sure(db.signIn("chief", "long enough"));
        sure(addAccount(db, {"kim", records::Role::Nurse}, "kim's own"));
        sure(addAccount(db, {"tech", records::Role::Technician}, "tech's own"));
        reopen();
        signIn("kim", "wrong");
        EXPECT_THAT(textOf("signInRefusal"), HasSubstr("is wrong"));
        signIn("kim", "kim's own");
    }
};

TEST_F(Round, AScanAndOneKeyGiveASavedReadingWhosePointOpensItsCurves)
{
    sure(db.write(records::Permission::Administration, records::AuditAction::FillDemo, records::markAsDemo));
    scan("007");
    press(Qt::Key_Space);
    awaitReadings(1);

    const records::Reading saved = readingsOf(ada).at(0);
    const std::string shown = textOf("pressure");
    EXPECT_NEAR(saved.vitals.value().systolic, 150, 5);
    EXPECT_EQ(shown, ui::RecordFormatter::formatPressure(saved).toStdString());
    EXPECT_EQ(textOf("saving"), "Saved");
    EXPECT_EQ(textOf("category"), "Hypertension (ESC 2024, office)");

    scan("008");
    EXPECT_NE(textEvenIfHidden("pressure"), shown);
    scan("007");
    auto& trend = find<ui::TrendView>("trend");
    QTest::mouseClick(trend.viewport(), Qt::LeftButton, {}, trend.mapToPixel(saved));
    await([this] { return find<ui::FigureView>().isVisible(); });
    EXPECT_EQ(textOf("pressure"), shown);
    EXPECT_THAT(textOf("remark"), HasSubstr("gives " + shown));
    EXPECT_FALSE(findEvenIfHidden("offer").isVisible());
}

TEST_F(Round, ThePatientCannotChangeWhileTheCuffIsInflated)
{
    inflateInRealTime();

    scan("008");
    press(Qt::Key_W, Qt::ControlModifier);
    drop(scratch.write("other.csv", csvOf(plainScene())));

    EXPECT_EQ(textOf("title"), "Demo, Ada");
    press(Qt::Key_Escape);
    waitForResult();
    EXPECT_THAT(wordsIn(window), HasSubstr("The patient was not changed"));
    scan("008");
    EXPECT_EQ(window.app().patient.chart()->patient, zoe);
    EXPECT_THAT(wordsIn(window), Not(HasSubstr("The patient was not changed")));
}

TEST_F(Round, TheOfficeSeriesCountsDownAndMeasuresByItself)
{
    begin("Office series");
    EXPECT_EQ(textOf("countdown"), "5:00");
    time.advance(299);
    await([this] { return textOf("countdown") == "0:01"; });
    EXPECT_FALSE(window.page<ui::MeasurePage>().isBusy());

    for (std::size_t taken = 1; taken <= 3; ++taken) {
        time.advance(120);
        awaitReadings(taken);
    }

    EXPECT_FALSE(window.app().devices.isBusy());
    EXPECT_THAT(textOf("remark"), testing::ContainsRegex("Simulated: Average 1[45]./9."));
    EXPECT_FALSE(computeAverage(*window.app().patient.chart(), {}, clinical::MeasurementSetting::Office));
}

TEST_F(Round, LyingAndStandingFindsTheFall)
{
    window.page<ui::MeasurePage>().selectDevice({});
    begin("Lying");
    typeStep("140/80");
    EXPECT_THAT(textOf("instruction"), HasSubstr("tand"));
    press(Qt::Key_Space);
    typeStep("138/76");
    records::Reading mended = readingsOf(ada).at(1);
    mended.vitals->systolic = 118;
    sure(amendReading(db, readingsOf(ada).at(1), mended, "misread"));
    typeStep("130/78");

    EXPECT_THAT(textOf("remark"), testing::AllOf(HasSubstr("rthostatic hypotension"), HasSubstr("22")));
    EXPECT_EQ(readingsOf(ada).at(0).posture, clinical::Posture::Supine);
    EXPECT_EQ(readingsOf(ada).at(2).posture, clinical::Posture::Standing);
}

TEST_F(Round, RepeatsGoOnAtTheirIntervalUntilTheyAreEnded)
{
    begin("Repeat");
    awaitReadings(1);
    EXPECT_EQ(textOf("countdown"), "5:00");
    time.advance(300);
    awaitReadings(2);

    press(Qt::Key_Escape);

    EXPECT_FALSE(window.app().devices.isBusy());
}

TEST_F(Round, AReadingThatMeetsAFullDiskStaysOnTheScreenAndIsSavedLater)
{
    scan("007");
    {
        const FullDisk full;
        press(Qt::Key_Space);
        await([this] { return textOf("saving") == "Not saved" && !window.app().saves.entries().empty(); });
        const std::string shown = textOf("pressure");
        scan("008");
        EXPECT_THAT(wordsIn(window), testing::AllOf(HasSubstr("Not saved yet: " + shown), HasSubstr("Demo, Ada")));
        EXPECT_FALSE(window.close());
        click("cancel");
    }

    time.advance(5);
    await([this] { return window.app().saves.entries().empty(); });

    EXPECT_TRUE(readingsOf(ada).at(0).hasWaveform);
    EXPECT_TRUE(readingsOf(zoe).empty());
    EXPECT_THAT(wordsIn(window), Not(HasSubstr("Not saved")));
}

TEST_F(Round, AReadingThatTheDatabaseRefusesOutlastsTheWindowUnlessItIsDiscarded)
{
    const auto alter = [this](const char* sql) {
        records::Connection(db.location(), records::IfAbsent::Fail).runOnce(sql);
    };
    alter("ALTER TABLE waveforms RENAME TO away");
    std::string shown;
    for (const char* number : {"008", "007"}) {
        scan(number);
        const std::size_t before = window.app().saves.entries().size();
        window.page<ui::MeasurePage>().selectDevice(QString("sim:speed=max,seed=") + number);
        await([this] { return window.app().devices.snapshot().info != nullptr; });
        press(Qt::Key_Space);
        await([&] { return window.app().saves.entries().size() > before && !window.app().database.isBusy(); });
        shown = textEvenIfHidden("pressure");
    }
    EXPECT_THAT(wordsIn(window), HasSubstr("What waits is safe on this computer"));
    click("discard");
    EXPECT_EQ(submit({}), "");
    EXPECT_TRUE(window.close());

    ui::MainWindow next(pool, settings, nullptr, time.clock());
    next.show();
    next.app().session.open(db.location());
    await([&] { return wordsIn(next).contains("Simulated: Not saved yet: " + shown); });
    alter("ALTER TABLE away RENAME TO waveforms");
    await([&] {
        if (!next.app().database.isBusy()) time.advance(5);
        return next.app().saves.entries().empty();
    });

    EXPECT_THAT(readingsOf(ada), testing::ElementsAre(testing::Field(&records::Reading::hasWaveform, true)));
    EXPECT_TRUE(readingsOf(zoe).empty());
}

TEST_F(Round, AnOpenWindowSavesWhatACommandHasKeptAndSaysSo)
{
    keepPendingAfterError({ErrorKind::Database, {}}, db.location(),
                          {ada, typedReading(ada.key, "2026-11-02T09:00+01:00", 128, 82)});

    time.advance(30);
    await([this] { return wordsIn(window).contains("are saved now: 1."); });

    EXPECT_EQ(readingsOf(ada).size(), 1);
}

TEST_F(Round, AChartIsClosedWhenItsKeyHasBecomeSomebodyElses)
{
    scan("007");
    auto other = sure(records::Records::open(records::fileLocation(scratch / "other.sqlite")));
    ASSERT_EQ(sure(addPatient(other, patientNamed("777", "Other"))).key, ada.key);
    sure(backUp(other, scratch / "other.backup"));
    sure(restore(db, {scratch / "other.backup", records::IntegrityPolicy::RejectProblems}));

    window.app().session.refresh();
    settle();

    EXPECT_EQ(window.app().patient.chart(), nullptr);
}

TEST_F(Round, AReadingWithNoPatientOpenCanBeGivenToOne)
{
    press(Qt::Key_Space);
    waitForResult();
    EXPECT_EQ(textOf("saving"), "Not saved");

    click("offer");
    EXPECT_EQ(submit({{"sought", "008"}}), "");

    EXPECT_NEAR(readingsOf(zoe).at(0).vitals.value().systolic, 150, 5);
}

TEST_F(Round, AScanAfterAReadingAsksWhetherItIsThatPatients)
{
    press(Qt::Key_Space);
    waitForResult();

    scan("008");
    for (const Qt::Key stray : {Qt::Key_Return, Qt::Key_Space})
        QTest::keyClick(find<ui::FormDialog>().focusWidget(), stray);
    settle();
    EXPECT_TRUE(readingsOf(zoe).empty());
    EXPECT_EQ(submit({}), "");

    EXPECT_EQ(readingsOf(zoe).size(), 1);
}

TEST_F(Round, ADialogHasAStopOfItsOwn)
{
    inflateInRealTime();
    find<QAction>("addMedication").trigger();
    auto& dialog = find<ui::FormDialog>();
    await([&dialog] { return dialog.findChild<QWidget*>("stopAnywhere") != nullptr; });

    QTest::mouseClick(dialog.findChild<QWidget*>("stopAnywhere"), Qt::LeftButton);
    waitForResult();

    EXPECT_TRUE(readingsOf(ada).empty());
    EXPECT_TRUE(dialog.isVisible());
}

TEST_F(Round, RepeatsOutlastTheLockAnOpenDialogAndATechnician)
{
    signInAsNurse();
    begin("Repeat");
    awaitReadings(1);
    click("typeInStep");
    QTest::keyClick(&find("typedPressure"), Qt::Key_L, Qt::ControlModifier);

    signIn("tech", "tech's own");
    EXPECT_THAT(textOf("signInRefusal"), HasSubstr("being measured"));
    time.advance(300);
    awaitReadings(2);
}

TEST_F(Round, TheIdleLockHidesThePatientAndNeverBlocksStop)
{
    signInAsNurse();
    inflateInRealTime();

    time.advance(300);
    await([this] { return find("signIn").isVisible(); });
    EXPECT_THAT(wordsIn(window), Not(HasSubstr("Demo, Ada")));
    EXPECT_TRUE(window.page<ui::MeasurePage>().isBusy());
    ASSERT_TRUE(find("stopAnywhere").isVisible());
    click("stopAnywhere");
    await([this] { return window.page<ui::MeasurePage>().activity().cuff.isEmpty(); });

    signIn("kim", "kim's own");
    EXPECT_EQ(textOf("title"), "Demo, Ada");
    EXPECT_THAT(wordsIn(window), HasSubstr("Stopped"));
}

TEST_F(Round, ATechnicianWhoUnlocksSeesNoPatient)
{
    signInAsNurse();
    scan("007");
    click("typeInForPatient");
    submit({{"typedPressure", "190/100"}});
    EXPECT_EQ(readingsOf(ada).at(0).user, "kim");
    press(Qt::Key_L, Qt::ControlModifier);
    signIn("tech", "tech's own");

    for (ui::Page* page :
         std::initializer_list<ui::Page*>{&window.page<ui::PatientsPage>(), &window.page<ui::MeasurePage>()}) {
        window.showPage(*page);
        EXPECT_THAT(wordsIn(window), Not(testing::AnyOf(HasSubstr("Ada"), HasSubstr("190"))));
    }
    EXPECT_EQ(findEvenIfHidden<QAbstractItemView>("patients").model()->rowCount(), 0);
    EXPECT_FALSE(findEvenIfHidden("search").isVisible());
}

} // namespace
} // namespace sphygma::test
