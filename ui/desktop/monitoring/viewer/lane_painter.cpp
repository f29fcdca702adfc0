#include "ui/desktop/monitoring/viewer/lane_painter.h"

#include "ui/desktop/monitoring/viewer/band.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/figures/grid.h"
#include "ui/presentation/text/wording.h"

#include <QLocale>
#include <QPainter>

namespace sphygma::ui {

/// Drawn once and stamped, since smoothing hundreds of circles takes a quarter of a frame.
class LanePainter::Dot {
public:
    Dot(const QPainter& on, double radius, const QColor& colour)
    {
        const double ratio = on.device()->devicePixelRatio();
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

LanePainter::LanePainter(QPainter& painter, const DrawnRecording& drawn, const beats::Analysis& analysis,
                         std::size_t channel, QRectF area, Range time)
    : m_painter(painter),
      m_drawn(drawn),
      m_analysis(analysis),
      m_colours(paletteOf(currentTheme())),
      m_channel(channel),
      m_frame{area, time, scaleFor(drawn.extentOf(channel, time))}
{}

QString LanePainter::nameOf(beats::Flaw flaw)
{
    using enum beats::Flaw;
    switch (flaw) {
    case Clipping: return tr("Clipped");
    case Movement: return tr("Movement");
    case Unreadable: return tr("Unreadable");
    case LeadOff: return tr("Lead off");
    case Gap: return tr("Gap");
    case Excluded: return tr("Excluded");
    }
    return {};
}

QString LanePainter::clockOf(Seconds time, int decimals)
{
    const auto parts = std::llround(std::pow(10, decimals));
    const auto ticks = std::llround(time * static_cast<double>(parts));
    const auto whole = ticks / parts;
    const auto padded = [](qint64 number, int digits) { return QString::number(number).rightJustified(digits, u'0'); };
    QString text =
        whole >= 3600 ? QString::number(whole / 3600) + u':' + padded(whole / 60 % 60, 2) : QString::number(whole / 60);
    text += u':' + padded(whole % 60, 2);
    return decimals > 0 ? text + QLocale().decimalPoint() + padded(ticks % parts, decimals) : text;
}

std::vector<Marker> LanePainter::ticksOf(Range time, double pixels)
{
    const Seconds least = time.size() * 90 / std::max(pixels, 1.0);
    Seconds step = 21'600 * std::ceil(least / 21'600);
    for (const Seconds round : {10800.0, 7200.0, 3600.0, 1800.0, 600.0, 300.0, 120.0, 60.0, 30.0, 10.0, 5.0, 2.0, 1.0,
                                0.5, 0.2, 0.1, 0.05, 0.02})
        if (round >= least) step = round;
    const int decimals = static_cast<int>(step < 1) + static_cast<int>(step < 0.1);
    std::vector<Marker> ticks;
    for (auto i = static_cast<std::size_t>(std::ceil(time.low / step)); real(i) * step <= time.high; ++i)
        ticks.push_back({real(i) * step, clockOf(real(i) * step, decimals)});
    return ticks;
}

std::vector<std::pair<QRectF, beats::Flaw>> LanePainter::flawsInView() const
{
    std::vector<std::pair<QRectF, beats::Flaw>> boxes;
    if (!m_drawn.isEcg(m_channel) && !m_drawn.isPulse(m_channel)) return boxes;
    const auto& flaws = (m_drawn.isEcg(m_channel) ? m_analysis.ecgFlaws : m_analysis.pulseFlaws).all();
    for (auto stretch = std::ranges::lower_bound(flaws, m_frame.x.low, {}, &beats::Stretch::to);
         stretch != flaws.end() && stretch->from < m_frame.x.high; ++stretch) {
        QRectF box(m_frame.pixelOf({std::max(stretch->from, m_frame.x.low), m_frame.y.high}),
                   m_frame.pixelOf({std::min(stretch->to, m_frame.x.high), m_frame.y.low}));
        box.setWidth(std::max(box.width(), 1.0));
        boxes.emplace_back(box, stretch->flaw);
    }
    return boxes;
}

void LanePainter::shadeFlaws() const
{
    for (const auto& [box, flaw] : flawsInView()) {
        QColor tint = flaw == beats::Flaw::Excluded ? m_colours.violet : m_colours.muted;
        tint.setAlpha(hidesBeats(flaw) ? 64 : 28);
        m_painter.fillRect(box, tint);
    }
}

void LanePainter::nameFlaws() const
{
    m_painter.setFont(fontOf(plotFontPixels, QFont::Medium));
    m_painter.setPen(m_colours.text);
    for (const auto& [box, flaw] : flawsInView())
        if (box.width() > 30 && box.width() > m_painter.fontMetrics().horizontalAdvance(nameOf(flaw)) + 8)
            m_painter.drawText(box.adjusted(5, 0, 0, -2), Qt::AlignBottom, nameOf(flaw));
}

void LanePainter::drawGrid(const std::vector<Marker>& ticks) const
{
    Figure axis;
    axis.range = m_frame.x;
    axis.ticks = ticks;
    ui::drawGrid(m_painter, m_frame, axis, false, m_colours);
}

void LanePainter::drawSignal() const
{
    const double ratio = m_painter.device()->devicePixelRatio();
    const int columns = static_cast<int>(m_frame.area.width() * ratio);
    const Trace trace = m_drawn.traceOf(m_channel, m_frame.x, columns);
    if (m_frame.x.size() * m_drawn.recording().channels[m_channel].rate > 8.0 * columns) {
        drawBand(m_painter, m_frame, trace, penOf(trace, m_colours).color());
        return;
    }
    m_painter.save();
    m_painter.setClipRect(m_frame.area, Qt::IntersectClip);
    m_painter.setRenderHint(QPainter::Antialiasing);
    // Only a pen of one device pixel is fast. On a fine screen it is drawn twice.
    m_painter.setPen(QPen(penOf(trace, m_colours).color(), 0));
    QPolygonF run;
    for (qsizetype i = 0; i <= trace.x.size(); ++i) {
        if (i < trace.x.size() && !std::isnan(trace.y[i])) {
            run.append(m_frame.pixelOf({trace.x[i], trace.y[i]}));
        } else if (!run.isEmpty()) {
            if (run.size() <= 2) m_painter.drawPoints(run);
            m_painter.drawPolyline(run);
            m_painter.drawPolyline(run.translated(0.5 / ratio, 0.5 / ratio));
            run.clear();
        }
    }
    m_painter.restore();
}

QPointF LanePainter::pointAt(Seconds time) const
{
    const double value = m_drawn.valueAt(m_channel, time);
    return m_frame.pixelOf({time, std::isnan(value) ? m_frame.y.low : value});
}

void LanePainter::drawBeats() const
{
    // The pixels that a beat has, at 75 a minute.
    const double room = 0.8 * m_frame.area.width() / m_frame.x.size();
    const Dot dot(m_painter, 3, m_colours.text);
    m_painter.save();
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setFont(fontOf(plotFontPixels - 1));
    if (m_drawn.isEcg(m_channel)) {
        const auto& all = m_analysis.beats;
        double lastX = -1;
        for (auto beat = std::ranges::lower_bound(all, m_frame.x.low, {}, &beats::Beat::r);
             beat != all.end() && beat->r <= m_frame.x.high; ++beat) {
            const bool ectopic = beat->kind == beats::BeatKind::Premature || beat->kind == beats::BeatKind::Aberrant;
            if (room >= 8) {
                drawBeat(*beat, room, dot);
            } else if (const double x = ectopic ? std::floor(pointAt(beat->r).x()) : lastX;
                       std::exchange(lastX, x) != x) {
                m_painter.fillRect(QRectF(x, m_frame.area.top(), 1, 5), m_colours.text);
            }
        }
    } else if (room >= 8) {
        for (const Seconds foot : marksOf(m_drawn, m_analysis, m_channel, m_frame.x))
            dot.stamp(m_painter, pointAt(foot));
    }
    m_painter.restore();
}

QString LanePainter::beatLetter(beats::BeatKind kind)
{
    using enum beats::BeatKind;
    switch (kind) {
    case Normal: return {};
    case Premature: return tr("P", "a premature beat");
    case Aberrant: return tr("A", "an aberrant beat");
    case Doubtful: return tr("?");
    }
    return {};
}

void LanePainter::drawBeat(const beats::Beat& beat, double room, const Dot& dot) const
{
    const QPointF tip = pointAt(beat.r);
    const auto write = [this](double x, const QString& text) {
        m_painter.drawText(QRectF(x - 30, m_frame.area.top(), 60, 14), Qt::AlignCenter, text);
    };
    if (beat.kind == beats::BeatKind::Normal) {
        dot.stamp(m_painter, tip);
    } else {
        m_painter.setPen(QPen(m_colours.text, 1));
        m_painter.setBrush(m_colours.card);
        m_painter.drawEllipse(tip, 4, 4);
        write(tip.x(), beatLetter(beat.kind));
    }
    if (room < 50) return;
    m_painter.setPen(m_colours.muted);
    if (beat.interval && beat.r - *beat.interval > m_frame.x.low)
        write(pointAt(beat.r - *beat.interval / 2).x(), Wording::number(1000 * *beat.interval));
    if (room < 120 || !beat.t || beat.t->end > m_frame.x.high) return;
    for (const Seconds point : {beat.t->peak, beat.t->end})
        m_painter.drawLine(pointAt(point) - QPointF(0, 5), pointAt(point) + QPointF(0, 5));
}

} // namespace sphygma::ui
