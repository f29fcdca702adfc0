#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/widgets/style.h"

namespace sphygma::test {
namespace {

using ThemeTest = WindowWithDatabase;

bool containsColor(QWidget& widget, const QColor& color)
{
    const QImage picture = widget.grab().toImage();
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; x < picture.width(); ++x)
            if (picture.pixel(x, y) == color.rgb()) return true;
    return false;
}

void waitForPlotTheme(ui::Theme theme, QWidget& plot)
{
    await([&] { return plot.grab().toImage().pixel(1, 1) == themePalette(theme).card.rgb(); });
}

TEST_F(ThemeTest, RecolorsPlotOnEachSwitch)
{
    click("demo");
    waitForResult();
    auto& plot = find<ui::FigureView>();
    for (const ui::Theme theme : {ui::Theme::Dark, ui::Theme::Light}) {
        const QColor oldAccent = themePalette(ui::currentTheme()).accent;
        await([&] { return containsColor(plot, oldAccent); });
        click("theme");
        waitForPlotTheme(theme, plot);
        await([&] { return containsColor(plot, themePalette(theme).accent); });
        EXPECT_FALSE(containsColor(plot, oldAccent));
    }
}

TEST_F(ThemeTest, RecolorsPlotHiddenDuringSwitch)
{
    click("theme");
    click("demo");
    waitForResult();
    waitForPlotTheme(ui::Theme::Dark, find<ui::FigureView>());
}

TEST_F(ThemeTest, AppliesToPlotCreatedAfterSwitch)
{
    click("theme");
    ui::FigureView plot;
    plot.resize(400, 300);
    plot.show();
    waitForPlotTheme(ui::Theme::Dark, plot);
}

TEST_F(ThemeTest, RecolorsIcons)
{
    QWidget& page = find("page");
    ASSERT_TRUE(containsColor(page, themePalette(ui::Theme::Light).accent));
    click("theme");
    EXPECT_FALSE(containsColor(page, themePalette(ui::Theme::Light).accent));
    EXPECT_EQ(find<QPushButton>("theme").text().trimmed(), "Light theme");
}

} // namespace
} // namespace sphygma::test
