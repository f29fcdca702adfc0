#include "ui/desktop/monitoring/viewer/event_lanes.h"

#include "ui/desktop/monitoring/viewer/display_recording.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/figures/ecg_paper.h"
#include "ui/presentation/figures/grid.h"

#include <QImage>
#include <QPainter>

#include <cmath>

namespace sphygma::ui {
namespace {

Milliseconds intervalMs(const beats::Beat& beat)
{
    return 1000 * beat.interval.value_or(missing);
}

AxisRange computeTachogramScale(std::span<const beats::Beat> beats)
{
    constexpr Milliseconds step = 200;
    Milliseconds lowest = missing;
    Milliseconds highest = missing;
    for (const beats::Beat& beat : beats) {
        if (!beat.interval) continue;
        lowest = lowest < intervalMs(beat) ? lowest : intervalMs(beat);
        highest = highest > intervalMs(beat) ? highest : intervalMs(beat);
    }
    if (std::isnan(lowest)) return {2 * step, 6 * step};
    return {step * std::floor(0.95 * lowest / step), step * std::ceil(1.08 * highest / step)};
}

void drawJoinedIntervals(QPainter& painter, const PanelFrame& frame, std::span<const beats::Beat> beats,
                         const Palette& colours)
{
    const auto mapBeatToPixel = [&frame](const beats::Beat& beat) {
        return frame.mapToPixel({beat.r, intervalMs(beat)});
    };
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours.muted, 0));
    for (std::size_t i = 1; i < beats.size(); ++i)
        if (beats[i - 1].interval && beats[i].interval)
            painter.drawLine(mapBeatToPixel(beats[i - 1]), mapBeatToPixel(beats[i]));
    for (const beats::Beat& beat : beats) {
        painter.setPen(
            QPen(EcgPaper::classColor(beat.kind, colours), isEctopic(beat.kind) ? 6 : 4, Qt::SolidLine, Qt::RoundCap));
        if (beat.interval) painter.drawPoint(mapBeatToPixel(beat));
    }
}

/// A day has 100,000 intervals, so they are written straight into an image.
void drawIntervalCloud(QPainter& painter, const PanelFrame& frame, std::span<const beats::Beat> beats,
                       const Palette& colours)
{
    QImage image(frame.area.size().toSize() + QSize(2, 2), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    const PanelFrame inImage{{QPointF(), frame.area.size()}, frame.x, frame.y};
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    for (const beats::BeatKind kind : enumValues<beats::BeatKind>()) {
        const QRgb colour = EcgPaper::classColor(kind, colours).rgba();
        for (const beats::Beat& beat : beats) {
            if (beat.kind != kind || !beat.interval) continue;
            const QPoint point = inImage.mapToPixel({beat.r, intervalMs(beat)}).toPoint();
            for (const int row : {point.y(), point.y() + 1})
                std::fill_n(pixels + std::ptrdiff_t{row} * image.width() + point.x(), 2, colour);
        }
    }
    painter.drawImage(frame.area.topLeft() - QPointF(1, 1), image);
}

} // namespace

void EventLanes::drawFibrillation(QPainter& painter, const PanelFrame& frame, std::span<const beats::Episode> episodes)
{
    const Palette& colours = themePalette(currentTheme());
    painter.setFont(makeFont(plotFontPixels, QFont::DemiBold));
    painter.setPen(colours.caution);
    for (const beats::Episode& episode : episodes) {
        const QRectF box =
            QRectF(frame.mapToPixel({episode.from, frame.y.high}), frame.mapToPixel({episode.to, frame.y.low})) &
            frame.area;
        painter.fillRect(box, colours.cautionSoft);
        // The label stands in the row of the title, which it must leave room for.
        const QRectF label =
            QRectF(box.topLeft() - QPointF(0, 16), box.topRight()) & frame.area.adjusted(170, -16, 0, 0);
        if (label.width() > 130) painter.drawText(label, Qt::AlignCenter, tr("Atrial fibrillation"));
    }
}

void EventLanes::drawTachogram(QPainter& painter, const QRectF& area, AxisRange time,
                               const beats::BeatAnalysis& analysis, const std::vector<Marker>& ticks)
{
    constexpr std::size_t maxJoinedBeats = 200;
    const Palette& colours = themePalette(currentTheme());
    const auto visible = itemsWithin(analysis.beats, time, &beats::Beat::r);
    const PanelFrame frame{area, time, computeTachogramScale(visible)};
    painter.save();
    painter.setFont(makeFont(13, QFont::DemiBold));
    painter.setPen(colours.text);
    painter.drawText(QPointF(area.left(), area.top() - 6), titleWithUnit(tr("RR interval"), tr("ms")));
    if (analysis.rhythm) drawFibrillation(painter, frame, analysis.rhythm->fibrillation);
    Figure axis;
    axis.range = time;
    axis.ticks = ticks;
    drawGrid(painter, frame, axis, false, colours);
    (visible.size() <= maxJoinedBeats ? drawJoinedIntervals : drawIntervalCloud)(painter, frame, visible, colours);
    painter.restore();
}

void EventLanes::drawAnnotations(QPainter& painter, const QRectF& area, AxisRange time,
                                 const std::vector<Annotation>& annotations)
{
    constexpr int maxTextWidth = 180;
    constexpr double minPixelsPerLabel = 8;
    const Palette& colours = themePalette(currentTheme());
    const PanelFrame frame{area, time, {}};
    painter.fillRect(area, colours.page);
    painter.setFont(makeFont(plotFontPixels - 1));
    painter.setPen(colours.muted);
    //: Very short title of the row that shows the annotations stored in the file.
    painter.drawText(QRectF(0, area.top(), area.left() - 6, area.height()), Qt::AlignRight | Qt::AlignVCenter,
                     tr("File"));
    const auto visible = itemsWithin(annotations, time, &Annotation::at);
    const bool hasRoomForBeats = toDouble(visible.size()) * minPixelsPerLabel < area.width();
    double usedUpTo = 0;
    for (const Annotation& annotation : visible) {
        const bool isBeat = beats::classOfAnnotation(annotation.text).has_value();
        const double x = frame.mapToPixel({annotation.at, 0}).x();
        if (x < usedUpTo || (isBeat && !hasRoomForBeats)) continue;
        const QString text = painter.fontMetrics().elidedText(QString::fromStdString(annotation.text).simplified(),
                                                              Qt::ElideRight, maxTextWidth);
        const double width = painter.fontMetrics().horizontalAdvance(text);
        const QRectF place(isBeat ? x - width / 2 : x + 3, area.top(), width + 1, area.height());
        painter.setPen(isBeat ? colours.muted : colours.accent);
        if (!isBeat) painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.drawText(place, Qt::AlignVCenter, text);
        usedUpTo = place.right() + 2;
    }
}

} // namespace sphygma::ui
