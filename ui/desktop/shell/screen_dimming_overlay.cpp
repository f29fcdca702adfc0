#include "ui/desktop/shell/screen_dimming_overlay.h"

#include <QCoreApplication>
#include <QEvent>
#include <QPainter>

namespace sphygma::ui {
namespace {

constexpr Seconds dimmingDelay = 30;

} // namespace

ScreenDimmingOverlay::ScreenDimmingOverlay(QWidget& window, workflows::AppContext& app)
    : QWidget(&window), m_idleTimer(app.clock)
{
    setObjectName("dimmer");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    connect(&m_idleTimer, &workflows::ClockTimer::timeout, this, [this] { setDimmed(true); });
    connect(&app.devices, &workflows::DeviceManager::leasesChanged, this,
            [this, &app] { setDimmingEnabled(app.devices.isLeased(workflows::DeviceActivity::Night)); });
}

void ScreenDimmingOverlay::setDimmingEnabled(bool enabled)
{
    if (enabled) {
        m_idleTimer.start(dimmingDelay);
        QCoreApplication::instance()->installEventFilter(this);
    } else {
        m_idleTimer.stop();
        QCoreApplication::instance()->removeEventFilter(this);
        setDimmed(false);
    }
}

void ScreenDimmingOverlay::setDimmed(bool dimmed)
{
    if (dimmed != isHidden()) return;
    setGeometry(parentWidget()->rect());
    setVisible(dimmed);
    raise();
    emit dimmedChanged(dimmed);
}

bool ScreenDimmingOverlay::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Resize && watched == parent()) setGeometry(parentWidget()->rect());
    if (type == QEvent::KeyPress || type == QEvent::ShortcutOverride || type == QEvent::MouseButtonPress ||
        type == QEvent::MouseMove || type == QEvent::Wheel || type == QEvent::TouchBegin) {
        m_idleTimer.start(dimmingDelay);
        // Changing the theme restyles the widget that is about to receive this event, so defer it until the event has
        // been delivered.
        if (!isHidden()) QTimer::singleShot(0, this, [this] { setDimmed(false); });
    }
    return false;
}

void ScreenDimmingOverlay::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(rect(), QColor(0, 0, 0, 170));
}

} // namespace sphygma::ui
