#include "ui/cli/common/console_app.h"

#include "device/station/interrupt.h"

#include <QAbstractEventDispatcher>
#include <QEventLoop>

namespace sphygma::cli {

ConsoleApp::ConsoleApp()
{
    m_context.devices.setReplayPace(device::Pace::Fastest);
    QObject::connect(&m_context.notifications, &workflows::Notifications::posted,
                     [this](const Message& message) { m_warnings.push_back(message); });
}

Result<void> ConsoleApp::openDatabase(const DatabaseOptions& options)
{
    return records::attempt([&] {
        m_context.database.open(must(records::parseLocation(options.location)));
        m_warnings = must(withRecords([&options](records::Records& records) {
            must(signIn(records, options));
            return catchUpOn(records);
        }));
        m_context.session.refresh();
        waitUntil([this] { return !m_context.database.busy(); });
        if (const auto& problem = m_context.session.problem()) throw records::Failure(*problem);
    });
}

void ConsoleApp::stopDevicesOnInterrupt()
{
    workflows::DeviceManager& devices = m_context.devices;
    devices.watchInterruptFlag(device::watchForInterrupts());
    QObject::connect(&devices, &workflows::DeviceManager::interrupted, &devices, &workflows::DeviceManager::stop);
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
