#include "app/workflows/session/database_worker.h"

#include <QCoreApplication>
#include <QEvent>

namespace sphygma::workflows {

DatabaseWorker::DatabaseWorker(records::Clock clock)
    : m_clock(std::move(clock)), m_thread([this] { processRequests(); })
{}

DatabaseWorker::~DatabaseWorker()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_closing = true;
    }
    m_requestQueued.notify_one();
    m_thread.join();
}

void DatabaseWorker::open(const records::DatabaseLocation& location)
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

void DatabaseWorker::enqueue(std::function<void()> request, Completion completion)
{
    m_completions.push_back(std::move(completion));
    {
        const std::scoped_lock lock(m_mutex);
        m_requests.push_back(std::move(request));
    }
    m_requestQueued.notify_one();
}

void DatabaseWorker::processRequests()
{
    std::unique_lock lock(m_mutex);
    while (true) {
        m_requestQueued.wait(lock, [this] { return m_closing || !m_requests.empty(); });
        if (m_requests.empty()) break;
        std::function<void()> request = std::move(m_requests.front());
        m_requests.pop_front();
        lock.unlock();
        std::exchange(request, {})();
        lock.lock();
        ++m_finishedRequests;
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
        if (m_finishedRequests == 0) return;
        --m_finishedRequests;
    }
    const Completion completion = std::move(m_completions.front());
    m_completions.pop_front();
    if (!completion.context.isNull()) completion.deliver();
}

} // namespace sphygma::workflows
