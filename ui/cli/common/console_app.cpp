#include "ui/cli/common/console_app.h"

#include "device/worker/interrupt.h"

#include <QAbstractEventDispatcher>
#include <QEventLoop>
#include <QTimer>

namespace sphygma::cli {

ConsoleApp::ConsoleApp()
{
    m_context.devices.setReplaySpeed(device::ReplaySpeed::Fastest);
    // No user is waiting for a chart here, and a command cannot retry later.
    m_context.database.setBackgroundLockWait(records::defaultLockWait);
    QObject::connect(&m_context.notifications, &workflows::Notifications::posted,
                     [this](const Message& message) { m_warnings.push_back(message); });
}

Result<void> ConsoleApp::openDatabase(const DatabaseOptions& options)
{
    return records::catchErrors([&] {
        m_context.database.open(unwrap(records::parseLocation(options.location)));
        m_warnings = unwrap(withRecords([&options](records::Records& records) {
            unwrap(signIn(records, options));
            return flushPendingAndWarn(records);
        }));
        m_context.session.refresh();
        waitUntil([this] { return !m_context.database.isBusy(); });
        if (const auto& problem = m_context.session.lastError()) throw records::Failure(*problem);
    });
}

void ConsoleApp::stopDevicesOnInterrupt()
{
    workflows::DeviceManager& devices = m_context.devices;
    devices.watchInterruptFlag(device::watchForInterrupts());
    QObject::connect(&devices, &workflows::DeviceManager::interrupted, &devices, &workflows::DeviceManager::stop);
    QObject::connect(&devices, &workflows::DeviceManager::interrupted, &m_context.database,
                     &workflows::DatabaseWorker::abandonIfStalled);
}

void ConsoleApp::waitUntil(const std::function<bool()>& condition, std::chrono::milliseconds timeout)
{
    QTimer timer;
    timer.setSingleShot(true);
    timer.start(timeout);
    waitUntil([&] { return condition() || !timer.isActive(); });
}

void ConsoleApp::waitUntil(const std::function<bool()>& condition)
{
    QEventLoop loop;
    QObject::connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock, &loop, [&] {
        if (condition()) loop.quit();
    });
    if (!condition()) loop.exec();
}

} // namespace sphygma::cli
