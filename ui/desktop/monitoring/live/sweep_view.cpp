#include "ui/desktop/monitoring/live/sweep_view.h"

#include "core/signal/unit_names.h"
#include "ui/desktop/monitoring/viewer/display_recording.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/figures/ecg_paper.h"
#include "ui/presentation/text/formatter.h"

#include <QPaintEvent>
#include <QPainter>

namespace sphygma::ui {
namespace {

constexpr Seconds sweepLength = 6;
constexpr std::size_t sweepToEraseGapRatio = 40;

} // namespace

SweepView::SweepView(const workflows::LiveMonitor& monitor) : m_monitor(monitor)
{
    setAccessibleName(tr("Live ECG and PPG"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 140);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &SweepView::advance);
    connect(&monitor, &workflows::LiveMonitor::updated, this, [this] {
        // A beat is classified only after it has been drawn.
        const auto& window = m_monitor.estimator().latestWindow();
        if (window && !window->ectopicBeats.empty()) update();
    });
}

void SweepView::showEvent(QShowEvent* /*event*/)
{
    m_lanes.clear();
    m_timer.start(std::chrono::milliseconds(20));
}

void SweepView::hideEvent(QHideEvent* /*event*/)
{
    m_timer.stop();
}

void SweepView::createLanes(const Recording& recording)
{
    m_writeIndex = 0;
    for (const std::size_t channel : beats::channelsToShow(recording)) {
        const Channel& signal = recording.channels[channel];
        m_lanes.push_back(
            {channel,
             titleWithUnit(Formatter::channelDisplayName(signal.name), QString::fromStdString(signal.unit)),
             std::vector(nearestIndex(sweepLength * signal.rate), static_cast<float>(missing)),
             {0, 0},
             unitsPerMillivolt(signal.unit)});
    }
    update();
}

/// Widens the vertical scale at once if the signal exceeds it, but narrows it only when the sweep wraps around. Returns
/// true if the scale was recomputed.
bool SweepView::rescale(Lane& lane, bool atWrap)
{
    const MinMax extent = MinMaxPyramid(lane.samples).minMax(0, lane.samples.size());
    if (extent.isEmpty() || (!atWrap && extent.low > lane.scale.low && extent.high < lane.scale.high)) return false;
    lane.scale = computeSteppedScale(extent);
    return true;
}

void SweepView::advance()
{
    if (!m_monitor.hasSignal()) {
        if (!std::exchange(m_lanes, {}).empty()) update();
        return;
    }
    const Seconds earliest = m_monitor.signalBuffer().end() - sweepLength;
    const auto [start, newData] =
        m_monitor.signalBuffer().since(m_lanes.empty() ? earliest : std::max(m_drawnUpTo, earliest));
    if (newData.duration() == 0) return;
    if (m_lanes.empty()) createLanes(newData);
    if (m_lanes.empty()) return;
    m_drawnUpTo = start + newData.duration();

    const std::size_t size = m_lanes.front().samples.size();
    const std::size_t count = newData.channels.front().samples.size();
    const std::size_t eraseEnd = m_writeIndex + count + size / sweepToEraseGapRatio;
    bool repaintAll = eraseEnd >= size;
    for (Lane& lane : m_lanes) {
        const std::vector<float>& samples = newData.channels.at(lane.channel).samples;
        for (std::size_t i = m_writeIndex; i < eraseEnd; ++i)
            lane.samples[i % size] = i < m_writeIndex + count ? samples[i - m_writeIndex] : static_cast<float>(missing);
        repaintAll = rescale(lane, m_writeIndex + count >= size) || repaintAll;
    }
    // The margin erases the letter of an ectopic beat in one piece.
    constexpr int marginPixels = 12;
    const int left = static_cast<int>(sampleToX(saturatingSub(m_writeIndex, 1))) - 2;
    update(repaintAll ? rect() : QRect(left, 0, static_cast<int>(sampleToX(eraseEnd)) + marginPixels - left, height()));
    m_writeIndex = (m_writeIndex + count) % size;
}

double SweepView::sampleToX(std::size_t sample) const
{
    return width() * toDouble(sample) / toDouble(m_lanes.front().samples.size());
}

void SweepView::paintEvent(QPaintEvent* event)
{
    const Palette& colours = themePalette(currentTheme());
    QPainter painter(this);
    painter.fillRect(event->rect(), colours.card);
    if (m_lanes.empty()) {
        painter.setPen(colours.muted);
        const auto& problem = m_monitor.connectionError();
        painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         problem ? Formatter::formatMessage(problem->message) : tr("No signal"));
        return;
    }
    painter.setPen(colours.grid);
    for (int second = 1; second < sweepLength; ++second)
        painter.drawLine(
            QLineF(width() * second / sweepLength, panelHeaderHeight, width() * second / sweepLength, height()));
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t lane = 0; lane < m_lanes.size(); ++lane)
        paintLane(painter, lane, event->rect());
    paintEctopicBeats(painter);
    painter.setFont(makeFont(plotFontPixels));
    painter.setPen(colours.muted);
    //: The distance between the vertical lines of the live display.
    painter.drawText(QRectF(0, 0, width(), panelHeaderHeight), Qt::AlignRight | Qt::AlignVCenter, tr("1 s per line"));
}

void SweepView::paintEctopicBeats(QPainter& painter) const
{
    const auto& window = m_monitor.estimator().latestWindow();
    if (!window) return;
    for (const beats::BeatLabel& beat : window->ectopicBeats) {
        const Fraction age = (m_drawnUpTo - beat.at) / sweepLength;
        if (age < 0 || age > 1 - 1.0 / sweepToEraseGapRatio) continue;
        const double x = std::fmod(sampleToX(m_writeIndex) + (1 - age) * width(), width());
        EcgPaper::drawClassLetter(painter, {x, panelHeaderHeight}, beat.kind, themePalette(currentTheme()));
    }
}

void SweepView::paintCalibration(QPainter& painter, const PanelFrame& frame, double unitsPerMillivolt)
{
    const double room = 0.7 * frame.y.size() / unitsPerMillivolt;
    if (!(room > 0)) return;
    const double decade = std::pow(10, std::floor(std::log10(room)));
    const double millivolts = room >= 5 * decade ? 5 * decade : decade;
    const QPointF bottom = frame.area.bottomLeft() + QPointF(2, -2);
    const QPointF top = bottom - QPointF(0, millivolts * unitsPerMillivolt / frame.y.size() * frame.area.height());
    painter.setPen(QPen(themePalette(currentTheme()).muted, 2));
    painter.drawLine(bottom, top);
    painter.setFont(makeFont(plotFontPixels));
    painter.drawText(top + QPointF(5, 10), tr("%1 mV").arg(QLocale().toString(millivolts)));
}

void SweepView::paintLane(QPainter& painter, std::size_t lane, const QRect& dirty) const
{
    const Palette& colours = themePalette(currentTheme());
    const auto& [channel, title, samples, scale, perMillivolt] = m_lanes[lane];
    const double laneHeight = height() / toDouble(m_lanes.size());
    const QRectF header(0, laneHeight * toDouble(lane), width(), panelHeaderHeight);
    drawPanelHeader(painter, header, {title, {}, 1, {}, {}}, colours);

    const PanelFrame frame{
        {0, header.bottom(), header.width(), laneHeight - header.height()}, {0, toDouble(samples.size())}, scale};
    if (perMillivolt) paintCalibration(painter, frame, *perMillivolt);
    const auto sampleAt = [this, size = samples.size()](int pixel) {
        return std::min(nearestIndex(toDouble(size) * pixel / width()), size - 1);
    };
    // Qt draws separate line segments many times faster than one polyline with a wide pen.
    QList<QLineF> lines;
    for (std::size_t i = saturatingSub(sampleAt(dirty.left() - 2), 1); i < sampleAt(dirty.right() + 4); ++i)
        if (!std::isnan(samples[i] + samples[i + 1]))
            lines.append(
                {frame.mapToPixel({toDouble(i), samples[i]}), frame.mapToPixel({toDouble(i + 1), samples[i + 1]})});
    painter.setPen(QPen(lane == 0 ? colours.accent : colours.teal, 1.6, Qt::SolidLine, Qt::SquareCap));
    painter.drawLines(lines);
}

} // namespace sphygma::ui
