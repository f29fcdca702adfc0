#include "app/records/baroreflex/study_signals.h"
#include "core/formats/text/table_writer.h"
#include "tests/core/baroreflex/tables.h"
#include "tests/support/reflex_scores.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/baroreflex/baroreflex_page.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/monitoring/viewer/multichannel_view.h"
#include "ui/desktop/plots/figure_view.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QSpinBox>

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Baroreflex : public Ward {
protected:
    void SetUp() override
    {
        qputenv("XDG_DATA_HOME", (scratch / "data").c_str());
        Ward::SetUp();
    }

    void go()
    {
        window.showPage<ui::BaroreflexPage>();
        finish();
    }

    void finish()
    {
        await([this] {
            return !window.page<ui::BaroreflexPage>().isBusy() && !window.app().database.isBusy() && !viewer().isBusy();
        });
        settle();
    }

    ui::RecordingDocument& viewer() { return window.page<ui::MonitorPage>().document(); }
    ui::BaroreflexStudyModel& shown() { return window.page<ui::BaroreflexPage>().studyModel(); }
    std::vector<records::StudyEntry> studies() { return sure(loadStudies(db, ada.key)); }
    std::filesystem::path unfiled() const { return workflows::UnsavedStudy::folderFor(db.location()); }

    static std::string indexIn(const baroreflex::BaroreflexAssessment& found)
    {
        return fmt::format("{:.2f} ms", found.response.value().indexMs.value);
    }

    records::StudyKey addFor(const records::Patient& patient, const baroreflex::BaroreflexInput& source,
                             int daysAgo = 0)
    {
        const records::BaroreflexStudy study{{}, patient.key, db.now().addDays(-daysAgo), {}, {}, {}, {}};
        return sure(addStudy(
            db, {study, source, std::make_shared<const baroreflex::BaroreflexAssessment>(sure(assess(source)))}));
    }

    void startRecording(const char* box, int minutes)
    {
        settings.setAcquisitionUnit(box);
        find<QSpinBox>("restMinutes").setValue(minutes);
        click("startRest");
    }

    void chooseFromMore(const char* action)
    {
        emit find<QPushButton>("reflexMore").menu()->aboutToShow();
        find<QAction>(action).trigger();
    }

    std::string savedReport()
    {
        click("nextStep");
        typeIntoFileDialog(scratch / "report.pdf");
        await([this] { return banner().contains("Saved as"); });
        return textOfPdf(scratch / "report.pdf");
    }
};

TEST_F(Baroreflex, ARecordingGoesFromTheBoxToASignedReport)
{
    scan("007");
    go();
    EXPECT_EQ(find<QSpinBox>("restMinutes").value(), 10);
    startRecording("", 2);
    finish();

    const records::StudyKey key = studies().at(0).study.key;
    const baroreflex::BaroreflexInput stored = sure(loadSignals(db, key, 1));
    EXPECT_EQ(stored.recording->duration(), 120);
    EXPECT_EQ(textOf("reflexIndex"), indexIn(sure(assess(stored))));
    EXPECT_TRUE(std::filesystem::is_empty(unfiled()));
    click("nextStep");
    EXPECT_THAT(banner(), HasSubstr("Write the finding first"));
    type("Preserved <b>");
    click("nextStep");
    EXPECT_EQ(submit({}), "");
    finish();

    EXPECT_THAT(textOf("studyState"), HasSubstr("Signed by"));
    EXPECT_TRUE(find<QPlainTextEdit>("finding").isReadOnly());
    EXPECT_THAT(savedReport(),
                testing::AllOf(HasSubstr("Preserved <b>"), HasSubstr(textOf("reflexIndex")), HasSubstr("Demo, Ada")));
    chooseFromMore("correctReport");
    EXPECT_EQ(submit({{"reason", "too brief"}}), "");
    finish();
    EXPECT_EQ(textOf("studyState"), "Version 2, not yet signed");
}

TEST_F(Baroreflex, WhileItRecordsItCountsBeatsWritesToDiskAndKeepsThePatientAndTheCuffAway)
{
    scan("007");
    go();
    startRecording("sim:speed=20", 200);
    await([this] { return find<QLabel>("usableBeats").text().section(' ', 0, 0).toInt() > 15; });
    EXPECT_EQ(textOf("ecgQuality"), "ECG: good");
    EXPECT_EQ(textOf("pulseQuality"), "Pulse: good");
    await([this] { return std::ranges::distance(std::filesystem::directory_iterator(unfiled())) == 2; });
    EXPECT_TRUE(workflows::UnsavedStudy::findAbandoned(unfiled()).empty());

    scan("008");
    press(Qt::Key_Escape);
    window.page<ui::MeasurePage>().measurePatient();

    EXPECT_EQ(window.app().patient.chart()->patient.key, ada.key);
    EXPECT_THAT(banner(), HasSubstr("would disturb"));
    EXPECT_THAT(wordsIn(window), HasSubstr("A resting recording is running"));
    window.showPage<ui::BaroreflexPage>();
    click("discardRest");
    submit({});
    finish();
    EXPECT_TRUE(studies().empty());
    EXPECT_TRUE(std::filesystem::is_empty(unfiled()));
    EXPECT_FALSE(window.app().devices.isBusy());
    click("startRest");
    EXPECT_THAT(textOf("about"), HasSubstr("would be filed for Demo, Ada"));
}

TEST_F(Baroreflex, AFindingIsSavedWhileItIsTypedAndTheWindowAsksBeforeItLosesOne)
{
    const auto key = addFor(ada, baroreflex::BaroreflexInput::fromTable(baroreflex::swayingTable(1, 200)));
    go();
    click("reviewStudy");
    finish();
    find("finding").setFocus();
    type("so far");
    time.advance(21);
    await([&] { return sure(loadStudy(db, key, records::AccessPurpose::Refresh)).interpretation == "so far"; });

    find<QPlainTextEdit>("finding").setPlainText(QString(3000, 'x'));
    window.close();
    settle();

    EXPECT_TRUE(window.isVisible());
    EXPECT_THAT(textOf("about"), HasSubstr("A finding could not be saved"));
}

TEST_F(Baroreflex, WhatACrashLeftIsFiledOnceAndNeverUnderAnotherPatient)
{
    const std::string text = formats::toCsv(restingRecording());
    const auto leave = [&](const records::Patient& patient) {
        const records::BaroreflexStudy study{{}, ada.key, db.now(), "nurse", clinical::Posture::Supine, "sim:", {}};
        auto file = sure(workflows::UnsavedStudy::begin(unfiled(), study, patient))->journalFile();
        sure(writeFile(file, text.substr(0, text.size() - 5) + std::string(100, '\0')));
        return file;
    };
    // With no uid, as in an older ticket.
    const auto own = leave(patientNamed("007", "Demo"));
    const auto strangers = leave(patientNamed("008", "Demo"));
    records::Patient formerHolder = patientNamed("007", "Other");
    formerHolder.uid = QUuid::createUuid();
    const auto formerHolders = leave(formerHolder);

    reopen();
    finish();
    reopen();
    finish();

    ASSERT_EQ(studies().size(), 1);
    EXPECT_EQ(studies()[0].study.user, "nurse");
    EXPECT_THAT(studies()[0].study.remarks.toStdString(), HasSubstr("closed before"));
    EXPECT_NEAR(sure(loadSignals(db, studies()[0].study.key, 1)).recording->duration(), 299.996, 1e-6);
    EXPECT_FALSE(std::filesystem::exists(own));
    EXPECT_TRUE(std::filesystem::exists(strangers));
    EXPECT_TRUE(std::filesystem::exists(formerHolders));
    EXPECT_TRUE(sure(loadStudies(db, zoe.key)).empty());
}

TEST_F(Baroreflex, WithoutAPatientTheRecordingIsKeptAsAFileAndWithoutABoxThereIsNone)
{
    go();
    startRecording(("sphygma:" + (scratch / "absent").string()).c_str(), 2);
    finish();
    EXPECT_THAT(banner(), HasSubstr("absent"));
    startRecording(("replay:" + scratch.write("cuff.csv", csvOf(plainScene())).string()).c_str(), 2);
    finish();
    EXPECT_THAT(banner(), HasSubstr("needs an ECG"));

    startRecording("sim:speed=max", 2);
    finish();

    const auto file = scratch / "data/sphygma/recordings/rest-2026-11-02-100000.csv";
    EXPECT_THAT(banner(), HasSubstr(file.string()));
    EXPECT_EQ(textOf("reflexIndex"), indexIn(sure(assess(sure(baroreflex::readInput(file))))));
}

TEST_F(Baroreflex, TheWorklistOpensAStudyUnderItsOwnPatientWithEarlierVisitsAndKeepsADraft)
{
    addFor(zoe, baroreflex::BaroreflexInput::fromTable(baroreflex::swayingTable(1, 200, 10)), 200);
    const auto key = addFor(zoe, baroreflex::BaroreflexInput::fromTable(baroreflex::swayingTable(2, 200, 30)));
    scan("007");
    go();
    EXPECT_THAT(columnOf("worklist", 2), ElementsAre(HasSubstr(awkwardName), HasSubstr(awkwardName)));

    find<QAbstractItemView>("worklist").setCurrentIndex(find<QAbstractItemView>("worklist").model()->index(1, 0));
    click("reviewStudy");
    finish();

    EXPECT_EQ(window.app().patient.chart()->patient.key, zoe.key);
    EXPECT_THAT(wordsIn(window), HasSubstr("Up from"));
    EXPECT_EQ(find<ui::FigureView>("visits").figure().panels.at(0).traces.at(0).y.size(), 2);
    EXPECT_EQ(find<ui::FigureView>("response").figure().panels.at(0).traces.back().name, "16 Apr 2026");
    find("finding").setFocus();
    type("half a thought");
    press(Qt::Key_W, Qt::ControlModifier);
    finish();
    EXPECT_FALSE(findEvenIfHidden("reflexIndex").isVisible());
    EXPECT_EQ(sure(loadStudy(db, key, records::AccessPurpose::Refresh)).interpretation, "half a thought");
}

TEST_F(Baroreflex, AClickShowsTheBeatAndACorrectionThereChangesADraftButNoSignedReport)
{
    const auto key = addFor(ada, baroreflex::BaroreflexInput::fromRecording(restingRecording()));
    const auto stored = [&] { return sure(loadStudy(db, key, records::AccessPurpose::Refresh)); };
    const auto clickInTrends = [this] {
        go();
        click("trendsTab");
        auto& plot = *find<ui::FigureView>("reflexTrends").findChild<QWidget*>();
        plot.grab();
        QTest::mouseClick(&plot, Qt::LeftButton, {}, {(plot.width() + 34) / 2, 60});
        finish();
    };
    go();
    click("reviewStudy");
    clickInTrends();

    auto& lanes = find<ui::MultichannelView>();
    EXPECT_TRUE(lanes.isVisible());
    EXPECT_NEAR(lanes.cursorTime(), 150, 2);
    EXPECT_THAT(stored().assessment->beats.times, testing::Contains(lanes.cursorTime()));
    viewer().exclude({100, 130});
    viewer().exclude({200, 230});
    finish();
    EXPECT_NEAR(toDouble(stored().assessment->beats.count(baroreflex::IntervalExclusion::None)), 278, 4);
    EXPECT_EQ(textEvenIfHidden("reflexIndex"), indexIn(*stored().assessment));

    sure(signReport(db, stored(), "fine"));
    shown().reload();
    clickInTrends();
    viewer().exclude({10, 40});
    EXPECT_THAT(banner(), HasSubstr("stay as they are"));
    window.app().patient.close();
    EXPECT_FALSE(viewer().viewerState().displayRecording());
}

TEST_F(Baroreflex, AFileWithThreeEctopicBeatsGivesTheNumbersOfItsAssessmentUnderAnyOptions)
{
    const auto file = scratch.write("rest.csv", formats::toCsv(restingRecording(6, Series{60, 150, 240})));
    const auto source = sure(baroreflex::readInput(file));
    const auto found = sure(assess(source));
    go();
    drop(file);
    finish();

    EXPECT_EQ(textOf("reflexIndex"), indexIn(found));
    EXPECT_THAT(columnOf("reflexFigures", 1), testing::Contains(fmt::format("{:.1f} ms", found.variability->rmssd)));
    EXPECT_EQ(findEvenIfHidden<ui::FigureView>("reflexTrends").figure().shaded.size(), 3);
    EXPECT_THAT(savedReport(), HasSubstr(indexIn(found)));
    click("reflexOptions");
    EXPECT_THAT(submit({{"meanOf", "2.5"}}), HasSubstr("whole number"));
    EXPECT_EQ(submit({{"meanOf", "3"}, {"threshold", "0,2"}}), "");
    finish();
    EXPECT_EQ(textOf("reflexIndex"), indexIn(sure(assess(source, {.rule = {.threshold = 0.2, .beats = 3}}))));
}

TEST_F(Baroreflex, AFileIsAddedToTheOpenPatientOnlyWhenConfirmedAndARefusalSaysWhy)
{
    scan("007");
    go();
    drop(scratch.write("short.csv", toCsv(baroreflex::swayingTable(1, 40))));
    EXPECT_THAT(textOf("about"), HasSubstr("Demo, Ada"));
    EXPECT_TRUE(studies().empty());

    EXPECT_EQ(submit({{"recordedAt", "2026-03-01 08:30"}}), "");
    finish();

    EXPECT_EQ(studies().at(0).study.at.date(), QDate(2026, 3, 1));
    EXPECT_THAT(wordsIn(window), testing::AllOf(HasSubstr("No BPRSA index"), HasSubstr("too few anchors")));
}

} // namespace
} // namespace sphygma::test
