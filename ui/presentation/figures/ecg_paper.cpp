#include "ui/presentation/figures/ecg_paper.h"

#include "core/signal/statistics.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QLocale>
#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace sphygma::ui {
namespace {

constexpr Seconds largeSquareSeconds = 0.2;
constexpr double largeSquareMillivolts = 0.5;
constexpr double minSquarePixels = 3;

/// Returns the multiples of `step` within the range, or none if they would be too close together.
Series listGridPositions(AxisRange range, double step, double pixels)
{
    Series positions;
    if (!(step / range.size() * pixels >= minSquarePixels)) return positions;
    const double first = std::ceil(range.low / step);
    for (int line = 0; line <= pixels && (first + line) * step <= range.high; ++line)
        positions.push_back((first + line) * step);
    return positions;
}

} // namespace

bool EcgPaper::hasRoomForGrid(const PanelFrame& frame)
{
    return largeSquareSeconds / frame.x.size() * frame.area.width() >= minSquarePixels;
}

void EcgPaper::drawGrid(QPainter& painter, const PanelFrame& frame, std::optional<double> unitsPerMillivolt,
                        const Palette& palette)
{
    const QRectF& area = frame.area;
    for (const auto& [size, opacity] : {std::pair(0.2, 0.1F), {1, 0.3F}}) {
        QList<QLineF> lines;
        for (const Seconds time : listGridPositions(frame.x, size * largeSquareSeconds, area.width())) {
            const double x = frame.mapToPixel({time, 0}).x();
            lines.append({x, area.top(), x, area.bottom()});
        }
        if (lines.isEmpty()) continue;
        for (const double level :
             listGridPositions(frame.y, size * largeSquareMillivolts * unitsPerMillivolt.value_or(0), area.height())) {
            const double y = frame.mapToPixel({0, level}).y();
            lines.append({area.left(), y, area.right(), y});
        }
        const auto mix = [opacity](float paper, float ink) { return std::lerp(paper, ink, opacity); };
        painter.setPen(QPen(QColor::fromRgbF(mix(palette.card.redF(), palette.muted.redF()),
                                             mix(palette.card.greenF(), palette.muted.greenF()),
                                             mix(palette.card.blueF(), palette.muted.blueF())),
                            0.6));
        painter.drawLines(lines);
    }
}

void EcgPaper::drawStrip(QPainter& painter, const QRectF& area, const beats::EcgStrip& strip,
                         double pixelsPerMillimetre, const Palette& palette)
{
    constexpr double captionHeight = 20;
    constexpr double letterHeight = 14;
    const Curve& signal = strip.signal;
    const Series known = withoutMissing(signal.values);
    const auto [lowest, highest] = known.empty() ? std::pair(0.0, 0.0) : minAndMax(known);
    QRectF paper = area.adjusted(0, captionHeight, 0, -4);
    MillimetresPerSecond speed = standardPaperSpeed;
    while (speed * pixelsPerMillimetre * (signal.end() - signal.start) > std::max(paper.width(), 1.0))
        speed /= 2;
    paper.setWidth(speed * pixelsPerMillimetre * (signal.end() - signal.start));
    const double fittingGain =
        std::max(paper.height() - letterHeight, 1.0) / pixelsPerMillimetre / std::max(highest - lowest, 1e-12);
    const MillimetresPerMillivolt gain =
        strip.isCalibrated
            ? standardPaperGain * std::exp2(std::min(0.0, std::floor(std::log2(fittingGain / standardPaperGain))))
            : fittingGain;
    const double unitsPerPixel = 1 / (gain * pixelsPerMillimetre);
    const double bottom = std::midpoint(lowest, highest) - unitsPerPixel * (paper.height() - letterHeight) / 2;
    const PanelFrame frame{paper, {signal.start, signal.end()}, {bottom, bottom + unitsPerPixel * paper.height()}};

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF caption(area.left(), area.top(), std::max(paper.width(), 0.9 * area.width()), captionHeight);
    painter.setFont(makeFont(11, QFont::DemiBold));
    painter.setPen(palette.text);
    painter.drawText(caption, Qt::AlignVCenter, RhythmFormatter::describeStrip(strip));
    painter.setFont(makeFont(10));
    painter.setPen(palette.muted);
    painter.drawText(
        caption, Qt::AlignVCenter | Qt::AlignRight,
        Formatter::joinItems(
            {Formatter::channelDisplayName(strip.lead), formatSpeed(speed),
             strip.isCalibrated ? formatGain(gain) : /*: The unit of the ECG is unknown. */ tr("gain unknown")}));
    drawGrid(painter, frame, strip.isCalibrated ? std::optional(1.0) : std::nullopt, palette);
    QPainterPath trace;
    for (std::size_t i = 0; i < signal.values.size(); ++i) {
        if (std::isnan(signal.values[i])) continue;
        const QPointF point = frame.mapToPixel({signal.position(toDouble(i)), signal.values[i]});
        if (i == 0 || std::isnan(signal.values[i - 1])) trace.moveTo(point);
        trace.lineTo(point);
    }
    painter.strokePath(trace, QPen(palette.text, 0.9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const beats::BeatLabel& beat : strip.beats)
        drawClassLetter(painter, {frame.mapToPixel({beat.at, 0}).x(), paper.top()}, beat.kind, palette);
    painter.restore();
}

void EcgPaper::drawClassLetter(QPainter& painter, QPointF top, beats::BeatKind kind, const Palette& palette)
{
    painter.setFont(makeFont(plotFontPixels - 1, kind == beats::BeatKind::Normal ? QFont::Normal : QFont::Bold));
    painter.setPen(classColor(kind, palette));
    painter.drawText(QRectF(top.x() - 10, top.y(), 20, 14), Qt::AlignCenter, RhythmFormatter::classLetter(kind));
}

QColor EcgPaper::classColor(beats::BeatKind kind, const Palette& palette)
{
    return std::array{palette.text, palette.teal, palette.violet, palette.muted}.at(static_cast<std::size_t>(kind));
}

QString EcgPaper::formatSpeed(MillimetresPerSecond speed)
{
    //: The paper speed of an ECG.
    return tr("%1 mm/s").arg(speed < 100 ? QLocale().toString(speed, 'g', 3) : Formatter::number(speed));
}

QString EcgPaper::formatGain(MillimetresPerMillivolt gain)
{
    //: The gain of an ECG.
    return tr("%1 mm/mV").arg(QLocale().toString(gain, 'g', 3));
}

} // namespace sphygma::ui
