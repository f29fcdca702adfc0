#include "tests/ui/desktop/ward.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/widgets/style.h"

namespace sphygma::test {
namespace {

using Themes = Ward;

bool showsColour(QWidget& widget, const QColor& colour)
{
    const QImage picture = widget.grab().toImage();
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; x < picture.width(); ++x)
            if (picture.pixel(x, y) == colour.rgb()) return true;
    return false;
}

void awaitPlotIn(ui::Theme theme, QWidget& plot)
{
    await([&] { return plot.grab().toImage().pixel(1, 1) == themePalette(theme).card.rgb(); });
}

TEST_F(Themes, APlotFollowsEachSwitch)
{
    click("demo");
    waitForResult();
    auto& plot = find<ui::FigureView>();
    for (const ui::Theme theme : {ui::Theme::Dark, ui::Theme::Light}) {
        const QColor oldInk = themePalette(ui::currentTheme()).accent;
        await([&] { return showsColour(plot, oldInk); });
        click("theme");
        awaitPlotIn(theme, plot);
        await([&] { return showsColour(plot, themePalette(theme).accent); });
        EXPECT_FALSE(showsColour(plot, oldInk));
    }
}

TEST_F(Themes, APlotThatWasHiddenDuringTheSwitchFollowsIt)
{
    click("theme");
    click("demo");
    waitForResult();
    awaitPlotIn(ui::Theme::Dark, find<ui::FigureView>());
}

TEST_F(Themes, APlotMadeAfterTheSwitchHasTheNewTheme)
{
    click("theme");
    ui::FigureView plot;
    plot.resize(400, 300);
    plot.show();
    awaitPlotIn(ui::Theme::Dark, plot);
}

TEST_F(Themes, IconsAreDrawnInTheNewColours)
{
    QWidget& page = find("page");
    ASSERT_TRUE(showsColour(page, themePalette(ui::Theme::Light).accent));
    click("theme");
    EXPECT_FALSE(showsColour(page, themePalette(ui::Theme::Light).accent));
    EXPECT_EQ(find<QPushButton>("theme").text().trimmed(), "Light theme");
}

} // namespace
} // namespace sphygma::test
