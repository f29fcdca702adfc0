#include "ui/presentation/figures/grid.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace sphygma::ui {
namespace {

/// Returns tick values at multiples of 1, 2 or 5 times a power of ten, at least `spacing` pixels apart.
std::vector<double> computeRoundTicks(AxisRange range, double pixels, double spacing)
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

std::vector<Marker> computeXAxisTicks(const Figure& figure, double pixels)
{
    if (!figure.ticks.empty()) return figure.ticks;
    std::vector<Marker> ticks;
    for (const double tick : computeRoundTicks(figure.range, pixels, pixels < 400 ? 45 : 80))
        ticks.push_back({tick, QLocale().toString(tick)});
    return ticks;
}

} // namespace

void drawGrid(QPainter& painter, const PanelFrame& frame, const Figure& figure, bool labelX, const Palette& palette)
{
    painter.setFont(makeFont(plotFontPixels));
    const auto draw = [&](const QLineF& line, const QRectF& place, Qt::Alignment alignment, const QString& label) {
        painter.setPen(palette.grid);
        painter.drawLine(line);
        painter.setPen(palette.muted);
        if (!place.isEmpty()) painter.drawText(place, static_cast<int>(alignment) | Qt::TextDontClip, label);
    };
    const QRectF& area = frame.area;
    for (const double tick : computeRoundTicks(frame.y, area.height(), area.height() < 130 ? 17 : 30)) {
        const double y = frame.mapToPixel({0, tick}).y();
        draw({area.left(), y, area.right(), y}, {area.left() - tickLabelWidth - 6, y - 10, tickLabelWidth, 20},
             Qt::AlignRight | Qt::AlignVCenter, QLocale().toString(tick));
    }
    for (const auto& [tick, label] : computeXAxisTicks(figure, area.width())) {
        const double x = frame.mapToPixel({tick, 0}).x();
        draw({x, area.top(), x, area.bottom()}, labelX ? QRectF(x - 40, area.bottom() + 4, 80, 16) : QRectF(),
             Qt::AlignCenter, label);
    }
}

} // namespace sphygma::ui
