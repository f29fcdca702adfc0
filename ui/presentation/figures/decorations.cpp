#include "ui/presentation/figures/decorations.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <ranges>

namespace sphygma::ui {
namespace {

constexpr double swatchWidth = 16;

QColor resolveTraceColor(TraceColor ink, const Palette& palette)
{
    switch (ink) {
    case TraceColor::Text: return palette.text;
    case TraceColor::Muted: return palette.muted;
    case TraceColor::Teal: return palette.teal;
    case TraceColor::Violet: return palette.violet;
    case TraceColor::Accent: break;
    }
    return palette.accent;
}

void drawSwatch(QPainter& painter, QPointF centre, const PlotTrace& trace, const Palette& palette)
{
    const QPen pen = tracePen(trace, palette);
    painter.setPen(pen);
    if (trace.isScatter())
        drawScatterPoint(painter, centre, trace.style, palette);
    else
        painter.drawLine(centre - QPointF(swatchWidth / 2, 0), centre + QPointF(swatchWidth / 2, 0));
}

/// Places a label beside its marker line at the bottom of the panel, on the first side and row that is free.
QRectF placeLabel(double x, QSizeF size, const QRectF& area, std::span<const QRectF> taken, bool preferLeft)
{
    QRectF place({}, size);
    for (int row = 0; row < 4; ++row) {
        for (const bool left : {preferLeft, !preferLeft}) {
            place.moveBottomLeft({left ? x - size.width() - 3 : x + 3, area.bottom() - 8 - row * (size.height() + 1)});
            const bool free =
                std::ranges::none_of(taken, [&place](const QRectF& other) { return other.intersects(place); });
            if (free && place.left() >= area.left() && place.right() <= area.right()) return place;
        }
    }
    return place;
}

void drawMarkerLabels(QPainter& painter, const PanelFrame& frame, std::vector<Marker> markers, const Palette& palette)
{
    painter.setFont(makeFont(plotFontPixels, QFont::DemiBold));
    std::ranges::sort(markers, {}, &Marker::x);
    std::vector<QRectF> taken;
    for (const Marker& marker : markers) {
        if (marker.x < frame.x.low || marker.x > frame.x.high) continue;
        const QString label = painter.fontMetrics().elidedText(marker.label, Qt::ElideRight, 220);
        const QSizeF size(painter.fontMetrics().horizontalAdvance(label) + 8, painter.fontMetrics().height() + 2);
        taken.push_back(placeLabel(frame.mapToPixel({marker.x, 0}).x(), size, frame.area, taken, taken.empty()));
        // The background is translucent so that a data point under the label stays visible.
        QColor background = palette.card;
        background.setAlphaF(0.6F);
        painter.fillRect(taken.back(), background);
        painter.setPen(palette.text);
        painter.drawText(taken.back(), Qt::AlignCenter, label);
    }
}

void drawShadedRanges(QPainter& painter, const PanelFrame& frame, std::span<const AxisRange> ranges,
                      const Palette& palette)
{
    QColor grey = palette.muted;
    grey.setAlpha(44);
    for (const AxisRange range : ranges)
        painter.fillRect(
            QRectF(frame.mapToPixel({range.low, frame.y.high}), frame.mapToPixel({range.high, frame.y.low})), grey);
}

void drawUncertainty(QPainter& painter, const PanelFrame& frame, const PlotTrace& trace, const Palette& palette)
{
    constexpr QPointF cap(3, 0);
    QPolygonF band;
    painter.setPen(trace.isScatter() ? tracePen(trace, palette) : Qt::NoPen);
    painter.setBrush(traceFillColor(trace, palette));
    for (qsizetype i = 0; i <= trace.yError.size(); ++i) {
        if (i == trace.yError.size() || std::isnan(trace.y[i] + trace.yError[i])) {
            if (!trace.isScatter() && !band.isEmpty()) painter.drawPolygon(std::exchange(band, {}));
            continue;
        }
        const QPointF top = frame.mapToPixel({trace.x[i], trace.y[i] + trace.yError[i]});
        const QPointF bottom = frame.mapToPixel({trace.x[i], trace.y[i] - trace.yError[i]});
        if (trace.isScatter())
            painter.drawLines(QList<QLineF>{{top, bottom}, {top - cap, top + cap}, {bottom - cap, bottom + cap}});
        band.append(top);
        band.prepend(bottom);
    }
}

} // namespace

QPen tracePen(const PlotTrace& trace, const Palette& palette)
{
    // Qt draws a pen of width 1 one device pixel wide, which is faint at 200 %.
    const bool fine = trace.style == TraceStyle::ThinLine || trace.isScatter();
    return {resolveTraceColor(trace.color, palette), fine ? 1.1 : 1.7,
            trace.style == TraceStyle::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

QColor traceFillColor(const PlotTrace& trace, const Palette& palette)
{
    QColor fill = resolveTraceColor(trace.color, palette);
    fill.setAlpha(34);
    return fill;
}

void drawScatterPoint(QPainter& painter, QPointF centre, TraceStyle stroke, const Palette& palette)
{
    if (stroke == TraceStyle::Crosses) {
        painter.drawLine(centre - QPointF(3, 3), centre + QPointF(3, 3));
        painter.drawLine(centre - QPointF(3, -3), centre + QPointF(3, -3));
        return;
    }
    if (stroke == TraceStyle::Triangles) {
        painter.setBrush(palette.card);
        painter.drawPolygon(QPolygonF({{0, -4}, {4, 3}, {-4, 3}}).translated(centre));
        return;
    }
    painter.setBrush(stroke == TraceStyle::Rings ? QBrush() : painter.pen().color());
    painter.drawEllipse(centre, scatterRadius(stroke), scatterRadius(stroke));
}

double scatterRadius(TraceStyle scatter)
{
    return scatter == TraceStyle::Dots ? 1.4 : 2.8;
}

QColor severityTextColor(clinical::Severity severity, const Palette& palette)
{
    return std::array{palette.muted, palette.caution, palette.alarm, palette.alarm}.at(
        static_cast<std::size_t>(severity));
}

QColor severityBackgroundColor(clinical::Severity severity, const Palette& palette)
{
    const auto level = static_cast<std::size_t>(severity);
    QColor tint = std::array{palette.card, palette.cautionSoft, palette.alarmSoft, palette.alarmSoft}.at(level);
    tint.setAlpha(std::array{0, 150, 130, 255}.at(level));
    return tint;
}

void drawZoneLabels(QPainter& painter, const PanelFrame& frame, const Panel& panel, const Palette& palette)
{
    painter.setFont(makeFont(plotFontPixels - 1));
    const double height = painter.fontMetrics().capHeight() + 3;
    double free = frame.area.bottom() + height / 2;
    for (const Zone& zone : panel.zones) {
        const double bottom = std::min(frame.mapToPixel({0, (zone.y.low + zone.y.high) / 2}).y() + height / 2, free);
        free = bottom - height;
        if (bottom < frame.area.top()) break;
        painter.setPen(severityTextColor(zone.severity, palette));
        painter.drawText(QRectF(frame.area.right() + 8, free, zoneLabelWidth - 8, height),
                         Qt::AlignVCenter | Qt::TextDontClip,
                         painter.fontMetrics().elidedText(zone.label, Qt::ElideRight, zoneLabelWidth - 8));
    }
}

QPointF PanelFrame::mapToPixel(QPointF point) const
{
    return {area.left() + (point.x() - x.low) / x.size() * area.width(),
            area.bottom() - (point.y() - y.low) / y.size() * area.height()};
}

void drawPanelHeader(QPainter& painter, const QRectF& area, const Panel& panel, const Palette& palette)
{
    const QString title = titleWithUnit(panel.title, panel.unit);
    painter.setFont(makeFont(plotFontPixels + 2, QFont::DemiBold));
    painter.setPen(palette.text);
    // Elide in the middle so that the unit at the end of the title stays readable.
    painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter,
                     QFontMetricsF(painter.font()).elidedText(title, Qt::ElideMiddle, area.width()));
    const double titleEnd = area.left() + painter.fontMetrics().horizontalAdvance(title) + swatchWidth;
    if (panel.traces.size() > 1)
        drawLegend(painter, area.adjusted(titleEnd - area.left(), 0, 0, 0), panel.traces, palette);
}

void drawLegend(QPainter& painter, const QRectF& area, const std::vector<PlotTrace>& traces, const Palette& palette)
{
    painter.setFont(makeFont(plotFontPixels));
    double right = area.right();
    for (const PlotTrace& trace : std::views::reverse(traces)) {
        if (!trace.inLegend) continue;
        const double left = right - painter.fontMetrics().horizontalAdvance(trace.name);
        if (left - swatchWidth < area.left()) break;
        painter.setPen(palette.muted);
        painter.drawText(QRectF(left, area.top(), right - left + 2, area.height()), Qt::AlignVCenter, trace.name);
        drawSwatch(painter, {left - (trace.isScatter() ? 8 : 5 + swatchWidth / 2), area.center().y()}, trace, palette);
        right = left - swatchWidth - 18;
    }
}

void drawAnnotations(QPainter& painter, const PanelFrame& frame, const Figure& figure, std::size_t panel,
                     const Palette& palette)
{
    painter.save();
    painter.setClipRect(frame.area);
    drawShadedRanges(painter, frame, figure.shaded, palette);
    for (const PlotTrace& trace : figure.panels[panel].traces)
        drawUncertainty(painter, frame, trace, palette);
    painter.setPen(QPen(palette.muted, 1, Qt::DashLine));
    for (const Marker& marker : figure.markers) {
        const double x = frame.mapToPixel({marker.x, 0}).x();
        painter.drawLine(QLineF(x, frame.area.top(), x, frame.area.bottom()));
    }
    if (panel == 0) drawMarkerLabels(painter, frame, figure.markers, palette);

    painter.setClipRect(frame.area.adjusted(0, -6, 0, 6));
    painter.setPen(QPen(palette.card, 1.5));
    painter.setBrush(palette.text);
    for (const QPointF point : figure.panels[panel].points)
        painter.drawEllipse(frame.mapToPixel(point), 4.5, 4.5);
    painter.restore();
}

QString titleWithUnit(const QString& title, const QString& unit)
{
    if (unit.isEmpty()) return title;
    return QCoreApplication::translate("sphygma::ui::Figure", "%1, %2", "a quantity and its unit").arg(title, unit);
}

} // namespace sphygma::ui
