#include "ui/desktop/monitoring/viewer/multichannel_view.h"

#include "ui/desktop/monitoring/viewer/channel_painter.h"
#include "ui/desktop/monitoring/viewer/class_keys.h"
#include "ui/desktop/monitoring/viewer/event_lanes.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/text/formatter.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace sphygma::ui {
namespace {

constexpr double laneMargin = 52;
constexpr double laneHeaderHeight = 22;
constexpr int laneAxisHeight = 24;
constexpr int annotationLaneHeight = 16;
constexpr int tachogramLaneHeight = 72;

} // namespace

MultichannelView::MultichannelView(ViewerState& state) : m_state(state)
{
    setObjectName("lanes");
    setAccessibleName(tr("Signals"));
    setAccessibleDescription(
        tr("The arrow keys move the cursor. With Ctrl it jumps from beat to beat, and with Shift it sets the calipers. "
           "Plus and minus zoom. Insert adds a beat, and Delete removes one. N, S, V and Q set the class of the beat "
           "at the cursor."));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    viewport()->setAutoFillBackground(false);
    setTool(Tool::Pan);
    connect(&state, &ViewerState::changed, this, &MultichannelView::updateLayout);
}

void MultichannelView::setTool(Tool tool)
{
    m_tool = tool;
    viewport()->setCursor(tool == Tool::Pan ? Qt::OpenHandCursor : Qt::CrossCursor);
}

void MultichannelView::updateLayout()
{
    const auto& drawn = m_state.displayRecording();
    const std::size_t lanes = drawn ? drawn->order.size() : 1;
    m_lane = std::min(m_lane, lanes - 1);
    verticalScrollBar()->setRange(0, static_cast<int>(toDouble(lanes) * laneHeight() - channelArea().height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
    if (!drawn || m_recording.lock() == drawn->detection.recording) return;
    m_recording = drawn->detection.recording;
    m_cursor = 0;
    if (drawn->detection.ecg || drawn->isDetectionPending) setPaperSpeed(standardPaperSpeed);
}

MillimetresPerSecond MultichannelView::paperSpeed() const
{
    return m_laneWidth / pixelsPerMillimetre(*this) / m_state.visibleRange().size();
}

void MultichannelView::setPaperSpeed(MillimetresPerSecond speed)
{
    const Seconds from = std::lerp(cursorTime(), m_state.visibleRange().low, paperSpeed() / speed);
    m_state.setVisibleRange({from, from + m_laneWidth / pixelsPerMillimetre(*this) / speed});
}

void MultichannelView::setPaperGain(std::optional<MillimetresPerMillivolt> gain)
{
    m_gain = gain;
    viewport()->update();
}

bool MultichannelView::isZoomedIn() const
{
    constexpr double minPixelsPerSecond = 10;
    return m_laneWidth >= minPixelsPerSecond * m_state.visibleRange().size();
}

void MultichannelView::goTo(Seconds time)
{
    if (!isZoomedIn()) setPaperSpeed(standardPaperSpeed);
    // Most of the view then shows what follows, such as the rest of a pause or a run.
    m_state.centreOn(time + m_state.visibleRange().size() / 4);
    placeCursor(time);
}

QRectF MultichannelView::channelArea() const
{
    const auto& drawn = m_state.displayRecording();
    const int above = drawn && !drawn->recording().annotations.empty() ? annotationLaneHeight : 0;
    const int below = laneAxisHeight + (drawn && drawn->detection.ecg ? tachogramLaneHeight : 0);
    return QRectF(viewport()->rect()).adjusted(0, above, 0, -below);
}

double MultichannelView::laneHeight() const
{
    const std::size_t lanes = m_state.displayRecording() ? m_state.displayRecording()->order.size() : 1;
    return std::max(76.0, std::floor(channelArea().height() / toDouble(lanes)));
}

QRectF MultichannelView::laneRect(std::size_t lane) const
{
    return {laneMargin,
            channelArea().top() + toDouble(lane) * laneHeight() + laneHeaderHeight - verticalScrollBar()->value(),
            m_laneWidth, laneHeight() - laneHeaderHeight};
}

Seconds MultichannelView::timeAt(double x) const
{
    return m_state.visibleRange().low + (x - laneMargin) / laneRect(0).width() * m_state.visibleRange().size();
}

QPoint MultichannelView::mapToPixel(Seconds time, std::size_t lane) const
{
    return PanelFrame{laneRect(lane), m_state.visibleRange(), {}}.mapToPixel({time, 0.5}).toPoint();
}

Seconds MultichannelView::cursorTime() const
{
    return std::clamp(m_cursor, m_state.visibleRange().low, m_state.visibleRange().high);
}

void MultichannelView::placeCursor(Seconds time)
{
    m_cursor = std::clamp(time, 0.0, m_state.fullRange().high);
    if (m_cursor != cursorTime()) m_state.centreOn(m_cursor);
    viewport()->update();
}

std::size_t MultichannelView::currentChannel() const
{
    return m_state.displayRecording()->order[m_lane];
}

std::optional<Seconds> MultichannelView::markAtCursor() const
{
    const Seconds at = cursorTime();
    const Seconds tolerance = std::min(timeAt(8) - timeAt(0), 0.3);
    const Series near = findBeatMarks(*m_state.displayRecording(), m_state.analysis(), currentChannel(),
                                      {at - tolerance, at + tolerance});
    if (near.empty()) return std::nullopt;
    return std::ranges::min(near, {}, [at](Seconds mark) { return std::abs(mark - at); });
}

void MultichannelView::paintEvent(QPaintEvent* /*event*/)
{
    const Palette& colours = themePalette(currentTheme());
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours.card);
    if (!m_state.displayRecording()) return;
    const DisplayRecording& drawn = *m_state.displayRecording();
    const QRectF plotArea(laneMargin, 0, laneRect(0).width(), viewport()->height() - laneAxisHeight);
    const std::vector<Marker> ticks = ChannelPainter::computeTimeTicks(m_state.visibleRange(), plotArea.width());
    painter.setFont(makeFont(plotFontPixels));
    painter.setPen(colours.muted);
    for (const Marker& tick : ticks)
        painter.drawText(QRectF(mapToPixel(tick.x, 0).x() - 45, plotArea.bottom() + 5, 90, 16), Qt::AlignCenter,
                         tick.label);

    if (!drawn.recording().annotations.empty())
        EventLanes::drawAnnotations(painter, {laneMargin, 0, m_laneWidth, annotationLaneHeight}, m_state.visibleRange(),
                                    drawn.recording().annotations);
    if (drawn.detection.ecg)
        EventLanes::drawTachogram(painter, plotArea.adjusted(0, channelArea().bottom() + laneHeaderHeight + 2, 0, 0),
                                  m_state.visibleRange(), m_state.analysis(), ticks);
    painter.setClipRect(channelArea().adjusted(0, 0, 0, 5));
    for (std::size_t lane = 0; lane < drawn.order.size(); ++lane) {
        if (!laneRect(lane).intersects(plotArea)) continue;
        const ChannelPainter lanePainter(painter, drawn, m_state.analysis(), drawn.order[lane], laneRect(lane),
                                         m_state.visibleRange(),
                                         m_gain ? std::optional(*m_gain * pixelsPerMillimetre(*this)) : std::nullopt);
        lanePainter.drawGrid(ticks);
        lanePainter.shadeArtifacts();
        lanePainter.drawPauses();
        lanePainter.drawSignal();
        lanePainter.labelArtifacts();
        lanePainter.drawBeats();
        drawHeader(painter, lane);
    }
    painter.setClipRect(plotArea);
    drawCalipers(painter, plotArea);
    const int x = mapToPixel(cursorTime(), 0).x();
    painter.setPen(QPen(colours.muted, 0, Qt::DotLine));
    // The line begins below the letter of the beat that it points at.
    const double top = laneRect(0).top() + 15;
    painter.drawLine(QLineF(x, top, x, plotArea.bottom()));
    painter.setPen(QPen(colours.text, 0));
    painter.drawLine(QLineF(x, std::max(top, laneRect(m_lane).top()), x, laneRect(m_lane).bottom()));
}

void MultichannelView::drawHeader(QPainter& painter, std::size_t lane) const
{
    const Palette& colours = themePalette(currentTheme());
    const DisplayRecording& drawn = *m_state.displayRecording();
    const Channel& signal = drawn.recording().channels[drawn.order[lane]];
    const QString name = Formatter::channelDisplayName(signal.name);
    const QRectF place(laneMargin, laneRect(lane).top() - laneHeaderHeight, laneRect(lane).width(), laneHeaderHeight);
    painter.setFont(makeFont(13, QFont::DemiBold));
    painter.setPen(colours.text);
    painter.drawText(place, Qt::AlignVCenter, titleWithUnit(name, QString::fromStdString(signal.unit)));

    const double value = drawn.valueAt(drawn.order[lane], cursorTime());
    const QString shown =
        std::isnan(value) ? tr("no value") : QLocale().toString(value, 'g', std::abs(value) < 1000 ? 4 : 7);
    painter.setFont(makeFont(plotFontPixels));
    painter.setPen(colours.muted);
    painter.drawText(place, Qt::AlignVCenter | Qt::AlignRight,
                     //: %1 is the value of the signal, %2 the time of the cursor.
                     tr("%1 at %2").arg(shown, Formatter::formatElapsedTime(cursorTime(), 3)));
}

void MultichannelView::drawCalipers(QPainter& painter, const QRectF& area) const
{
    const auto calipers = m_state.calipers();
    if (!calipers) return;
    const Palette& colours = themePalette(currentTheme());
    const PanelFrame frame{area, m_state.visibleRange(), {}};
    const QRectF box = QRectF(frame.mapToPixel({calipers->low, 1}), frame.mapToPixel({calipers->high, 0})) &
                       area.adjusted(-2, 0, 2, 0);
    if (box.isEmpty()) return;
    QColor tint = colours.accent;
    tint.setAlpha(24);
    painter.setBrush(tint);
    painter.setPen(colours.accent);
    painter.drawRect(box.adjusted(0, -1, 0, 1));

    const Seconds length = calipers->size();
    QString text =
        length < 10 ? tr("%1 ms").arg(Formatter::number(1000 * length)) : Formatter::formatElapsedTime(length, 1);
    //: The rate that corresponds to the interval measured with the calipers.
    if (length >= 0.2 && length < 10)
        text = Formatter::joinItems({text, tr("%1 /min").arg(Formatter::number(60 / length))});
    painter.setFont(makeFont(plotFontPixels, QFont::DemiBold));
    QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(text) + 14, 20);
    label.moveLeft(std::max(area.left(), std::min(box.center().x() - label.width() / 2, area.right() - label.width())));
    painter.fillRect(label, colours.accent);
    painter.setPen(colours.onAccent);
    painter.drawText(label, Qt::AlignCenter, text);
}

void MultichannelView::resizeEvent(QResizeEvent* /*event*/)
{
    // The paper speed stays the same, unless the whole recording is in view.
    const AxisRange visible = m_state.visibleRange();
    const double oldWidth = std::exchange(m_laneWidth, std::max(1.0, viewport()->width() - laneMargin - 16));
    if (visible.size() < m_state.fullRange().size())
        m_state.setVisibleRange({visible.low, visible.low + visible.size() * m_laneWidth / oldWidth});
    updateLayout();
}

void MultichannelView::wheelEvent(QWheelEvent* event)
{
    constexpr double notch = 120;
    const QPoint delta = event->angleDelta();
    const AxisRange visible = m_state.visibleRange();
    const Seconds shift = -delta.x() / notch * visible.size() / 10;
    if (event->position().x() < laneMargin)
        verticalScrollBar()->setValue(verticalScrollBar()->value() - delta.y() / 2);
    else if (std::abs(delta.x()) > std::abs(delta.y()))
        m_state.setVisibleRange({visible.low + shift, visible.high + shift});
    else
        m_state.zoom(std::pow(0.75, delta.y() / notch), timeAt(event->position().x()));
}

void MultichannelView::mousePressEvent(QMouseEvent* event)
{
    m_drag.reset();
    mouseMoveEvent(event);
    if (!m_state.displayRecording()) return;
    const auto mark = m_tool == Tool::EditBeats ? markAtCursor() : std::nullopt;
    if (event->button() == Qt::LeftButton) m_drag = {cursorTime(), mark};
    if (event->button() == Qt::RightButton && mark) requestMarkEdit(mark, std::nullopt, false);
    if (m_drag && m_tool == Tool::Calipers) m_state.setCalipers(std::nullopt);
}

void MultichannelView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_state.displayRecording()) return;
    m_cursor = timeAt(event->position().x());
    if (!m_drag) {
        const double lane = (event->position().y() - channelArea().top() + verticalScrollBar()->value()) / laneHeight();
        m_lane = std::min(nearestIndex(lane - 0.5), m_state.displayRecording()->order.size() - 1);
    } else if (m_tool == Tool::Pan) {
        const Seconds shift = m_drag->from - std::exchange(m_cursor, m_drag->from);
        m_state.setVisibleRange({m_state.visibleRange().low + shift, m_state.visibleRange().high + shift});
    } else if (m_tool == Tool::Calipers) {
        m_state.setCalipers(AxisRange{std::min(m_drag->from, cursorTime()), std::max(m_drag->from, cursorTime())});
    }
    viewport()->update();
}

void MultichannelView::mouseReleaseEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    const auto drag = std::exchange(m_drag, std::nullopt);
    if (!drag || m_tool != Tool::EditBeats) return;
    const bool moved = std::abs(cursorTime() - drag->from) > timeAt(3) - timeAt(0);
    if (moved == drag->mark.has_value()) requestMarkEdit(drag->mark, cursorTime(), !moved);
}

void MultichannelView::stepCursor(int direction, Qt::KeyboardModifiers modifiers)
{
    constexpr Seconds nudge = 0.004;
    constexpr Seconds epsilon = 1e-4;
    const Seconds from = cursorTime();
    Seconds to = from + direction * m_state.visibleRange().size() / 200;
    if (modifiers.testFlag(Qt::AltModifier)) {
        const auto mark = markAtCursor();
        if (!mark) return;
        to = *mark + direction * nudge;
        requestMarkEdit(mark, to, false);
    } else if (modifiers.testFlag(Qt::ControlModifier)) {
        const AxisRange side =
            direction > 0 ? AxisRange{from + epsilon, m_state.fullRange().high} : AxisRange{0, from - epsilon};
        const Series marks =
            side.size() > 0 ? findBeatMarks(*m_state.displayRecording(), m_state.analysis(), currentChannel(), side)
                            : Series();
        if (marks.empty()) return;
        to = direction > 0 ? marks.front() : marks.back();
    }
    placeCursor(to);
    m_anchor = modifiers.testFlag(Qt::ShiftModifier) ? std::optional(m_anchor.value_or(from)) : std::nullopt;
    if (m_anchor) m_state.setCalipers(AxisRange{std::min(*m_anchor, m_cursor), std::max(*m_anchor, m_cursor)});
}

void MultichannelView::requestMarkEdit(std::optional<Seconds> from, std::optional<Seconds> to, bool snap)
{
    if (isZoomedIn())
        emit markEdited(currentChannel(), from, to, snap);
    else
        goTo(cursorTime());
}

std::optional<Seconds> MultichannelView::beatAtCursor() const
{
    if (!m_state.displayRecording()) return std::nullopt;
    // With the other tools, a letter away from a beat begins a search for a patient, as it does everywhere else.
    const Seconds tolerance = m_tool == Tool::EditBeats ? 1 : 0.15;
    const Seconds at = cursorTime();
    const auto near = itemsWithin(m_state.analysis().beats, {at - tolerance, at + tolerance}, &beats::Beat::r);
    if (near.empty()) return std::nullopt;
    return std::ranges::min(near, {}, [at](const beats::Beat& beat) { return std::abs(beat.r - at); }).r;
}

bool MultichannelView::relabelAtCursor(const QKeyEvent& key)
{
    const auto kind = beatClassForKey(key);
    const auto beat = beatAtCursor();
    if (!kind || !beat) return false;
    if (isZoomedIn())
        emit beatRelabelled(*beat, *kind);
    else
        goTo(*beat);
    return true;
}

bool MultichannelView::event(QEvent* event)
{
    return (event->type() == QEvent::ShortcutOverride && beatAtCursor() && claimClassKey(*event)) ||
           QAbstractScrollArea::event(event);
}

void MultichannelView::changeLane(int direction)
{
    m_lane = nearestIndex(toDouble(m_lane) + direction);
    updateLayout();
    verticalScrollBar()->setValue(static_cast<int>((toDouble(m_lane) + 0.5) * laneHeight()) - viewport()->height() / 2);
}

void MultichannelView::keyPressEvent(QKeyEvent* event)
{
    if (!m_state.displayRecording()) return;
    const AxisRange visible = m_state.visibleRange();
    switch (event->key()) {
    case Qt::Key_Left: stepCursor(-1, event->modifiers()); break;
    case Qt::Key_Right: stepCursor(1, event->modifiers()); break;
    case Qt::Key_Up: changeLane(-1); break;
    case Qt::Key_Down: changeLane(1); break;
    case Qt::Key_PageUp: m_state.centreOn(visible.low - visible.size() / 2); break;
    case Qt::Key_PageDown: m_state.centreOn(visible.high + visible.size() / 2); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: m_state.zoom(0.5, cursorTime()); break;
    case Qt::Key_Minus: m_state.zoom(2, cursorTime()); break;
    case Qt::Key_Home: m_state.setVisibleRange(m_state.fullRange()); break;
    case Qt::Key_Insert: requestMarkEdit(std::nullopt, cursorTime(), true); break;
    case Qt::Key_Delete:
        if (const auto mark = markAtCursor()) requestMarkEdit(mark, std::nullopt, false);
        break;
    default: event->setAccepted(relabelAtCursor(*event));
    }
}

} // namespace sphygma::ui
