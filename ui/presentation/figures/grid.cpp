#include "ui/presentation/figures/grid.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace sphygma::ui {
namespace {

/// Round values, at least `spacing` pixels apart.
std::vector<double> ticksOf(Range range, double pixels, double spacing)
{
    const double least = range.size() * spacing / std::max(pixels, 1.0);
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    double step = 10 * decade;
    for (const double factor : {5, 2, 1})
        if (factor * decade >= least) step = factor * decade;
    std::vector<double> ticks;
    for (auto i = std::llround(std::ceil(range.low / step)); static_cast<double>(i) * step <= range.high; ++i)
        ticks.push_back(static_cast<double>(i) * step);
    return ticks;
}

std::vector<Marker> axisTicksOf(const Figure& figure, double pixels)
{
    if (!figure.ticks.empty()) return figure.ticks;
    std::vector<Marker> ticks;
    for (const double tick : ticksOf(figure.range, pixels, pixels < 400 ? 45 : 80))
        ticks.push_back({tick, QLocale().toString(tick)});
    return ticks;
}

} // namespace

void drawGrid(QPainter& painter, const PanelFrame& frame, const Figure& figure, bool labelX, const Palette& palette)
{
    painter.setFont(fontOf(plotFontPixels));
    const auto draw = [&](const QLineF& line, const QRectF& place, Qt::Alignment alignment, const QString& label) {
        painter.setPen(palette.grid);
        painter.drawLine(line);
        painter.setPen(palette.muted);
        if (!place.isEmpty()) painter.drawText(place, static_cast<int>(alignment) | Qt::TextDontClip, label);
    };
    const QRectF& area = frame.area;
    for (const double tick : ticksOf(frame.y, area.height(), area.height() < 130 ? 17 : 30)) {
        const double y = frame.pixelOf({0, tick}).y();
        draw({area.left(), y, area.right(), y}, {area.left() - tickLabelWidth - 6, y - 10, tickLabelWidth, 20},
             Qt::AlignRight | Qt::AlignVCenter, QLocale().toString(tick));
    }
    for (const auto& [tick, label] : axisTicksOf(figure, area.width())) {
        const double x = frame.pixelOf({tick, 0}).x();
        draw({x, area.top(), x, area.bottom()}, labelX ? QRectF(x - 40, area.bottom() + 4, 80, 16) : QRectF(),
             Qt::AlignCenter, label);
    }
}

} // namespace sphygma::ui
