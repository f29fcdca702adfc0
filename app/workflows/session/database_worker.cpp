#include "app/workflows/session/database_worker.h"

#include <QCoreApplication>

#include <spdlog/spdlog.h>

#include <condition_variable>
#include <mutex>

namespace sphygma::workflows {

struct DatabaseWorker::ThreadState {
    // Only the worker thread uses these.
    records::Clock clock;
    std::optional<records::DatabaseLocation> location;
    std::optional<records::Records> records;

    std::stop_source abandonment;

    // The mutex guards these.
    std::mutex mutex;
    std::condition_variable changed;
    QObject* owner = nullptr;
    std::deque<Request> requests;
    std::size_t finishedRequests = 0;
    bool isClosing = false;
    bool hasExited = false;
};

DatabaseWorker::DatabaseWorker(records::Clock clock) : m_state(std::make_shared<ThreadState>())
{
    m_state->clock = std::move(clock);
    m_state->owner = this;
    m_thread = std::thread(processRequests, m_state);
}

DatabaseWorker::~DatabaseWorker()
{
    const auto waitForExit = [this](std::chrono::milliseconds patience) {
        std::unique_lock lock(m_state->mutex);
        m_state->isClosing = true;
        m_state->changed.notify_all();
        return m_state->changed.wait_for(lock, patience, [this] { return m_state->hasExited; });
    };
    if (m_state->abandonment.stop_requested() || !waitForExit(std::chrono::milliseconds(2500))) abandon();
    // Connecting, and reading from a disk that has stopped, cannot be interrupted.
    if (waitForExit(std::chrono::milliseconds(500)))
        m_thread.join();
    else
        m_thread.detach();
}

void DatabaseWorker::open(const records::DatabaseLocation& location)
{
    m_location = location;
    enqueue(
        [location](ThreadState& thread) {
            thread.records.reset();
            thread.location = location;
        },
        {});
}

void DatabaseWorker::afterPendingRequests(QObject& context, std::function<void()> done)
{
    enqueue([](ThreadState&) {}, {&context, [done = std::move(done)](bool) { done(); }});
}

void DatabaseWorker::enqueue(Request request, Completion completion)
{
    if (!isBusy()) m_sinceProgress.start();
    m_completions.push_back(std::move(completion));
    if (m_state->abandonment.stop_requested()) {
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
        return;
    }
    const std::scoped_lock lock(m_state->mutex);
    m_state->requests.push_back(std::move(request));
    m_state->changed.notify_all();
}

void DatabaseWorker::abandonIfStalled()
{
    constexpr int patienceMs = 2000;
    if (isBusy() && m_sinceProgress.hasExpired(patienceMs)) abandon();
}

void DatabaseWorker::abandon()
{
    const std::scoped_lock lock(m_state->mutex);
    if (!m_state->abandonment.request_stop()) return;
    spdlog::warn("the database requests were abandoned");
    m_state->requests.clear();
    for (std::size_t i = m_state->finishedRequests; i < m_completions.size(); ++i)
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void DatabaseWorker::processRequests(const std::shared_ptr<ThreadState>& state)
{
    std::unique_lock lock(state->mutex);
    while (true) {
        state->changed.wait(lock, [&state] { return state->isClosing || !state->requests.empty(); });
        if (state->requests.empty()) break;
        Request request = std::move(state->requests.front());
        state->requests.pop_front();
        lock.unlock();
        std::exchange(request, {})(*state);
        lock.lock();
        if (state->abandonment.stop_requested()) break;
        ++state->finishedRequests;
        QCoreApplication::postEvent(state->owner, new QEvent(QEvent::User));
    }
    lock.unlock();
    state->records.reset();
    lock.lock();
    state->hasExited = true;
    state->changed.notify_all();
}

Result<records::Records*> DatabaseWorker::ensureConnected(ThreadState& thread)
{
    if (thread.records) return &*thread.records;
    if (!thread.location) return fail(ErrorKind::Database, Message::tr("No database is open."));
    auto opened = records::Records::open(*thread.location, thread.clock, records::releasedMigrations(),
                                         records::IfAbsent::Create, thread.abandonment.get_token());
    if (!opened) return std::unexpected(opened.error());
    return &thread.records.emplace(std::move(*opened));
}

void DatabaseWorker::customEvent(QEvent* /*event*/)
{
    bool isAnswered = false;
    {
        const std::scoped_lock lock(m_state->mutex);
        isAnswered = m_state->finishedRequests > 0;
        if (isAnswered) --m_state->finishedRequests;
    }
    if (!isBusy() || (!isAnswered && !m_state->abandonment.stop_requested())) return;
    m_sinceProgress.start();
    const Completion completion = std::move(m_completions.front());
    m_completions.pop_front();
    if (!completion.context.isNull()) completion.deliver(isAnswered);
}

} // namespace sphygma::workflows
