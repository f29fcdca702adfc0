#include "core/jobs/job_pool.h"

#include <algorithm>

namespace sphygma {

namespace {

thread_local JobPool* currentThreadPool = nullptr;

} // namespace

unsigned JobPool::defaultThreadCount()
{
    constexpr unsigned long maxThreads = 256;
    const char* requested = std::getenv("SPHYGMA_THREADS");
    const unsigned long count = requested != nullptr ? std::strtoul(requested, nullptr, 10) : 0;
    return count > 0 ? static_cast<unsigned>(std::min(count, maxThreads)) : std::thread::hardware_concurrency();
}

JobPool* JobPool::current()
{
    return currentThreadPool;
}

JobPool::JobPool(unsigned threads) : m_threadCount(std::max(threads, 1U))
{
    for (std::size_t i = 0; i < m_threadCount; ++i)
        m_threads.emplace_back([this] { runWorker(); });
}

JobPool::~JobPool()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_closing = true;
        for (Job& job : m_running)
            job.stop.request_stop();
    }
    m_changed.notify_all();
    m_threads.clear();
}

JobId JobPool::submit(Work work)
{
    const std::scoped_lock lock(m_mutex);
    const JobId number{++m_submitted};
    m_queued.push_back({number, std::stop_source(), std::move(work)});
    m_changed.notify_one();
    return number;
}

void JobPool::cancel(JobId number)
{
    const std::scoped_lock lock(m_mutex);
    m_queued.remove_if([number](const Job& job) { return job.number == number; });
    if (const auto job = std::ranges::find(m_running, number, &Job::number); job != m_running.end())
        job->stop.request_stop();
}

void JobPool::runWorker()
{
    currentThreadPool = this;
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] { return m_closing || !m_queued.empty(); });
        if (m_closing) return;

        const auto job = m_queued.begin();
        m_running.splice(m_running.end(), m_queued, job);
        const JobContext context{job->number, job->stop.get_token()};
        Work work = std::move(job->work);
        lock.unlock();
        work(context);
        work = nullptr;
        lock.lock();
        m_running.erase(job);
    }
}

} // namespace sphygma
