#include "ui/desktop/monitoring/live/sweep_view.h"

#include "ui/desktop/monitoring/viewer/drawn_recording.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/text/wording.h"

#include <QPaintEvent>
#include <QPainter>

namespace sphygma::ui {
namespace {

constexpr Seconds sweepLength = 6;
constexpr std::size_t gapsPerSweep = 40;

} // namespace

SweepView::SweepView(const workflows::LiveMonitor& monitor) : m_monitor(monitor)
{
    setAccessibleName(tr("The ECG and the pulse, live"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 140);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &SweepView::advance);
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

void SweepView::begin(const Recording& recording)
{
    m_pen = 0;
    for (const std::size_t channel : beats::channelsToShow(recording)) {
        const Channel& signal = recording.channels[channel];
        m_lanes.push_back({channel,
                           titleWithUnit(Wording::channel(signal.name), QString::fromStdString(signal.unit)),
                           std::vector(nearestIndex(sweepLength * signal.rate), static_cast<float>(missing)),
                           {0, 0}});
    }
    update();
}

/// The scale widens at once, and narrows only when the pen goes back.
bool SweepView::rescale(Lane& lane, bool atWrap)
{
    const Extent extent = Pyramid(lane.samples).extentOf(0, lane.samples.size());
    if (extent.isEmpty() || (!atWrap && extent.low > lane.scale.low && extent.high < lane.scale.high)) return false;
    lane.scale = scaleFor(extent);
    return true;
}

void SweepView::advance()
{
    if (!m_monitor.hasSignal()) {
        if (!std::exchange(m_lanes, {}).empty()) update();
        return;
    }
    const Seconds earliest = m_monitor.recent().end() - sweepLength;
    const auto [start, fresh] = m_monitor.recent().since(m_lanes.empty() ? earliest : std::max(m_drawnUpTo, earliest));
    if (fresh.duration() == 0) return;
    if (m_lanes.empty()) begin(fresh);
    if (m_lanes.empty()) return;
    m_drawnUpTo = start + fresh.duration();

    const std::size_t size = m_lanes.front().samples.size();
    const std::size_t count = fresh.channels.front().samples.size();
    const std::size_t reach = m_pen + count + size / gapsPerSweep;
    bool whole = reach >= size;
    for (Lane& lane : m_lanes) {
        const std::vector<float>& samples = fresh.channels.at(lane.channel).samples;
        for (std::size_t i = m_pen; i < reach; ++i)
            lane.samples[i % size] = i < m_pen + count ? samples[i - m_pen] : static_cast<float>(missing);
        whole = rescale(lane, m_pen + count >= size) || whole;
    }
    const int left = static_cast<int>(pixelOf(backBy(m_pen, 1))) - 2;
    update(whole ? rect() : QRect(left, 0, static_cast<int>(pixelOf(reach)) + 4 - left, height()));
    m_pen = (m_pen + count) % size;
}

double SweepView::pixelOf(std::size_t sample) const
{
    return width() * real(sample) / real(m_lanes.front().samples.size());
}

void SweepView::paintEvent(QPaintEvent* event)
{
    const Palette& colours = paletteOf(currentTheme());
    QPainter painter(this);
    painter.fillRect(event->rect(), colours.card);
    if (m_lanes.empty()) {
        painter.setPen(colours.muted);
        const auto& problem = m_monitor.problem();
        painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         problem ? Wording::of(problem->message) : tr("No signal"));
        return;
    }
    painter.setPen(colours.grid);
    for (int second = 1; second < sweepLength; ++second)
        painter.drawLine(
            QLineF(width() * second / sweepLength, panelHeaderHeight, width() * second / sweepLength, height()));
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t lane = 0; lane < m_lanes.size(); ++lane)
        paintLane(painter, lane, event->rect());
}

void SweepView::paintLane(QPainter& painter, std::size_t lane, const QRect& dirty) const
{
    const Palette& colours = paletteOf(currentTheme());
    const auto& [channel, title, samples, scale] = m_lanes[lane];
    const double share = height() / real(m_lanes.size());
    const QRectF header(0, share * real(lane), width(), panelHeaderHeight);
    drawPanelHeader(painter, header, {title, {}, 1, {}, {}}, colours);

    const PanelFrame frame{
        {0, header.bottom(), header.width(), share - header.height()}, {0, real(samples.size())}, scale};
    const auto sampleAt = [this, size = samples.size()](int pixel) {
        return std::min(nearestIndex(real(size) * pixel / width()), size - 1);
    };
    // Single lines are drawn many times faster than one wide polyline.
    QList<QLineF> lines;
    for (std::size_t i = backBy(sampleAt(dirty.left() - 2), 1); i < sampleAt(dirty.right() + 4); ++i)
        if (!std::isnan(samples[i] + samples[i + 1]))
            lines.append({frame.pixelOf({real(i), samples[i]}), frame.pixelOf({real(i + 1), samples[i + 1]})});
    painter.setPen(QPen(lane == 0 ? colours.accent : colours.teal, 1.6, Qt::SolidLine, Qt::SquareCap));
    painter.drawLines(lines);
}

} // namespace sphygma::ui
