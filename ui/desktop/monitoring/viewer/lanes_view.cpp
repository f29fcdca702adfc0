#include "ui/desktop/monitoring/viewer/lanes_view.h"

#include "ui/desktop/monitoring/viewer/lane_painter.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/text/wording.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace sphygma::ui {
namespace {

constexpr double laneMargin = 52;
constexpr double laneHeaderHeight = 22;
constexpr int laneAxisHeight = 24;

} // namespace

LanesView::LanesView(Timeline& timeline) : m_timeline(timeline)
{
    setObjectName("lanes");
    setAccessibleName(tr("Signals"));
    setAccessibleDescription(tr("The arrow keys move the cursor: with Ctrl from beat to beat, with Shift as calipers. "
                                "Plus and minus zoom. Insert and Delete correct beats."));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    viewport()->setAutoFillBackground(false);
    setTool(Tool::Move);
    connect(&timeline, &Timeline::changed, this, &LanesView::follow);
}

void LanesView::setTool(Tool tool)
{
    m_tool = tool;
    viewport()->setCursor(tool == Tool::Move ? Qt::OpenHandCursor : Qt::CrossCursor);
}

void LanesView::follow()
{
    const std::size_t lanes = m_timeline.drawn() ? m_timeline.drawn()->order.size() : 1;
    m_lane = std::min(m_lane, lanes - 1);
    if (const auto& drawn = m_timeline.drawn(); drawn && m_recording.lock() != drawn->detection.recording) {
        m_recording = drawn->detection.recording;
        m_cursor = 0;
    }
    verticalScrollBar()->setRange(0,
                                  static_cast<int>(real(lanes) * laneHeight()) + laneAxisHeight - viewport()->height());
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

double LanesView::laneHeight() const
{
    const std::size_t lanes = m_timeline.drawn() ? m_timeline.drawn()->order.size() : 1;
    return std::max(76.0, std::floor((viewport()->height() - laneAxisHeight) / real(lanes)));
}

QRectF LanesView::areaOf(std::size_t lane) const
{
    return {laneMargin, real(lane) * laneHeight() + laneHeaderHeight - verticalScrollBar()->value(),
            std::max(1.0, viewport()->width() - laneMargin - 16), laneHeight() - laneHeaderHeight};
}

Seconds LanesView::timeAt(double x) const
{
    return m_timeline.visible().low + (x - laneMargin) / areaOf(0).width() * m_timeline.visible().size();
}

QPoint LanesView::pixelOf(Seconds time, std::size_t lane) const
{
    return PanelFrame{areaOf(lane), m_timeline.visible(), {}}.pixelOf({time, 0.5}).toPoint();
}

Seconds LanesView::cursorTime() const
{
    return std::clamp(m_cursor, m_timeline.visible().low, m_timeline.visible().high);
}

void LanesView::placeCursor(Seconds time)
{
    m_cursor = std::clamp(time, 0.0, m_timeline.whole().high);
    if (m_cursor != cursorTime()) m_timeline.centreOn(m_cursor);
    viewport()->update();
}

std::size_t LanesView::channel() const
{
    return m_timeline.drawn()->order[m_lane];
}

std::optional<Seconds> LanesView::markAtCursor() const
{
    const Seconds at = cursorTime();
    const Seconds reach = std::min(timeAt(8) - timeAt(0), 0.3);
    const Series near = marksOf(*m_timeline.drawn(), m_timeline.analysis(), channel(), {at - reach, at + reach});
    if (near.empty()) return std::nullopt;
    return std::ranges::min(near, {}, [at](Seconds mark) { return std::abs(mark - at); });
}

void LanesView::paintEvent(QPaintEvent* /*event*/)
{
    const Palette& colours = paletteOf(currentTheme());
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours.card);
    if (!m_timeline.drawn()) return;
    const DrawnRecording& drawn = *m_timeline.drawn();
    const QRectF all(laneMargin, 0, areaOf(0).width(), viewport()->height() - laneAxisHeight);
    const std::vector<Marker> ticks = LanePainter::ticksOf(m_timeline.visible(), all.width());
    painter.setFont(fontOf(plotFontPixels));
    painter.setPen(colours.muted);
    for (const Marker& tick : ticks)
        painter.drawText(QRectF(pixelOf(tick.x, 0).x() - 45, all.bottom() + 5, 90, 16), Qt::AlignCenter, tick.label);

    painter.setClipRect(QRectF(0, 0, viewport()->width(), all.height() + 5));
    for (std::size_t lane = 0; lane < drawn.order.size(); ++lane) {
        if (!areaOf(lane).intersects(all)) continue;
        const LanePainter lanePainter(painter, drawn, m_timeline.analysis(), drawn.order[lane], areaOf(lane),
                                      m_timeline.visible());
        lanePainter.shadeFlaws();
        lanePainter.drawGrid(ticks);
        lanePainter.drawSignal();
        lanePainter.nameFlaws();
        lanePainter.drawBeats();
        drawHeader(painter, lane);
    }
    painter.setClipRect(all);
    drawCalipers(painter, all);
    const int x = pixelOf(cursorTime(), 0).x();
    painter.setPen(QPen(colours.muted, 0, Qt::DotLine));
    painter.drawLine(QLineF(x, 0, x, all.bottom()));
    painter.setPen(QPen(colours.text, 0));
    painter.drawLine(QLineF(x, areaOf(m_lane).top(), x, areaOf(m_lane).bottom()));
}

void LanesView::drawHeader(QPainter& painter, std::size_t lane) const
{
    const Palette& colours = paletteOf(currentTheme());
    const DrawnRecording& drawn = *m_timeline.drawn();
    const Channel& signal = drawn.recording().channels[drawn.order[lane]];
    const QString name = Wording::channel(signal.name);
    const QRectF place(laneMargin, areaOf(lane).top() - laneHeaderHeight, areaOf(lane).width(), laneHeaderHeight);
    painter.setFont(fontOf(13, QFont::DemiBold));
    painter.setPen(colours.text);
    painter.drawText(place, Qt::AlignVCenter, titleWithUnit(name, QString::fromStdString(signal.unit)));

    const double value = drawn.valueAt(drawn.order[lane], cursorTime());
    const QString shown =
        std::isnan(value) ? tr("no value") : QLocale().toString(value, 'g', std::abs(value) < 1000 ? 4 : 7);
    painter.setFont(fontOf(plotFontPixels));
    painter.setPen(colours.muted);
    painter.drawText(place, Qt::AlignVCenter | Qt::AlignRight,
                     tr("%1 at %2").arg(shown, LanePainter::clockOf(cursorTime(), 3)));
}

void LanesView::drawCalipers(QPainter& painter, const QRectF& area) const
{
    const auto calipers = m_timeline.calipers();
    if (!calipers) return;
    const Palette& colours = paletteOf(currentTheme());
    const PanelFrame frame{area, m_timeline.visible(), {}};
    const QRectF box =
        QRectF(frame.pixelOf({calipers->low, 1}), frame.pixelOf({calipers->high, 0})) & area.adjusted(-2, 0, 2, 0);
    if (box.isEmpty()) return;
    QColor tint = colours.accent;
    tint.setAlpha(24);
    painter.setBrush(tint);
    painter.setPen(colours.accent);
    painter.drawRect(box.adjusted(0, -1, 0, 1));

    const Seconds length = calipers->size();
    QString text = length < 10 ? tr("%1 ms").arg(Wording::number(1000 * length)) : LanePainter::clockOf(length, 1);
    if (length >= 0.2 && length < 10) text = Wording::row({text, tr("%1 /min").arg(Wording::number(60 / length))});
    painter.setFont(fontOf(plotFontPixels, QFont::DemiBold));
    QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(text) + 14, 20);
    label.moveLeft(std::max(area.left(), std::min(box.center().x() - label.width() / 2, area.right() - label.width())));
    painter.fillRect(label, colours.accent);
    painter.setPen(colours.onAccent);
    painter.drawText(label, Qt::AlignCenter, text);
}

void LanesView::resizeEvent(QResizeEvent* /*event*/)
{
    follow();
}

void LanesView::wheelEvent(QWheelEvent* event)
{
    constexpr double notch = 120;
    const QPoint turned = event->angleDelta();
    const Range visible = m_timeline.visible();
    const Seconds shift = -turned.x() / notch * visible.size() / 10;
    if (event->position().x() < laneMargin)
        verticalScrollBar()->setValue(verticalScrollBar()->value() - turned.y() / 2);
    else if (std::abs(turned.x()) > std::abs(turned.y()))
        m_timeline.setVisible({visible.low + shift, visible.high + shift});
    else
        m_timeline.zoom(std::pow(0.75, turned.y() / notch), timeAt(event->position().x()));
}

void LanesView::mousePressEvent(QMouseEvent* event)
{
    m_drag.reset();
    mouseMoveEvent(event);
    if (!m_timeline.drawn()) return;
    const auto mark = m_tool == Tool::Beats ? markAtCursor() : std::nullopt;
    if (event->button() == Qt::LeftButton) m_drag = {cursorTime(), mark};
    if (event->button() == Qt::RightButton && mark) edit(mark, std::nullopt, false);
    if (m_drag && m_tool == Tool::Calipers) m_timeline.setCalipers(std::nullopt);
}

void LanesView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_timeline.drawn()) return;
    m_cursor = timeAt(event->position().x());
    if (!m_drag) {
        const double lane = (event->position().y() + verticalScrollBar()->value()) / laneHeight();
        m_lane = std::min(nearestIndex(lane - 0.5), m_timeline.drawn()->order.size() - 1);
    } else if (m_tool == Tool::Move) {
        const Seconds shift = m_drag->from - std::exchange(m_cursor, m_drag->from);
        m_timeline.setVisible({m_timeline.visible().low + shift, m_timeline.visible().high + shift});
    } else if (m_tool == Tool::Calipers) {
        m_timeline.setCalipers(Range{std::min(m_drag->from, cursorTime()), std::max(m_drag->from, cursorTime())});
    }
    viewport()->update();
}

void LanesView::mouseReleaseEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    const auto drag = std::exchange(m_drag, std::nullopt);
    if (!drag || m_tool != Tool::Beats) return;
    const bool moved = std::abs(cursorTime() - drag->from) > timeAt(3) - timeAt(0);
    if (moved == drag->mark.has_value()) edit(drag->mark, cursorTime(), !moved);
}

void LanesView::step(int direction, Qt::KeyboardModifiers modifiers)
{
    constexpr Seconds nudge = 0.004;
    constexpr Seconds beside = 1e-4;
    const Seconds from = cursorTime();
    Seconds to = from + direction * m_timeline.visible().size() / 200;
    if (modifiers.testFlag(Qt::AltModifier)) {
        const auto mark = markAtCursor();
        if (!mark) return;
        to = *mark + direction * nudge;
        edit(mark, to, false);
    } else if (modifiers.testFlag(Qt::ControlModifier)) {
        const Range side = direction > 0 ? Range{from + beside, m_timeline.whole().high} : Range{0, from - beside};
        const Series marks =
            side.size() > 0 ? marksOf(*m_timeline.drawn(), m_timeline.analysis(), channel(), side) : Series();
        if (marks.empty()) return;
        to = direction > 0 ? marks.front() : marks.back();
    }
    placeCursor(to);
    m_anchor = modifiers.testFlag(Qt::ShiftModifier) ? std::optional(m_anchor.value_or(from)) : std::nullopt;
    if (m_anchor) m_timeline.setCalipers(Range{std::min(*m_anchor, m_cursor), std::max(*m_anchor, m_cursor)});
}

void LanesView::edit(std::optional<Seconds> from, std::optional<Seconds> to, bool loose)
{
    constexpr double leastPixelsPerSecond = 10;
    if (areaOf(0).width() >= leastPixelsPerSecond * m_timeline.visible().size())
        emit markEdited(channel(), from, to, loose);
    else
        m_timeline.setVisible({cursorTime() - 5, cursorTime() + 5});
}

void LanesView::changeLane(int direction)
{
    m_lane = nearestIndex(real(m_lane) + direction);
    follow();
    verticalScrollBar()->setValue(static_cast<int>((real(m_lane) + 0.5) * laneHeight()) - viewport()->height() / 2);
}

void LanesView::keyPressEvent(QKeyEvent* event)
{
    if (!m_timeline.drawn()) return;
    const Range visible = m_timeline.visible();
    switch (event->key()) {
    case Qt::Key_Left: step(-1, event->modifiers()); break;
    case Qt::Key_Right: step(1, event->modifiers()); break;
    case Qt::Key_Up: changeLane(-1); break;
    case Qt::Key_Down: changeLane(1); break;
    case Qt::Key_PageUp: m_timeline.centreOn(visible.low - visible.size() / 2); break;
    case Qt::Key_PageDown: m_timeline.centreOn(visible.high + visible.size() / 2); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: m_timeline.zoom(0.5, cursorTime()); break;
    case Qt::Key_Minus: m_timeline.zoom(2, cursorTime()); break;
    case Qt::Key_Home: m_timeline.setVisible(m_timeline.whole()); break;
    case Qt::Key_Insert: edit(std::nullopt, cursorTime(), true); break;
    case Qt::Key_Delete:
        if (const auto mark = markAtCursor()) edit(mark, std::nullopt, false);
        break;
    default: event->ignore();
    }
}

} // namespace sphygma::ui
