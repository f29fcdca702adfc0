#include "ui/desktop/abpm/dimmer.h"

#include "ui/desktop/desk/desk.h"

#include <QCoreApplication>
#include <QEvent>
#include <QPainter>

namespace sphygma::ui {

Dimmer::Dimmer(QWidget& window, Desk& desk) : QWidget(&window), m_desk(desk)
{
    setObjectName("dimmer");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    connect(&desk, &Desk::ticked, this, &Dimmer::follow);
}

void Dimmer::setArmed(bool armed)
{
    m_armed = armed;
    m_usedAt = m_desk.clock().elapsed();
    if (armed)
        QCoreApplication::instance()->installEventFilter(this);
    else
        QCoreApplication::instance()->removeEventFilter(this);
    follow();
}

void Dimmer::follow()
{
    const bool dim = m_armed && m_desk.clock().elapsed() - m_usedAt >= dimsAfter;
    setGeometry(parentWidget()->rect());
    if (dim != isHidden()) return;
    setVisible(dim);
    raise();
    emit dimmedChanged(dim);
}

bool Dimmer::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::ShortcutOverride || type == QEvent::MouseButtonPress ||
        type == QEvent::MouseMove || type == QEvent::Wheel || type == QEvent::TouchBegin)
        m_usedAt = m_desk.clock().elapsed();
    return false;
}

void Dimmer::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(rect(), QColor(0, 0, 0, 170));
}

} // namespace sphygma::ui
