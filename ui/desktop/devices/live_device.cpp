#include "ui/desktop/devices/live_device.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace sphygma::ui {
namespace {

constexpr std::chrono::milliseconds lookWhileMeasuring(20);
constexpr std::chrono::milliseconds lookWhileIdle(200);

} // namespace

LiveDevice::LiveDevice(JobPool& pool, const std::atomic<bool>* interrupted) : m_pool(pool), m_interrupted(interrupted)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &LiveDevice::look);
    QCoreApplication::instance()->installEventFilter(this);
}

Result<void> LiveDevice::choose(const QString& address)
{
    auto parsed = device::parseAddress(address.toStdString());
    if (!address.isEmpty() && !parsed) return std::unexpected(parsed.error());
    m_station.reset();
    m_timer.stop();
    m_address = address;
    m_snapshot = {};
    m_measuring = false;
    if (parsed) {
        m_station = std::make_shared<device::Station>(m_pool, std::move(*parsed), std::nullopt, m_interrupted);
        m_timer.start(lookWhileIdle);
    }
    emit updated();
    return {};
}

Result<std::shared_ptr<device::Station>> LiveDevice::stationFor(const QString& address) const
{
    if (address.isEmpty() || address == m_address) {
        if (!m_station) return fail(ErrorKind::Usage, Message::tr("Choose the ECG/pulse box first."));
        return m_station;
    }
    auto parsed = device::parseAddress(address.toStdString());
    if (!parsed) return std::unexpected(parsed.error());
    return std::make_shared<device::Station>(m_pool, std::move(*parsed));
}

void LiveDevice::start(const device::ReadingPlan& plan)
{
    if (!m_station || m_measuring) return;
    m_measuring = true;
    m_station->start(plan);
    m_timer.start(lookWhileMeasuring);
    look();
}

void LiveDevice::stop()
{
    if (m_measuring) m_station->stop();
}

void LiveDevice::look()
{
    const bool hadProblem = m_snapshot.problem.has_value();
    m_snapshot = m_station->snapshot();
    if (m_measuring && m_snapshot.outcome) {
        m_measuring = false;
        m_timer.start(lookWhileIdle);
        emit finished(*m_snapshot.outcome);
    }
    if (m_snapshot.problem && !hadProblem) emit lost(*m_snapshot.problem);
    if (m_snapshot.info && hadProblem) emit returned();
    emit updated();
}

bool LiveDevice::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const bool key = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (key && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) stop();
    return false;
}

} // namespace sphygma::ui
