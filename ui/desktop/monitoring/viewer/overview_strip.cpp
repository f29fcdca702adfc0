#include "ui/desktop/monitoring/viewer/overview_strip.h"

#include "ui/desktop/monitoring/viewer/channel_painter.h"
#include "ui/desktop/monitoring/viewer/viewer_state.h"
#include "ui/desktop/widgets/style.h"

#include <QMouseEvent>
#include <QPainter>

namespace sphygma::ui {

OverviewStrip::OverviewStrip(ViewerState& state) : m_state(state)
{
    setObjectName("overview");
    setAccessibleName(tr("Overview of the whole recording"));
    setFixedHeight(32);
    setCursor(Qt::PointingHandCursor);
    connect(&state, &ViewerState::changed, this, qOverload<>(&QWidget::update));
}

void OverviewStrip::renderBackground()
{
    m_background = QPixmap(size() * devicePixelRatio());
    m_background.setDevicePixelRatio(devicePixelRatio());
    m_renderedAnalysis = m_state.sharedAnalysis();
    m_renderedTheme = currentTheme();
    const DisplayRecording& drawn = *m_state.displayRecording();
    const Palette& colours = themePalette(currentTheme());
    m_background.fill(colours.page);
    QPainter painter(&m_background);
    const ChannelPainter lane(painter, drawn, m_state.analysis(), drawn.order.front(), rect(), m_state.fullRange());
    lane.shadeArtifacts();
    lane.drawPauses();
    painter.setOpacity(0.45);
    lane.drawSignal();
    painter.setOpacity(1);
    if (m_state.fullRange().size() > width() / 10.0) lane.drawBeats();
}

void OverviewStrip::paintEvent(QPaintEvent* /*event*/)
{
    if (!m_state.displayRecording()) return;
    if (m_renderedAnalysis.lock() != m_state.sharedAnalysis() || m_renderedTheme != currentTheme() ||
        m_background.size() != size() * devicePixelRatio())
        renderBackground();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_background);

    const double scale = width() / m_state.fullRange().size();
    const double frameWidth = std::max(m_state.visibleRange().size() * scale - 2, 4.0);
    painter.setPen(QPen(themePalette(currentTheme()).text, 2));
    painter.drawRect(QRectF(std::min(m_state.visibleRange().low * scale + 1, width() - frameWidth - 1), 1, frameWidth,
                            height() - 2));
}

void OverviewStrip::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event)
{
    m_state.centreOn(event->position().x() / width() * m_state.fullRange().size());
}

} // namespace sphygma::ui
