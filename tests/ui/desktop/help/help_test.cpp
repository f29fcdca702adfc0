#include "core/base/version.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/help/help_window.h"
#include "ui/desktop/help/manual_browser.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/presentation/text/abbreviations.h"

#include <QScrollBar>
#include <QTextBlock>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace sphygma::test {
namespace {

class HelpTest : public WindowWithDatabase {
protected:
    ui::ManualBrowser& openHelp()
    {
        window.activateWindow();
        await([this] { return QApplication::activeWindow() == &window; });
        QTest::keyClick(&window, Qt::Key_F1);
        return find<ui::ManualBrowser>();
    }

    static std::string toolTipAt(QWidget& widget, QPoint position)
    {
        QHelpEvent request(QEvent::ToolTip, position, widget.mapToGlobal(position));
        QApplication::sendEvent(&widget, &request);
        return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().toStdString();
    }
};

TEST_F(HelpTest, F1OpensGuideOfEachPage)
{
    std::set<QString> titles;
    for (ui::Page* page : window.pages()) {
        window.showPage(*page);
        const ui::ManualBrowser& manual = openHelp();
        EXPECT_GT(manual.toPlainText().size(), 500) << page->info().manualPage.toStdString();
        titles.insert(manual.toPlainText().section(u'\n', 0, 0));
    }
    EXPECT_EQ(titles.size(), window.pages().size());
}

TEST_F(HelpTest, FollowsLinkToHeading)
{
    ui::ManualBrowser& manual = openHelp();
    const QUrl guide = manual.source();
    manual.setSource(QUrl("../reference/devices.md#the-simulator"));
    EXPECT_EQ(manual.cursorForPosition({20, 10}).block().text().toStdString(), "The simulator");
    click("manualBack");
    EXPECT_EQ(manual.source(), guide);
}

TEST_F(HelpTest, ListsEveryShortcutOfTheWindow)
{
    const QList<QAction*> actions = window.findChildren<QAction*>(QRegularExpression("Command$"));
    click("help");
    click("shortcutsTab");
    const std::string listed = visibleText(find("shortcuts"));
    ASSERT_GT(actions.size(), 8);
    for (const QAction* action : actions) {
        if (action->objectName() == "pressButtonCommand") continue;
        EXPECT_THAT(listed, testing::HasSubstr(action->shortcut().toString(QKeySequence::NativeText).toStdString()));
    }
}

TEST_F(HelpTest, AboutBoxNamesCommit)
{
    click("help");
    click("aboutTab");
    EXPECT_THAT(visibleText(find("aboutBox")), testing::HasSubstr(version()));
}

TEST_F(HelpTest, ExplainsPlotLabels)
{
    dropAndWait("ramp.csv", recordSceneAsCsv(makeDefaultScene()));
    auto& plot = find<ui::FigureView>();
    const QPoint inLastPanel(100, plot.height() - 60);
    await([&] { return !toolTipAt(plot, inLastPanel).empty(); });
    EXPECT_THAT(toolTipAt(plot, inLastPanel), testing::HasSubstr("TPW: pulsation power"));
}

TEST_F(HelpTest, ExplainsLabelText)
{
    QLabel label("Baroreflex sensitivity (BPRSA)", &window);
    label.show();
    EXPECT_THAT(toolTipAt(label, {2, 2}), testing::HasSubstr("BPRSA: bivariate phase-rectified signal averaging"));
}

TEST(AbbreviationsTest, MatchesWholeWordsInContext)
{
    using enum ui::Abbreviations::Context;
    EXPECT_EQ(ui::Abbreviations::explain("SAP1**", Text).size(), 1);
    EXPECT_EQ(ui::Abbreviations::explain("PATIENT, vitamin D at 3 PM", Text).size(), 0);
    EXPECT_EQ(ui::Abbreviations::explain("PM PK D", Plot).size(), 3);
}

} // namespace
} // namespace sphygma::test
