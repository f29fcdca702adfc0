#include "app/records/baroreflex/study_signals.h"
#include "core/formats/text/table_writer.h"
#include "device/simulator/resting_recording.h"
#include "tests/core/baroreflex/beat_tables.h"
#include "tests/support/baroreflex_scores.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/baroreflex/baroreflex_page.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/monitoring/viewer/multichannel_view.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/signing/interpretation_drafts.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QSpinBox>

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class BaroreflexPageTest : public WindowWithDatabase {
protected:
    void SetUp() override
    {
        qputenv("XDG_DATA_HOME", (scratch / "data").c_str());
        WindowWithDatabase::SetUp();
    }

    void openPage()
    {
        window.showPage<ui::BaroreflexPage>();
        waitUntilIdle();
    }

    void waitUntilIdle()
    {
        await([this] {
            return !window.page<ui::BaroreflexPage>().isBusy() && !window.app().database.isBusy() && !viewer().isBusy();
        });
        waitForDatabase();
    }

    ui::RecordingDocument& viewer() { return window.page<ui::MonitorPage>().document(); }
    ui::BaroreflexStudyModel& studyModel() { return window.page<ui::BaroreflexPage>().studyModel(); }
    std::vector<records::StudyEntry> studies() { return orThrow(loadStudies(db, ada.key)); }
    std::filesystem::path unsavedStudyFolder() const { return workflows::UnsavedStudy::folderFor(db.location()); }

    static std::string sensitivityText(const baroreflex::BaroreflexAssessment& found)
    {
        return fmt::format("{:.2f} ms", found.response.value().indexMs.value);
    }

    records::StudyKey addStudyFor(const records::Patient& patient, const baroreflex::BaroreflexInput& source,
                                  int daysAgo = 0)
    {
        const records::BaroreflexStudy study{{}, patient.key, db.now().addDays(-daysAgo), {}, {}, {}, {}};
        return orThrow(addStudy(
            db, {study, source, std::make_shared<const baroreflex::BaroreflexAssessment>(orThrow(assess(source)))}));
    }

    void startRecording(const char* unitAddress, int minutes)
    {
        settings.setAcquisitionUnit(unitAddress);
        find<QSpinBox>("restMinutes").setValue(minutes);
        click("startRest");
    }

    void triggerMoreMenuAction(const char* action)
    {
        emit find<QPushButton>("reflexMore").menu()->aboutToShow();
        find<QAction>(action).trigger();
    }

    std::string saveReportAndReadText()
    {
        click("nextStep");
        return savePreview();
    }
};

TEST_F(BaroreflexPageTest, TakesRecordingToSignedReport)
{
    scanPatientId("007");
    openPage();
    EXPECT_EQ(find<QSpinBox>("restMinutes").value(), 10);
    startRecording("", 2);
    waitUntilIdle();

    const records::StudyKey key = studies().at(0).study.key;
    const baroreflex::BaroreflexInput stored = orThrow(loadSignals(db, key, 1));
    EXPECT_EQ(stored.recording->duration(), 120);
    EXPECT_EQ(labelText("reflexIndex"), sensitivityText(orThrow(assess(stored))));
    EXPECT_TRUE(std::filesystem::is_empty(unsavedStudyFolder()));
    click("nextStep");
    EXPECT_THAT(banner(), HasSubstr("Write the interpretation first"));
    type("Preserved <b>");
    click("nextStep");
    EXPECT_EQ(submitDialog({}), "");
    waitUntilIdle();

    EXPECT_THAT(labelText("studyState"), HasSubstr("Signed by"));
    EXPECT_TRUE(find<QPlainTextEdit>("finding").isReadOnly());
    EXPECT_THAT(saveReportAndReadText(), testing::AllOf(HasSubstr("Preserved <b>"), HasSubstr(labelText("reflexIndex")),
                                                        HasSubstr("Demo, Ada")));
    triggerMoreMenuAction("correctReport");
    EXPECT_EQ(submitDialog({{"reason", "too brief"}}), "");
    waitUntilIdle();
    EXPECT_EQ(labelText("studyState"), "Version 2, not yet signed");
}

TEST_F(BaroreflexPageTest, ProtectsRunningRecording)
{
    scanPatientId("007");
    openPage();
    startRecording("sim:speed=20", 200);
    await([this] { return find<QLabel>("usableBeats").text().section(' ', 0, 0).toInt() > 15; });
    EXPECT_EQ(labelText("ecgQuality"), "ECG: good");
    EXPECT_EQ(labelText("pulseQuality"), "PPG: good");
    await([this] { return std::ranges::distance(std::filesystem::directory_iterator(unsavedStudyFolder())) == 2; });
    EXPECT_TRUE(workflows::UnsavedStudy::findAbandoned(unsavedStudyFolder()).empty());

    scanPatientId("008");
    press(Qt::Key_Escape);
    window.page<ui::MeasurePage>().measurePatient();

    EXPECT_EQ(window.app().patient.chart()->patient.key, ada.key);
    EXPECT_THAT(banner(), HasSubstr("would disturb"));
    EXPECT_THAT(visibleText(window), HasSubstr("A resting recording is running"));
    window.showPage<ui::BaroreflexPage>();
    click("discardRest");
    submitDialog({});
    waitUntilIdle();
    EXPECT_TRUE(studies().empty());
    EXPECT_TRUE(std::filesystem::is_empty(unsavedStudyFolder()));
    EXPECT_FALSE(window.app().devices.isBusy());
    click("startRest");
    EXPECT_THAT(labelText("about"), HasSubstr("would be saved in the record of Demo, Ada"));
}

TEST_F(BaroreflexPageTest, ProtectsUnsavedInterpretation)
{
    const auto key = addStudyFor(ada, baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(1, 200)));
    openPage();
    click("reviewStudy");
    waitUntilIdle();
    find("finding").setFocus();
    type("so far");
    time.advance(21);
    await([&] { return orThrow(loadStudy(db, key, records::AccessPurpose::Refresh)).interpretation == "so far"; });

    find<QPlainTextEdit>("finding").setPlainText(QString(3000, 'x'));
    window.close();
    waitForDatabase();

    EXPECT_TRUE(window.isVisible());
    EXPECT_THAT(labelText("about"), HasSubstr("An interpretation could not be saved"));
}

TEST_F(BaroreflexPageTest, RecoversInterpretationFromDisk)
{
    const auto key = addStudyFor(ada, baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(1, 200)));
    {
        ui::InterpretationDrafts earlierRun(window.app());
        earlierRun.setText(earlierRun.makeKey({"1", "1"}), "mine", {});
    }
    orThrow(saveInterpretation(db, orThrow(loadStudy(db, key, records::AccessPurpose::Refresh)), "theirs"));

    openPage();
    click("reviewStudy");
    waitUntilIdle();

    EXPECT_EQ(find<QPlainTextEdit>("finding").toPlainText(), "theirs\n\nmine");
    time.advance(21);
    await([&] { return listPendingInterpretations(db.location()).empty(); });
    EXPECT_EQ(orThrow(loadStudy(db, key, records::AccessPurpose::Refresh)).interpretation, "theirs\n\nmine");
}

TEST_F(BaroreflexPageTest, RecoversCrashedRecordingForItsPatientOnly)
{
    const std::string text = formats::toCsv(makeRestingRecording());
    const auto leaveAbandonedRecording = [&](const records::Patient& patient) {
        const records::BaroreflexStudy study{{}, ada.key, db.now(), "nurse", clinical::Posture::Supine, "sim:", {}};
        auto file = orThrow(workflows::UnsavedStudy::begin(unsavedStudyFolder(), study, patient))->journalFile();
        orThrow(writeFile(file, text.substr(0, text.size() - 5) + std::string(100, '\0')));
        return file;
    };
    // This patient has no UID, as in a recovery file written by an earlier release.
    const auto own = leaveAbandonedRecording(makeTestPatient("007", "Demo"));
    const auto strangers = leaveAbandonedRecording(makeTestPatient("008", "Demo"));
    records::Patient formerHolder = makeTestPatient("007", "Other");
    formerHolder.uid = QUuid::createUuid();
    const auto formerHolders = leaveAbandonedRecording(formerHolder);

    reopenDatabase();
    waitUntilIdle();
    reopenDatabase();
    waitUntilIdle();

    ASSERT_EQ(studies().size(), 1);
    EXPECT_EQ(studies()[0].study.user, "nurse");
    EXPECT_THAT(studies()[0].study.remarks.toStdString(), HasSubstr("closed before"));
    EXPECT_NEAR(orThrow(loadSignals(db, studies()[0].study.key, 1)).recording->duration(), 299.996, 1e-6);
    EXPECT_FALSE(std::filesystem::exists(own));
    EXPECT_TRUE(std::filesystem::exists(strangers));
    EXPECT_TRUE(std::filesystem::exists(formerHolders));
    EXPECT_TRUE(orThrow(loadStudies(db, zoe.key)).empty());
}

TEST_F(BaroreflexPageTest, RejectsUnusableAcquisitionUnit)
{
    openPage();
    startRecording(("sphygma:" + (scratch / "absent").string()).c_str(), 2);
    waitUntilIdle();
    EXPECT_THAT(banner(), HasSubstr("absent"));
    startRecording(("replay:" + scratch.write("cuff.csv", recordSceneAsCsv(makeDefaultScene())).string()).c_str(), 2);
    waitUntilIdle();
    EXPECT_THAT(banner(), HasSubstr("requires an ECG"));
}

TEST_F(BaroreflexPageTest, SavesRecordingAsFileWithoutPatient)
{
    openPage();
    startRecording("sim:speed=max", 2);
    waitUntilIdle();

    const auto file = scratch / "data/sphygma/recordings/rest-2026-11-02-100000.csv";
    EXPECT_THAT(banner(), HasSubstr(file.string()));
    EXPECT_EQ(labelText("reflexIndex"), sensitivityText(orThrow(assess(orThrow(baroreflex::readInput(file))))));
}

TEST_F(BaroreflexPageTest, OpensWorklistStudyUnderItsPatient)
{
    addStudyFor(zoe, baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(1, 200, 10)), 200);
    const auto key =
        addStudyFor(zoe, baroreflex::BaroreflexInput::fromTable(baroreflex::oscillatingBeatTable(2, 200, 30)));
    scanPatientId("007");
    openPage();
    EXPECT_THAT(tableColumn("worklist", 2), ElementsAre(HasSubstr(nameNeedingEscapes), HasSubstr(nameNeedingEscapes)));

    find<QAbstractItemView>("worklist").setCurrentIndex(find<QAbstractItemView>("worklist").model()->index(1, 0));
    click("reviewStudy");
    waitUntilIdle();

    EXPECT_EQ(window.app().patient.chart()->patient.key, zoe.key);
    EXPECT_THAT(visibleText(window), HasSubstr("Up from"));
    EXPECT_EQ(find<ui::FigureView>("visits").figure().panels.at(0).traces.at(0).y.size(), 2);
    EXPECT_EQ(find<ui::FigureView>("response").figure().panels.at(0).traces.back().name, "16 Apr 2026");
    find("finding").setFocus();
    type("half a thought");
    press(Qt::Key_W, Qt::ControlModifier);
    waitUntilIdle();
    EXPECT_FALSE(findEvenIfHidden("reflexIndex").isVisible());
    EXPECT_EQ(orThrow(loadStudy(db, key, records::AccessPurpose::Refresh)).interpretation, "half a thought");
}

TEST_F(BaroreflexPageTest, AppliesBeatEditsOnlyToDrafts)
{
    const auto key = addStudyFor(ada, baroreflex::BaroreflexInput::fromRecording(makeRestingRecording()));
    const auto stored = [&] { return orThrow(loadStudy(db, key, records::AccessPurpose::Refresh)); };
    const auto clickInTrends = [this] {
        openPage();
        click("trendsTab");
        auto& plot = *find<ui::FigureView>("reflexTrends").findChild<QWidget*>();
        plot.grab();
        QTest::mouseClick(&plot, Qt::LeftButton, {}, {(plot.width() + 34) / 2, 60});
        waitUntilIdle();
    };
    openPage();
    click("reviewStudy");
    clickInTrends();

    auto& lanes = find<ui::MultichannelView>();
    EXPECT_TRUE(lanes.isVisible());
    EXPECT_NEAR(lanes.cursorTime(), 150, 2);
    EXPECT_THAT(stored().assessment->beats.times, testing::Contains(lanes.cursorTime()));
    viewer().exclude({100, 130});
    viewer().exclude({200, 230});
    waitUntilIdle();
    EXPECT_NEAR(toDouble(stored().assessment->beats.count(baroreflex::IntervalExclusion::None)), 278, 4);
    EXPECT_EQ(labelTextEvenIfHidden("reflexIndex"), sensitivityText(*stored().assessment));

    orThrow(signReport(db, stored(), "fine"));
    studyModel().reload();
    clickInTrends();
    viewer().exclude({10, 40});
    EXPECT_THAT(banner(), HasSubstr("cannot be edited"));
    window.app().patient.close();
    EXPECT_FALSE(viewer().viewerState().displayRecording());
}

TEST_F(BaroreflexPageTest, ShowsAssessmentOfFileWithEctopicBeats)
{
    const auto file = scratch.write("rest.csv", formats::toCsv(makeRestingRecording(6, Series{60, 150, 240})));
    const auto source = orThrow(baroreflex::readInput(file));
    const auto found = orThrow(assess(source));
    openPage();
    drop(file);
    waitUntilIdle();

    EXPECT_EQ(labelText("reflexIndex"), sensitivityText(found));
    EXPECT_THAT(tableColumn("reflexFigures", 1), testing::Contains(fmt::format("{:.1f} ms", found.variability->rmssd)));
    EXPECT_EQ(findEvenIfHidden<ui::FigureView>("reflexTrends").figure().shaded.size(), 3);
    EXPECT_THAT(saveReportAndReadText(), HasSubstr(sensitivityText(found)));
    click("reflexOptions");
    EXPECT_THAT(submitDialog({{"meanOf", "2.5"}}), HasSubstr("whole number"));
    EXPECT_EQ(submitDialog({{"meanOf", "3"}, {"threshold", "0,2"}}), "");
    waitUntilIdle();
    EXPECT_EQ(labelText("reflexIndex"),
              sensitivityText(orThrow(assess(source, {.rule = {.threshold = 0.2, .beats = 3}}))));
    click("reflexIntervals");
    EXPECT_EQ(submitDialog({{"analyseFrom", "70"}, {"analyseTo", "230"}}), "");
    waitUntilIdle();
    EXPECT_EQ(findEvenIfHidden<ui::FigureView>("reflexTrends").figure().shaded.size(), 1);
}

TEST_F(BaroreflexPageTest, AddsFileToPatientAfterConfirmation)
{
    scanPatientId("007");
    openPage();
    drop(scratch.write("short.csv", toCsv(baroreflex::oscillatingBeatTable(1, 40))));
    EXPECT_THAT(labelText("about"), HasSubstr("Demo, Ada"));
    EXPECT_TRUE(studies().empty());

    EXPECT_EQ(submitDialog({{"recordedAt", "2026-03-01 08:30"}}), "");
    waitUntilIdle();

    EXPECT_EQ(studies().at(0).study.at.date(), QDate(2026, 3, 1));
    EXPECT_THAT(visibleText(window), testing::AllOf(HasSubstr("Baroreflex sensitivity (BPRSA) not available"),
                                                    HasSubstr("too few anchor beats")));
}

TEST_F(BaroreflexPageTest, ShowsRhythmAndStripsOfStoredStudyWithoutIndex)
{
    const auto source = baroreflex::BaroreflexInput::fromRecording(
        simulator::simulateRestingRecording({.pulse = 90, .rrVariability = 0.2, .pause = 4}, 80, 1));
    const records::StudyKey study = addStudyFor(ada, source);
    openPage();
    studyModel().openStudy(study, ada.key);
    waitUntilIdle();

    EXPECT_THAT(labelText("urgentFindings"),
                testing::AllOf(HasSubstr("The longest lasts 4.0 s"), HasSubstr("Atrial fibrillation")));
    const baroreflex::BaroreflexAssessment fresh = orThrow(assess(source));
    EXPECT_EQ(studyModel().assessment()->rhythm, fresh.rhythm);
    EXPECT_EQ(studyModel().assessment()->strips.at(0).signal.values, fresh.strips.at(0).signal.values);
    click("stripsTab");
    find<QAbstractButton>("ecgStrip").click();
    waitUntilIdle();
    EXPECT_NEAR(find<ui::MultichannelView>("lanes").cursorTime(), fresh.rhythm->longestPause().from, 0.01);
}

} // namespace
} // namespace sphygma::test
