#include "app/workflows/session/database_worker.h"

#include <QCoreApplication>
#include <QEvent>

namespace sphygma::workflows {

DatabaseWorker::DatabaseWorker(records::Clock clock) : m_clock(std::move(clock)), m_thread([this] { serve(); }) {}

DatabaseWorker::~DatabaseWorker()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_closing = true;
    }
    m_asked.notify_one();
    m_thread.join();
}

void DatabaseWorker::open(const records::Location& location)
{
    m_location = location;
    enqueue(
        [this, location] {
            m_records.reset();
            m_wantedLocation = location;
        },
        {});
}

void DatabaseWorker::afterPendingRequests(QObject& context, std::function<void()> done)
{
    enqueue([] {}, {&context, std::move(done)});
}

void DatabaseWorker::enqueue(std::function<void()> request, Delivery delivery)
{
    m_deliveries.push_back(std::move(delivery));
    {
        const std::scoped_lock lock(m_mutex);
        m_requests.push_back(std::move(request));
    }
    m_asked.notify_one();
}

void DatabaseWorker::serve()
{
    std::unique_lock lock(m_mutex);
    while (true) {
        m_asked.wait(lock, [this] { return m_closing || !m_requests.empty(); });
        if (m_requests.empty()) break;
        std::function<void()> request = std::move(m_requests.front());
        m_requests.pop_front();
        lock.unlock();
        std::exchange(request, {})();
        lock.lock();
        ++m_answers;
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    }
    m_records.reset();
}

Result<void> DatabaseWorker::ensureConnected()
{
    if (m_records) return {};
    if (!m_wantedLocation) return fail(ErrorKind::Database, Message::tr("No database is open."));
    auto opened = records::Records::open(*m_wantedLocation, m_clock);
    if (!opened) return std::unexpected(opened.error());
    m_records = std::move(*opened);
    return {};
}

void DatabaseWorker::customEvent(QEvent* /*event*/)
{
    {
        const std::scoped_lock lock(m_mutex);
        if (m_answers == 0) return;
        --m_answers;
    }
    const Delivery delivery = std::move(m_deliveries.front());
    m_deliveries.pop_front();
    if (!delivery.context.isNull()) delivery.deliver();
}

} // namespace sphygma::workflows
