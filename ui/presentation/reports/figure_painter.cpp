#include "ui/presentation/reports/figure_painter.h"

#include "core/base/version.h"
#include "ui/presentation/figures/grid.h"
#include "ui/presentation/text/formatter.h"

#include <QPainter>

#include <cmath>

namespace sphygma::ui {
namespace {

constexpr double axisHeight = 42;

/// Draws the text at the top of `area`, and moves the top of `area` below it.
void drawTextAtTop(QPainter& painter, QRectF& area, const QString& text, const QFont& font, const QColor& colour)
{
    painter.setFont(font);
    painter.setPen(colour);
    QRectF used;
    painter.drawText(area, Qt::TextWordWrap, text, &used);
    area.setTop(used.bottom() + 5);
}

/// Maps a trace to pixel coordinates and splits it into polylines at each NaN.
std::vector<QPolygonF> toPolylines(const PlotTrace& trace, const PanelFrame& frame)
{
    std::vector<QPolygonF> runs(1);
    for (qsizetype i = 0; i < trace.x.size(); ++i) {
        if (!std::isnan(trace.y[i]))
            runs.back().append(frame.mapToPixel({trace.x[i], trace.y[i]}));
        else if (!runs.back().isEmpty())
            runs.emplace_back();
    }
    if (runs.back().isEmpty()) runs.pop_back();
    return runs;
}

void drawTrace(QPainter& painter, const PanelFrame& frame, const PlotTrace& trace, const Palette& palette)
{
    for (const QPolygonF& run : toPolylines(trace, frame)) {
        if (trace.style == TraceStyle::Filled) {
            const double zero = frame.mapToPixel({0, 0}).y();
            painter.setPen(Qt::NoPen);
            painter.setBrush(traceFillColor(trace, palette));
            painter.drawPolygon(QPolygonF(run) << QPointF(run.back().x(), zero) << QPointF(run.front().x(), zero));
        }
        painter.setPen(tracePen(trace, palette));
        if (!trace.isScatter()) painter.drawPolyline(run);
        for (qsizetype i = 0; trace.isScatter() && i < run.size(); ++i)
            drawScatterPoint(painter, run[i], trace.style, palette);
    }
}

} // namespace

void paintPanels(QPainter& painter, const QRectF& area, const Figure& figure, const Palette& palette)
{
    double weights = 0;
    for (const Panel& panel : figure.panels)
        weights += panel.weight;
    const double plotted = area.height() - (figure.ticks.empty() ? axisHeight : axisHeight / 2) -
                           panelHeaderHeight * static_cast<double>(figure.panels.size());

    const bool zoned = std::ranges::any_of(figure.panels, [](const Panel& panel) { return !panel.zones.empty(); });
    double top = area.top();
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel& panel = figure.panels[i];
        drawPanelHeader(painter, {area.left(), top, area.width(), panelHeaderHeight}, panel, palette);
        const QRectF plot(area.left() + tickLabelWidth, top + panelHeaderHeight,
                          area.width() - tickLabelWidth - (zoned ? zoneLabelWidth : 0),
                          plotted * panel.weight / weights);
        const PanelFrame frame{plot, figure.range, panel.range()};
        for (const Zone& zone : panel.zones)
            painter.fillRect(
                QRectF(frame.mapToPixel({frame.x.low, zone.y.high}), frame.mapToPixel({frame.x.high, zone.y.low})),
                severityBackgroundColor(zone.severity, palette));
        drawZoneLabels(painter, frame, panel, palette);
        drawGrid(painter, frame, figure, i + 1 == figure.panels.size(), palette);
        painter.setClipRect(plot);
        for (const PlotTrace& trace : panel.traces)
            drawTrace(painter, frame, trace, palette);
        painter.setClipping(false);
        drawAnnotations(painter, frame, figure, i, palette);
        top = plot.bottom();
    }
    painter.setFont(makeFont(plotFontPixels));
    painter.setPen(palette.muted);
    if (figure.ticks.empty())
        painter.drawText(area, Qt::AlignHCenter | Qt::AlignBottom, titleWithUnit(figure.axisTitle, figure.axisUnit));
}

void paintReportPanels(QPainter& painter, const QRectF& area, const Figure& figure)
{
    constexpr double shrink = 0.8;
    if (figure.panels.empty()) return;
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(shrink, shrink);
    paintPanels(painter, QRectF({}, area.size() / shrink), figure, themePalette(Theme::Light));
    painter.restore();
}

void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure, const Palette& palette)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(area, palette.card);
    QRectF rest = area.adjusted(32, 24, -32, -18);
    drawTextAtTop(painter, rest, figure.heading, makeFont(26, QFont::Bold), palette.text);
    drawTextAtTop(painter, rest, figure.subheading, makeFont(14), palette.muted);
    for (const QString& note : figure.notes.mid(0, 6))
        drawTextAtTop(painter, rest, note, makeFont(13), palette.text);

    painter.setFont(makeFont(plotFontPixels - 1));
    painter.setPen(palette.muted);
    painter.drawText(rest, Qt::AlignLeft | Qt::AlignBottom,
                     QCoreApplication::translate("sphygma::ui::Figure", "Sphygma %1. Not a certified medical device.")
                         .arg(Formatter::releaseNumber(version())));
    if (!figure.panels.empty()) paintPanels(painter, rest.adjusted(0, 6, 0, -16), figure, palette);
}

} // namespace sphygma::ui
