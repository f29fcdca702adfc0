#include "ui/presentation/figures/decorations.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <ranges>

namespace sphygma::ui {
namespace {

constexpr double swatchWidth = 16;

QColor colourOf(Ink ink, const Palette& palette)
{
    switch (ink) {
    case Ink::Text: return palette.text;
    case Ink::Muted: return palette.muted;
    case Ink::Teal: return palette.teal;
    case Ink::Violet: return palette.violet;
    case Ink::Accent: break;
    }
    return palette.accent;
}

void drawSwatch(QPainter& painter, QPointF centre, const Trace& trace, const Palette& palette)
{
    const QPen pen = penOf(trace, palette);
    painter.setPen(pen);
    if (trace.isScatter())
        drawScatterPoint(painter, centre, trace.stroke, palette);
    else
        painter.drawLine(centre - QPointF(swatchWidth / 2, 0), centre + QPointF(swatchWidth / 2, 0));
}

/// Beside its line at the panel's foot: on the first side and row that is free.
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
    painter.setFont(fontOf(plotFontPixels, QFont::DemiBold));
    std::ranges::sort(markers, {}, &Marker::x);
    std::vector<QRectF> taken;
    for (const Marker& marker : markers) {
        if (marker.x < frame.x.low || marker.x > frame.x.high) continue;
        const QString label = painter.fontMetrics().elidedText(marker.label, Qt::ElideRight, 220);
        const QSizeF size(painter.fontMetrics().horizontalAdvance(label) + 8, painter.fontMetrics().height() + 2);
        taken.push_back(placeLabel(frame.pixelOf({marker.x, 0}).x(), size, frame.area, taken, taken.empty()));
        // A point beneath must show through.
        QColor veil = palette.card;
        veil.setAlphaF(0.6F);
        painter.fillRect(taken.back(), veil);
        painter.setPen(palette.text);
        painter.drawText(taken.back(), Qt::AlignCenter, label);
    }
}

void drawShade(QPainter& painter, const PanelFrame& frame, std::span<const Range> stretches, const Palette& palette)
{
    QColor grey = palette.muted;
    grey.setAlpha(44);
    for (const Range stretch : stretches)
        painter.fillRect(QRectF(frame.pixelOf({stretch.low, frame.y.high}), frame.pixelOf({stretch.high, frame.y.low})),
                         grey);
}

void drawSpread(QPainter& painter, const PanelFrame& frame, const Trace& trace, const Palette& palette)
{
    constexpr QPointF cap(3, 0);
    QPolygonF band;
    painter.setPen(trace.isScatter() ? penOf(trace, palette) : Qt::NoPen);
    painter.setBrush(fillOf(trace, palette));
    for (qsizetype i = 0; i <= trace.spread.size(); ++i) {
        if (i == trace.spread.size() || std::isnan(trace.y[i] + trace.spread[i])) {
            if (!trace.isScatter() && !band.isEmpty()) painter.drawPolygon(std::exchange(band, {}));
            continue;
        }
        const QPointF top = frame.pixelOf({trace.x[i], trace.y[i] + trace.spread[i]});
        const QPointF bottom = frame.pixelOf({trace.x[i], trace.y[i] - trace.spread[i]});
        if (trace.isScatter())
            painter.drawLines(QList<QLineF>{{top, bottom}, {top - cap, top + cap}, {bottom - cap, bottom + cap}});
        band.append(top);
        band.prepend(bottom);
    }
}

} // namespace

QPen penOf(const Trace& trace, const Palette& palette)
{
    // Qt draws a pen of width 1 one device pixel wide, which is faint at 200 %.
    const bool fine = trace.stroke == Stroke::Fine || trace.isScatter();
    return {colourOf(trace.ink, palette), fine ? 1.1 : 1.7,
            trace.stroke == Stroke::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

QColor fillOf(const Trace& trace, const Palette& palette)
{
    QColor fill = colourOf(trace.ink, palette);
    fill.setAlpha(34);
    return fill;
}

void drawScatterPoint(QPainter& painter, QPointF centre, Stroke stroke, const Palette& palette)
{
    if (stroke == Stroke::Crosses) {
        painter.drawLine(centre - QPointF(3, 3), centre + QPointF(3, 3));
        painter.drawLine(centre - QPointF(3, -3), centre + QPointF(3, -3));
        return;
    }
    if (stroke == Stroke::Triangles) {
        painter.setBrush(palette.card);
        painter.drawPolygon(QPolygonF({{0, -4}, {4, 3}, {-4, 3}}).translated(centre));
        return;
    }
    painter.setBrush(stroke == Stroke::Rings ? QBrush() : painter.pen().color());
    painter.drawEllipse(centre, radiusOf(stroke), radiusOf(stroke));
}

double radiusOf(Stroke scatter)
{
    return scatter == Stroke::Dots ? 1.4 : 2.8;
}

QColor inkOf(clinical::Severity severity, const Palette& palette)
{
    return std::array{palette.muted, palette.caution, palette.alarm, palette.alarm}.at(
        static_cast<std::size_t>(severity));
}

QColor tintOf(clinical::Severity severity, const Palette& palette)
{
    const auto level = static_cast<std::size_t>(severity);
    QColor tint = std::array{palette.card, palette.cautionSoft, palette.alarmSoft, palette.alarmSoft}.at(level);
    tint.setAlpha(std::array{0, 150, 130, 255}.at(level));
    return tint;
}

void drawZoneLabels(QPainter& painter, const PanelFrame& frame, const Panel& panel, const Palette& palette)
{
    painter.setFont(fontOf(plotFontPixels - 1));
    const double height = painter.fontMetrics().capHeight() + 3;
    double free = frame.area.bottom() + height / 2;
    for (const Zone& zone : panel.zones) {
        const double bottom = std::min(frame.pixelOf({0, (zone.y.low + zone.y.high) / 2}).y() + height / 2, free);
        free = bottom - height;
        if (bottom < frame.area.top()) break;
        painter.setPen(inkOf(zone.severity, palette));
        painter.drawText(QRectF(frame.area.right() + 8, free, zoneLabelWidth - 8, height),
                         Qt::AlignVCenter | Qt::TextDontClip,
                         painter.fontMetrics().elidedText(zone.label, Qt::ElideRight, zoneLabelWidth - 8));
    }
}

QPointF PanelFrame::pixelOf(QPointF point) const
{
    return {area.left() + (point.x() - x.low) / x.size() * area.width(),
            area.bottom() - (point.y() - y.low) / y.size() * area.height()};
}

void drawPanelHeader(QPainter& painter, const QRectF& area, const Panel& panel, const Palette& palette)
{
    const QString title = titleWithUnit(panel.title, panel.unit);
    painter.setFont(fontOf(plotFontPixels + 2, QFont::DemiBold));
    painter.setPen(palette.text);
    // The unit at its end must not be cut short.
    painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter,
                     QFontMetricsF(painter.font()).elidedText(title, Qt::ElideMiddle, area.width()));
    const double titleEnd = area.left() + painter.fontMetrics().horizontalAdvance(title) + swatchWidth;
    if (panel.traces.size() > 1)
        drawLegend(painter, area.adjusted(titleEnd - area.left(), 0, 0, 0), panel.traces, palette);
}

void drawLegend(QPainter& painter, const QRectF& area, const std::vector<Trace>& traces, const Palette& palette)
{
    painter.setFont(fontOf(plotFontPixels));
    double right = area.right();
    for (const Trace& trace : std::views::reverse(traces)) {
        if (!trace.inLegend) continue;
        const double left = right - painter.fontMetrics().horizontalAdvance(trace.name);
        if (left - swatchWidth < area.left()) break;
        painter.setPen(palette.muted);
        painter.drawText(QRectF(left, area.top(), right - left + 2, area.height()), Qt::AlignVCenter, trace.name);
        drawSwatch(painter, {left - (trace.isScatter() ? 8 : 5 + swatchWidth / 2), area.center().y()}, trace, palette);
        right = left - swatchWidth - 18;
    }
}

void drawMarks(QPainter& painter, const PanelFrame& frame, const Figure& figure, std::size_t panel,
               const Palette& palette)
{
    painter.save();
    painter.setClipRect(frame.area);
    drawShade(painter, frame, figure.shaded, palette);
    for (const Trace& trace : figure.panels[panel].traces)
        drawSpread(painter, frame, trace, palette);
    painter.setPen(QPen(palette.muted, 1, Qt::DashLine));
    for (const Marker& marker : figure.markers) {
        const double x = frame.pixelOf({marker.x, 0}).x();
        painter.drawLine(QLineF(x, frame.area.top(), x, frame.area.bottom()));
    }
    if (panel == 0) drawMarkerLabels(painter, frame, figure.markers, palette);

    painter.setClipRect(frame.area.adjusted(0, -6, 0, 6));
    painter.setPen(QPen(palette.card, 1.5));
    painter.setBrush(palette.text);
    for (const QPointF point : figure.panels[panel].points)
        painter.drawEllipse(frame.pixelOf(point), 4.5, 4.5);
    painter.restore();
}

QString titleWithUnit(const QString& title, const QString& unit)
{
    if (unit.isEmpty()) return title;
    return QCoreApplication::translate("sphygma::ui::Figure", "%1, %2", "a quantity and its unit").arg(title, unit);
}

} // namespace sphygma::ui
