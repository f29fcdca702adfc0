#include "core/base/files.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "core/cuff/profile/profile_json.h"
#include "tests/ui/desktop/window.h"
#include "ui/desktop/plots/figure_view.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QComboBox>
#include <QTableView>

#include <latch>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

TEST_F(Window, ShowsReadingFromFile)
{
    EXPECT_EQ(labelText("pressure"), "–/–");
    click("primary");
    typeIntoFileDialog(scratch.write("O'Müßig <b>&.csv", recordSceneAsCsv(makeDefaultScene())));
    waitForResult();

    EXPECT_EQ(labelText("pressure"), expectedPressureText(makeDefaultScene()));
    EXPECT_NEAR(std::stod(labelText("pressure")), 120, 4);
    EXPECT_EQ(labelText("pulse"), "70");
    EXPECT_EQ(labelText("verdict"), "Good signal");
    EXPECT_EQ(labelText("title"), "O'Müßig <b>&.csv");
    EXPECT_TRUE(find("simulated").isVisible());
    EXPECT_TRUE(find<ui::FigureView>().isVisible());
    EXPECT_EQ(banner(), "");
    EXPECT_LE(window.minimumSizeHint().width(), 1366);
    EXPECT_LE(window.minimumSizeHint().height(), 700);
}

TEST_F(Window, MarksSelectedEstimate)
{
    auto& table = findEvenIfHidden<QTableView>("estimates");
    const QAbstractItemModelTester tester(table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
    click("demo");
    waitForResult();
    ASSERT_EQ(table.model()->rowCount(), 20);
    double weights = 0;
    for (int row = 0; row < 20; ++row)
        weights += table.model()->index(row, 2).data().toString().chopped(1).toDouble();
    EXPECT_NEAR(weights, 300, 2);

    const QModelIndex sap4 =
        table.model()->match(table.model()->index(0, 0), Qt::DisplayRole, "Positive part, SAP4").at(0);
    table.scrollTo(sap4);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(sap4).center());
    EXPECT_EQ(find<ui::FigureView>().figure().markers.back().label, "Positive part, SAP4");
}

TEST_F(Window, ReplacesReadingWithFailureReason)
{
    dropAndWait("good.csv", recordSceneAsCsv(makeDefaultScene()));
    simulator::CuffScenario cut = makeDefaultScene();
    cut.program = simulator::makeDeflationProgram(165, 100, 3);
    drop(scratch.write("cut.csv", recordSceneAsCsv(cut)));
    EXPECT_EQ(labelText("pressure"), "–/–") << "the previous reading is shown under the new file name";
    waitForResult();
    EXPECT_EQ(labelText("pressure"), "–/–");
    EXPECT_THAT(banner(), HasSubstr("does not reach the diastolic"));
    EXPECT_TRUE(find<ui::FigureView>().isVisible());
    EXPECT_FALSE(findEvenIfHidden("estimates").isVisible());
    click("acknowledge");
    EXPECT_EQ(banner(), "");

    dropAndWait("empty.csv", "");
    EXPECT_THAT(banner(), HasSubstr("empty.csv: The file is empty"));
    EXPECT_FALSE(findEvenIfHidden<ui::FigureView>().isVisible());
    EXPECT_FALSE(findEvenIfHidden("simulated").isVisible());
}

TEST_F(Window, KeepsLowConfidenceWarningAfterExport)
{
    simulator::CuffScenario scene = makeDefaultScene();
    scene.patient.rrVariability = 0.2;
    dropAndWait("a.csv", recordSceneAsCsv(scene));
    EXPECT_EQ(labelText("verdict"), "Low confidence");
    window.page<ui::MeasurePage>().findChild<QAction*>("svg")->trigger();
    typeIntoFileDialog(scratch / "curves");
    await([this] { return banner().contains("saved"); });
    EXPECT_THAT(banner(), HasSubstr("irregular"));
    EXPECT_THAT(readFile(scratch / "curves.svg").value(), HasSubstr("low confidence"));
}

TEST_F(Window, CancelsQueuedAnalysisOnEscape)
{
    const auto release = std::make_shared<std::latch>(1);
    pool.submit([release](const JobContext&) { release->wait(); });
    click("demo");
    EXPECT_THAT(find<QPushButton>("primary").text().toStdString(), HasSubstr("Cancel"));
    QTest::keyClick(&window, Qt::Key_Escape);
    EXPECT_FALSE(window.page<ui::MeasurePage>().isBusy());
    EXPECT_THAT(find<QPushButton>("primary").text().toStdString(), HasSubstr("Open"));
    release->count_down();
}

TEST_F(Window, AsksForMissingFileParameters)
{
    std::string table = "left,right\n";
    const Recording recording = simulator::simulateRecording(makeDefaultScene()).recording;
    for (const float sample : recording.channels[0].samples)
        table += std::to_string(sample + 30) + "," + std::to_string(sample) + "\n";
    dropAndWait("bare.csv", table);
    EXPECT_THAT(banner(), HasSubstr("sampling rate"));
    QTest::keyClicks(QApplication::focusWidget(), "250");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    waitForResult();
    EXPECT_THAT(banner(), HasSubstr("left, right"));
    QTest::keyClick(&find("channel"), Qt::Key_End);
    waitForResult();
    EXPECT_EQ(labelText("pressure"), expectedPressureText(makeDefaultScene()));
}

TEST_F(Window, ReanalysesWithProfileFromFile)
{
    cuff::Profile profile = cuff::builtInProfile(CuffKind::Shell);
    profile.falling.corrections[cuff::EstimateId::Sap1].constant = 10;
    dropAndWait("a.csv", recordSceneAsCsv(makeDefaultScene()));
    const int before = std::stoi(labelText("pressure"));
    QTest::keyClick(&find("profile"), Qt::Key_End);
    typeIntoFileDialog(scratch.write("mine.json", cuff::toJson(profile)));
    waitForResult();
    EXPECT_EQ(std::stoi(labelText("pressure")), before + 10);
    EXPECT_EQ(find<QComboBox>("profile").currentText(), "mine.json");
}

TEST_F(Window, NavigatesWaveformsByKeyboard)
{
    click("demo");
    waitForResult();
    auto& view = find<ui::FigureView>();
    const double whole = view.visibleRange().size();
    QTest::keyClick(&view, Qt::Key_Plus);
    EXPECT_NEAR(view.visibleRange().size(), whole / 2, 1e-9);
    QTest::keyClick(&view, Qt::Key_Right);
    EXPECT_THAT(labelText("readOut"), testing::ContainsRegex("24\\.[0-9] s.*pressure 1[0-9][0-9]\\.[0-9] mmHg"));
    click("showAll");
    EXPECT_EQ(view.visibleRange().size(), whole);
    click("overClamp");
    EXPECT_NEAR(view.visibleRange().high, 170, 5);
}

TEST_F(Window, RemembersDarkTheme)
{
    click("demo");
    waitForResult();
    const auto lightness = [this] { return find<ui::FigureView>().grab().toImage().pixelColor(1, 1).lightness(); };
    await([&] { return lightness() > 240; });
    click("theme");
    EXPECT_TRUE(QTest::qWaitFor([&] { return lightness() < 50; }, defaultAwaitTimeoutMs));
    EXPECT_EQ(ui::LocalSettings((scratch / "settings.ini").c_str()).theme(), ui::Theme::Dark);
}

TEST_F(Window, GivesFocusableWidgetsAccessibleNames)
{
    click("demo");
    waitForResult();
    std::set<QWidget*> visited;
    while (visited.insert(QApplication::focusWidget()).second) {
        const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(QApplication::focusWidget());
        EXPECT_FALSE(accessible->text(QAccessible::Name).isEmpty())
            << QApplication::focusWidget()->metaObject()->className();
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
    }
    for (const char* name : {"primary", "export", "estimates", "profile", "theme"})
        EXPECT_TRUE(visited.contains(&find(name))) << name;
    EXPECT_TRUE(visited.contains(&find<ui::FigureView>()));
}

} // namespace
} // namespace sphygma::test
