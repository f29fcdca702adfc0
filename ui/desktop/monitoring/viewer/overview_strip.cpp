#include "ui/desktop/monitoring/viewer/overview_strip.h"

#include "ui/desktop/monitoring/viewer/lane_painter.h"
#include "ui/desktop/monitoring/viewer/timeline.h"
#include "ui/desktop/widgets/style.h"

#include <QMouseEvent>
#include <QPainter>

namespace sphygma::ui {

OverviewStrip::OverviewStrip(Timeline& timeline) : m_timeline(timeline)
{
    setObjectName("overview");
    setAccessibleName(tr("Overview of the whole recording"));
    setFixedHeight(44);
    setCursor(Qt::PointingHandCursor);
    connect(&timeline, &Timeline::changed, this, qOverload<>(&QWidget::update));
}

void OverviewStrip::drawWhole()
{
    m_whole = QPixmap(size() * devicePixelRatio());
    m_whole.setDevicePixelRatio(devicePixelRatio());
    m_drawnBeats = m_timeline.sharedAnalysis();
    m_drawnTheme = currentTheme();
    const DrawnRecording& drawn = *m_timeline.drawn();
    const Palette& colours = paletteOf(currentTheme());
    m_whole.fill(colours.page);
    QPainter painter(&m_whole);
    const LanePainter lane(painter, drawn, m_timeline.analysis(), drawn.order.front(), rect(), m_timeline.whole());
    lane.shadeFlaws();
    painter.setOpacity(0.45);
    lane.drawSignal();
    painter.setOpacity(1);
    if (m_timeline.whole().size() > width() / 10.0) lane.drawBeats();
}

void OverviewStrip::paintEvent(QPaintEvent* /*event*/)
{
    if (!m_timeline.drawn()) return;
    if (m_drawnBeats.lock() != m_timeline.sharedAnalysis() || m_drawnTheme != currentTheme() ||
        m_whole.size() != size() * devicePixelRatio())
        drawWhole();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_whole);

    const double scale = width() / m_timeline.whole().size();
    const double frameWidth = std::max(m_timeline.visible().size() * scale - 2, 4.0);
    painter.setPen(QPen(paletteOf(currentTheme()).text, 2));
    painter.drawRect(
        QRectF(std::min(m_timeline.visible().low * scale + 1, width() - frameWidth - 1), 1, frameWidth, height() - 2));
}

void OverviewStrip::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event)
{
    m_timeline.centreOn(event->position().x() / width() * m_timeline.whole().size());
}

} // namespace sphygma::ui
