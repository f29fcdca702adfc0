#include "ui/desktop/monitoring/viewer/channel_painter.h"

#include "core/signal/unit_names.h"
#include "ui/desktop/monitoring/viewer/min_max_envelope.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/figures/ecg_paper.h"
#include "ui/presentation/figures/grid.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QLocale>
#include <QPainter>

namespace sphygma::ui {

/// A dot that is rendered once and then copied, because antialiasing hundreds of circles takes a quarter of the frame
/// time.
class ChannelPainter::DotSprite {
public:
    DotSprite(const QPainter& target, double radius, const QColor& colour)
    {
        const double ratio = target.device()->devicePixelRatio();
        const int side = static_cast<int>(std::ceil(2 * radius * ratio)) + 2;
        m_picture = QImage(side, side, QImage::Format_ARGB32_Premultiplied);
        m_picture.fill(Qt::transparent);
        m_picture.setDevicePixelRatio(ratio);
        m_centre = QPointF(side, side) / 2 / ratio;
        QPainter painter(&m_picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(m_centre, radius, radius);
    }

    void stamp(QPainter& painter, QPointF at) const { painter.drawImage(at - m_centre, m_picture); }

private:
    QImage m_picture;
    QPointF m_centre;
};

ChannelPainter::ChannelPainter(QPainter& painter, const DisplayRecording& drawn, const beats::BeatAnalysis& analysis,
                               std::size_t channel, QRectF area, AxisRange time,
                               std::optional<double> pixelsPerMillivolt)
    : m_painter(painter),
      m_recording(drawn),
      m_analysis(analysis),
      m_colours(themePalette(currentTheme())),
      m_channel(channel),
      m_unitsPerMillivolt(drawn.isEcgLead(channel) ? unitsPerMillivolt(drawn.recording().channels[channel].unit)
                                                   : std::nullopt),
      m_frame{area, time, computeSteppedScale(drawn.findExtent(channel, time))}
{
    if (!pixelsPerMillivolt || !m_unitsPerMillivolt) return;
    const double middle = std::midpoint(m_frame.y.low, m_frame.y.high);
    const double half = area.height() / *pixelsPerMillivolt * *m_unitsPerMillivolt / 2;
    m_frame.y = {middle - half, middle + half};
}

QString ChannelPainter::artifactName(beats::Artifact artifact)
{
    using enum beats::Artifact;
    switch (artifact) {
    //: Label of a segment in which the signal exceeds the input range.
    case Clipping: return tr("Clipped");
    //: Label of a segment with a motion artefact.
    case Movement: return tr("Motion");
    case Unreadable: return tr("Unreadable");
    //: Label of a segment in which an electrode or the sensor was detached.
    case LeadOff: return tr("Lead off");
    //: Label of a segment with missing samples.
    case Gap: return tr("Gap");
    case Excluded: return tr("Excluded");
    }
    return {};
}

std::vector<Marker> ChannelPainter::computeTimeTicks(AxisRange time, double pixels)
{
    const Seconds minStep = time.size() * 90 / std::max(pixels, 1.0);
    Seconds step = 21'600 * std::ceil(minStep / 21'600);
    for (const Seconds round : {10800.0, 7200.0, 3600.0, 1800.0, 600.0, 300.0, 120.0, 60.0, 30.0, 10.0, 5.0, 2.0, 1.0,
                                0.5, 0.2, 0.1, 0.05, 0.02})
        if (round >= minStep) step = round;
    const int decimals = static_cast<int>(step < 1) + static_cast<int>(step < 0.1);
    std::vector<Marker> ticks;
    for (auto i = static_cast<std::size_t>(std::ceil(time.low / step)); toDouble(i) * step <= time.high; ++i)
        ticks.push_back({toDouble(i) * step, Formatter::formatElapsedTime(toDouble(i) * step, decimals)});
    return ticks;
}

QRectF ChannelPainter::boxBetween(Seconds from, Seconds to) const
{
    QRectF box(m_frame.mapToPixel({std::max(from, m_frame.x.low), m_frame.y.high}),
               m_frame.mapToPixel({std::min(to, m_frame.x.high), m_frame.y.low}));
    box.setWidth(std::max(box.width(), 1.0));
    return box;
}

std::vector<std::pair<QRectF, beats::Artifact>> ChannelPainter::visibleArtifacts() const
{
    std::vector<std::pair<QRectF, beats::Artifact>> boxes;
    if (!m_recording.isEcg(m_channel) && !m_recording.isPpg(m_channel)) return boxes;
    const auto& artifacts = (m_recording.isEcg(m_channel) ? m_analysis.ecgFlaws : m_analysis.pulseFlaws).all();
    for (auto segment = std::ranges::lower_bound(artifacts, m_frame.x.low, {}, &beats::Segment::to);
         segment != artifacts.end() && segment->from < m_frame.x.high; ++segment)
        boxes.emplace_back(boxBetween(segment->from, segment->to), segment->flaw);
    return boxes;
}

void ChannelPainter::shadeArtifacts() const
{
    for (const auto& [box, artifact] : visibleArtifacts()) {
        QColor tint = artifact == beats::Artifact::Excluded ? m_colours.violet : m_colours.muted;
        tint.setAlpha(hidesBeats(artifact) ? 64 : 28);
        m_painter.fillRect(box, tint);
    }
}

void ChannelPainter::labelArtifacts() const
{
    m_painter.setFont(makeFont(plotFontPixels, QFont::Medium));
    m_painter.setPen(m_colours.text);
    for (const auto& [box, artifact] : visibleArtifacts())
        if (box.width() > 30 && box.width() > m_painter.fontMetrics().horizontalAdvance(artifactName(artifact)) + 8)
            m_painter.drawText(box.adjusted(5, 0, 0, -2), Qt::AlignBottom, artifactName(artifact));
}

void ChannelPainter::drawPauses() const
{
    if (!m_recording.isEcg(m_channel) || !m_analysis.rhythm) return;
    const std::vector<beats::Episode>& pauses = m_analysis.rhythm->pauses;
    m_painter.setFont(makeFont(plotFontPixels, QFont::DemiBold));
    for (auto pause = std::ranges::lower_bound(pauses, m_frame.x.low, {}, &beats::Episode::to);
         pause != pauses.end() && pause->from < m_frame.x.high; ++pause) {
        const bool isLong = pause->duration() >= beats::longPauseSeconds;
        const QRectF box = boxBetween(pause->from, pause->to);
        QColor tint = isLong ? m_colours.alarm : m_colours.caution;
        m_painter.setPen(tint);
        tint.setAlpha(box.width() < 4 ? 140 : 28);
        m_painter.fillRect(box, tint);
        if (box.width() > 100)
            m_painter.drawText(box.adjusted(0, 0, 0, -2), Qt::AlignBottom | Qt::AlignHCenter,
                               RhythmFormatter::describePause(*pause));
    }
}

void ChannelPainter::drawGrid(const std::vector<Marker>& ticks) const
{
    Figure axis;
    axis.range = m_frame.x;
    axis.ticks = ticks;
    if (!m_recording.isEcgLead(m_channel) || !EcgPaper::hasRoomForGrid(m_frame)) {
        ui::drawGrid(m_painter, m_frame, axis, false, m_colours);
        return;
    }
    // The ordinary grid then supplies only the labels.
    Palette withoutLines = m_colours;
    if (m_unitsPerMillivolt) withoutLines.grid = Qt::transparent;
    ui::drawGrid(m_painter, m_frame, axis, false, withoutLines);
    EcgPaper::drawGrid(m_painter, m_frame, m_unitsPerMillivolt, m_colours);
}

void ChannelPainter::drawSignal() const
{
    const double ratio = m_painter.device()->devicePixelRatio();
    const int columns = static_cast<int>(m_frame.area.width() * ratio);
    const PlotTrace trace = m_recording.makeTrace(m_channel, m_frame.x, columns);
    if (m_frame.x.size() * m_recording.recording().channels[m_channel].rate > 8.0 * columns) {
        drawMinMaxEnvelope(m_painter, m_frame, trace, tracePen(trace, m_colours).color());
        return;
    }
    m_painter.save();
    m_painter.setClipRect(m_frame.area, Qt::IntersectClip);
    m_painter.setRenderHint(QPainter::Antialiasing);
    // Only a pen that is one device pixel wide is fast. The line is drawn twice, with an offset, so that it is thick
    // enough on a high-density screen.
    m_painter.setPen(QPen(tracePen(trace, m_colours).color(), 0));
    QPolygonF run;
    for (qsizetype i = 0; i <= trace.x.size(); ++i) {
        if (i < trace.x.size() && !std::isnan(trace.y[i])) {
            run.append(m_frame.mapToPixel({trace.x[i], trace.y[i]}));
        } else if (!run.isEmpty()) {
            if (run.size() <= 2) m_painter.drawPoints(run);
            m_painter.drawPolyline(run);
            m_painter.drawPolyline(run.translated(0.5 / ratio, 0.5 / ratio));
            run.clear();
        }
    }
    m_painter.restore();
}

QPointF ChannelPainter::pointAt(Seconds time) const
{
    const double value = m_recording.valueAt(m_channel, time);
    return m_frame.mapToPixel(
        {time, std::isnan(value) ? m_frame.y.low : std::clamp(value, m_frame.y.low, m_frame.y.high)});
}

void ChannelPainter::drawBeats() const
{
    // The width of one beat in pixels, at 75 bpm.
    const double pixelsPerBeat = 0.8 * m_frame.area.width() / m_frame.x.size();
    const DotSprite dot(m_painter, 3, m_colours.text);
    m_painter.save();
    m_painter.setRenderHint(QPainter::Antialiasing);
    if (m_recording.isEcg(m_channel)) {
        double lastX = -1;
        for (const beats::Beat& beat : itemsWithin(m_analysis.beats, m_frame.x, &beats::Beat::r)) {
            if (pixelsPerBeat >= 8) {
                drawBeat(beat, pixelsPerBeat, dot);
            } else if (const double x = isEctopic(beat.kind) ? std::floor(m_frame.mapToPixel({beat.r, 0}).x()) : lastX;
                       std::exchange(lastX, x) != x) {
                m_painter.fillRect(QRectF(x, m_frame.area.top(), 1, 5), EcgPaper::classColor(beat.kind, m_colours));
            }
        }
    } else if (pixelsPerBeat >= 8) {
        for (const Seconds foot : findBeatMarks(m_recording, m_analysis, m_channel, m_frame.x))
            dot.stamp(m_painter, pointAt(foot));
    }
    m_painter.restore();
}

void ChannelPainter::drawBeat(const beats::Beat& beat, double pixelsPerBeat, const DotSprite& dot) const
{
    const QPointF tip = pointAt(beat.r);
    if (beat.kind == beats::BeatKind::Normal) {
        dot.stamp(m_painter, tip);
    } else {
        m_painter.setPen(QPen(EcgPaper::classColor(beat.kind, m_colours), 1.5));
        m_painter.setBrush(m_colours.card);
        m_painter.drawEllipse(tip, 4, 4);
    }
    if (beat.kind != beats::BeatKind::Normal || pixelsPerBeat >= 24)
        EcgPaper::drawClassLetter(m_painter, {tip.x(), m_frame.area.top()}, beat.kind, m_colours);
    if (pixelsPerBeat < 50) return;
    m_painter.setFont(makeFont(plotFontPixels - 1));
    m_painter.setPen(m_colours.muted);
    if (beat.interval && beat.r - *beat.interval > m_frame.x.low && pixelsPerBeat * *beat.interval > 30)
        m_painter.drawText(QRectF(pointAt(beat.r - *beat.interval / 2).x() - 30, m_frame.area.top(), 60, 14),
                           Qt::AlignCenter, Formatter::number(1000 * *beat.interval));
    if (pixelsPerBeat < 120 || !beat.t || beat.t->end > m_frame.x.high) return;
    for (const Seconds point : {beat.t->peak, beat.t->end})
        m_painter.drawLine(pointAt(point) - QPointF(0, 5), pointAt(point) + QPointF(0, 5));
}

} // namespace sphygma::ui
