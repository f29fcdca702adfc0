#include "app/records/administration/accounts.h"
#include "app/records/administration/backups.h"
#include "app/records/readings/corrections.h"
#include "app/records/readings/summary.h"
#include "tests/ui/desktop/window_with_database.h"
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

class PatientMeasurementTest : public WindowWithDatabase {
protected:
    void waitForReadings(std::size_t count)
    {
        await([=, this] { return window.app().patient.chart()->readings.size() == count; });
        waitForDatabase();
    }

    void startProcedure(const char* procedure)
    {
        scanPatientId("007");
        window.showPage<ui::MeasurePage>();
        selectComboItem("procedure", procedure);
        press(Qt::Key_Space);
    }

    void enterStepManually(const char* pressure)
    {
        click("typeInStep");
        ASSERT_EQ(submitDialog({{"typedPressure", pressure}}), "");
    }

    void inflateInRealTime()
    {
        window.page<ui::MeasurePage>().selectDevice("sim:");
        waitForDevice();
        scanPatientId("007");
        press(Qt::Key_Space);
        await([this] { return window.page<ui::MeasurePage>().activity().cuff.contains("Inflating"); });
    }

    void signIn(const char* name, const char* password)
    {
        find<QLineEdit>("user").setText(name);
        find<QLineEdit>("password").setText(password);
        click("signIn");
        waitForDatabase();
    }

    void signInAsNurse()
    {
        orThrow(addAccount(db, {"chief", records::Role::Administrator}, "long enough"));
        orThrow(db.signIn("chief", "long enough"));
        orThrow(addAccount(db, {"kim", records::Role::Nurse}, "kim's own"));
        orThrow(addAccount(db, {"tech", records::Role::Technician}, "tech's own"));
        reopenDatabase();
        signIn("kim", "wrong");
        EXPECT_THAT(labelText("signInRefusal"), HasSubstr("is wrong"));
        signIn("kim", "kim's own");
    }
};

TEST_F(PatientMeasurementTest, SavesReadingWithWaveformAfterScan)
{
    orThrow(db.write(records::Permission::Administration, records::AuditAction::FillDemo, records::markAsDemo));
    scanPatientId("007");
    press(Qt::Key_Space);
    waitForReadings(1);

    const records::Reading saved = storedReadings(ada).at(0);
    const std::string shown = labelText("pressure");
    EXPECT_NEAR(saved.vitals.value().systolic, 150, 5);
    EXPECT_EQ(shown, ui::RecordFormatter::formatPressure(saved).toStdString());
    EXPECT_EQ(labelText("saving"), "Saved");
    EXPECT_EQ(labelText("category"), "Hypertension (ESC 2024, office)");

    scanPatientId("008");
    EXPECT_NE(labelTextEvenIfHidden("pressure"), shown);
    scanPatientId("007");
    auto& trend = find<ui::TrendView>("trend");
    QTest::mouseClick(trend.viewport(), Qt::LeftButton, {}, trend.mapToPixel(saved));
    await([this] { return find<ui::FigureView>().isVisible(); });
    EXPECT_EQ(labelText("pressure"), shown);
    EXPECT_THAT(labelText("remark"), HasSubstr("gives " + shown));
    EXPECT_FALSE(findEvenIfHidden("offer").isVisible());
}

TEST_F(PatientMeasurementTest, BlocksPatientChangeWhileInflated)
{
    inflateInRealTime();

    scanPatientId("008");
    press(Qt::Key_W, Qt::ControlModifier);
    drop(scratch.write("other.csv", recordSceneAsCsv(makeDefaultScene())));

    EXPECT_EQ(labelText("title"), "Demo, Ada");
    press(Qt::Key_Escape);
    waitForResult();
    EXPECT_THAT(visibleText(window), HasSubstr("The patient was not changed"));
    scanPatientId("008");
    EXPECT_EQ(window.app().patient.chart()->patient, zoe);
    EXPECT_THAT(visibleText(window), Not(HasSubstr("The patient was not changed")));
}

TEST_F(PatientMeasurementTest, RunsOfficeSeriesAutomatically)
{
    startProcedure("Office series");
    EXPECT_EQ(labelText("countdown"), "5:00");
    time.advance(299);
    await([this] { return labelText("countdown") == "0:01"; });
    EXPECT_FALSE(window.page<ui::MeasurePage>().isBusy());

    for (std::size_t taken = 1; taken <= 3; ++taken) {
        time.advance(120);
        waitForReadings(taken);
    }

    EXPECT_FALSE(window.app().devices.isBusy());
    EXPECT_THAT(labelText("remark"),
                testing::ContainsRegex("Simulated: Average of the last two of 3 readings: 1[45]./9."));
    EXPECT_FALSE(computeAverage(*window.app().patient.chart(), {}, clinical::MeasurementSetting::Office));
}

TEST_F(PatientMeasurementTest, DetectsOrthostaticHypotension)
{
    window.page<ui::MeasurePage>().selectDevice({});
    startProcedure("Orthostatic test");
    enterStepManually("140/80");
    EXPECT_THAT(labelText("instruction"), HasSubstr("tand"));
    press(Qt::Key_Space);
    enterStepManually("138/76");
    records::Reading corrected = storedReadings(ada).at(1);
    corrected.vitals->systolic = 118;
    orThrow(amendReading(db, storedReadings(ada).at(1), corrected, "misread"));
    enterStepManually("130/78");

    EXPECT_THAT(labelText("remark"), testing::AllOf(HasSubstr("rthostatic hypotension"), HasSubstr("22")));
    EXPECT_EQ(storedReadings(ada).at(0).posture, clinical::Posture::Supine);
    EXPECT_EQ(storedReadings(ada).at(2).posture, clinical::Posture::Standing);
}

TEST_F(PatientMeasurementTest, RepeatsIntervalSeriesUntilStopped)
{
    startProcedure("Interval series");
    waitForReadings(1);
    EXPECT_EQ(labelText("countdown"), "5:00");
    time.advance(300);
    waitForReadings(2);

    press(Qt::Key_Escape);

    EXPECT_FALSE(window.app().devices.isBusy());
}

TEST_F(PatientMeasurementTest, RetriesSaveAfterFullDisk)
{
    scanPatientId("007");
    {
        const ScopedFullDisk full;
        press(Qt::Key_Space);
        await([this] { return labelText("saving") == "Not saved" && !window.app().saves.entries().empty(); });
        const std::string shown = labelText("pressure");
        scanPatientId("008");
        EXPECT_THAT(visibleText(window), testing::AllOf(HasSubstr("Not saved yet: " + shown), HasSubstr("Demo, Ada")));
        EXPECT_FALSE(window.close());
        click("cancel");
    }

    time.advance(5);
    await([this] { return window.app().saves.entries().empty(); });

    EXPECT_TRUE(storedReadings(ada).at(0).hasWaveform);
    EXPECT_TRUE(storedReadings(zoe).empty());
    EXPECT_THAT(visibleText(window), Not(HasSubstr("Not saved")));
}

TEST_F(PatientMeasurementTest, KeepsUnsavedReadingAcrossRestart)
{
    const auto alter = [this](const char* sql) {
        records::Connection(db.location(), records::IfAbsent::Fail).runOnce(sql);
    };
    alter("ALTER TABLE waveforms RENAME TO away");
    std::string shown;
    for (const char* number : {"008", "007"}) {
        scanPatientId(number);
        const std::size_t before = window.app().saves.entries().size();
        window.page<ui::MeasurePage>().selectDevice(QString("sim:speed=max,seed=") + number);
        await([this] { return window.app().devices.snapshot().info != nullptr; });
        press(Qt::Key_Space);
        await([&] { return window.app().saves.entries().size() > before && !window.app().database.isBusy(); });
        shown = labelTextEvenIfHidden("pressure");
    }
    EXPECT_THAT(visibleText(window), HasSubstr("The unsaved readings are kept on this computer"));
    click("discard");
    EXPECT_EQ(submitDialog({}), "");
    EXPECT_TRUE(window.close());

    ui::MainWindow next(pool, settings, nullptr, time.clock());
    next.show();
    next.app().session.open(db.location());
    await([&] { return visibleText(next).contains("Simulated: Not saved yet: " + shown); });
    alter("ALTER TABLE away RENAME TO waveforms");
    await([&] {
        if (!next.app().database.isBusy()) time.advance(5);
        return next.app().saves.entries().empty();
    });

    EXPECT_THAT(storedReadings(ada), testing::ElementsAre(testing::Field(&records::Reading::hasWaveform, true)));
    EXPECT_TRUE(storedReadings(zoe).empty());
}

TEST_F(PatientMeasurementTest, SavesPendingReadingFromCommandLine)
{
    keepPending(db.location(),
                records::PendingReading{ada, makeTypedReading(ada.key, "2026-11-02T09:00+01:00", 128, 82)});

    time.advance(30);
    await([this] { return visibleText(window).contains("have now been saved: 1."); });

    EXPECT_EQ(storedReadings(ada).size(), 1);
}

TEST_F(PatientMeasurementTest, ClosesChartWhenRestoreReassignsKey)
{
    scanPatientId("007");
    auto other = orThrow(records::Records::open(records::fileLocation(scratch / "other.sqlite")));
    ASSERT_EQ(orThrow(addPatient(other, makeTestPatient("777", "Other"))).key, ada.key);
    orThrow(backUp(other, scratch / "other.backup"));
    orThrow(restore(db, {scratch / "other.backup", records::IntegrityPolicy::RejectProblems}));

    window.app().session.refresh();
    waitForDatabase();

    EXPECT_EQ(window.app().patient.chart(), nullptr);
}

TEST_F(PatientMeasurementTest, AssignsReadingToPatientAfterwards)
{
    press(Qt::Key_Space);
    waitForResult();
    EXPECT_EQ(labelText("saving"), "Not saved");

    click("offer");
    EXPECT_EQ(submitDialog({{"sought", "008"}}), "");

    EXPECT_NEAR(storedReadings(zoe).at(0).vitals.value().systolic, 150, 5);
}

TEST_F(PatientMeasurementTest, ConfirmsAssignmentOnScanAfterReading)
{
    press(Qt::Key_Space);
    waitForResult();

    scanPatientId("008");
    for (const Qt::Key stray : {Qt::Key_Return, Qt::Key_Space})
        QTest::keyClick(find<ui::FormDialog>().focusWidget(), stray);
    waitForDatabase();
    EXPECT_TRUE(storedReadings(zoe).empty());
    EXPECT_EQ(submitDialog({}), "");

    EXPECT_EQ(storedReadings(zoe).size(), 1);
}

TEST_F(PatientMeasurementTest, ShowsStopButtonInDialog)
{
    inflateInRealTime();
    find<QAction>("addMedication").trigger();
    auto& dialog = find<ui::FormDialog>();
    await([&dialog] { return dialog.findChild<QWidget*>("stopAnywhere") != nullptr; });

    QTest::mouseClick(dialog.findChild<QWidget*>("stopAnywhere"), Qt::LeftButton);
    waitForResult();

    EXPECT_TRUE(storedReadings(ada).empty());
    EXPECT_TRUE(dialog.isVisible());
}

TEST_F(PatientMeasurementTest, ContinuesIntervalSeriesWhileLocked)
{
    signInAsNurse();
    startProcedure("Interval series");
    waitForReadings(1);
    click("typeInStep");
    QTest::keyClick(&find("typedPressure"), Qt::Key_L, Qt::ControlModifier);

    signIn("tech", "tech's own");
    EXPECT_THAT(labelText("signInRefusal"), HasSubstr("measurement on a patient is in progress"));
    time.advance(300);
    waitForReadings(2);
}

TEST_F(PatientMeasurementTest, AllowsStopBehindIdleLock)
{
    signInAsNurse();
    inflateInRealTime();

    time.advance(300);
    await([this] { return find("signIn").isVisible(); });
    EXPECT_THAT(visibleText(window), Not(HasSubstr("Demo, Ada")));
    EXPECT_TRUE(window.page<ui::MeasurePage>().isBusy());
    ASSERT_TRUE(find("stopAnywhere").isVisible());
    click("stopAnywhere");
    await([this] { return window.page<ui::MeasurePage>().activity().cuff.isEmpty(); });

    signIn("kim", "kim's own");
    EXPECT_EQ(labelText("title"), "Demo, Ada");
    EXPECT_THAT(visibleText(window), HasSubstr("Stopped"));
}

TEST_F(PatientMeasurementTest, HidesPatientsFromTechnician)
{
    signInAsNurse();
    scanPatientId("007");
    click("typeInForPatient");
    submitDialog({{"typedPressure", "190/100"}});
    EXPECT_EQ(storedReadings(ada).at(0).user, "kim");
    press(Qt::Key_L, Qt::ControlModifier);
    signIn("tech", "tech's own");

    for (ui::Page* page :
         std::initializer_list<ui::Page*>{&window.page<ui::PatientsPage>(), &window.page<ui::MeasurePage>()}) {
        window.showPage(*page);
        EXPECT_THAT(visibleText(window), Not(testing::AnyOf(HasSubstr("Ada"), HasSubstr("190"))));
    }
    EXPECT_EQ(findEvenIfHidden<QAbstractItemView>("patients").model()->rowCount(), 0);
    EXPECT_EQ(findEvenIfHidden<QAbstractItemView>("worklist").model()->rowCount(), 0);
    EXPECT_FALSE(findEvenIfHidden("search").isVisible());
}

} // namespace
} // namespace sphygma::test
