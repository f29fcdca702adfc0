#include "core/jobs/parallel.h"

#include "core/jobs/job_pool.h"

#include <future>
#include <memory>
#include <utility>

namespace sphygma {
namespace {

/// The shared state of one `parallelFor` call. A helper job may start after the loop has finished, so it shares
/// ownership of this state and uses `work` only for a task that it has claimed.
class ParallelLoop {
public:
    ParallelLoop(std::size_t count, const std::function<void(std::size_t)>& work) : m_count(count), m_work(work) {}

    /// Claims and runs one task. Returns false if none is left or a task has thrown.
    bool runNextTask()
    {
        std::unique_lock lock(m_mutex);
        if (m_claimed == m_count || m_exception) return false;
        const std::size_t number = m_claimed++;
        lock.unlock();
        std::exception_ptr fault;
        try {
            m_work(number);
        } catch (...) {
            fault = std::current_exception();
        }
        lock.lock();
        if (!m_exception) m_exception = std::move(fault);
        ++m_done;
        m_progressed.notify_all();
        return true;
    }

    void waitForClaimedTasks()
    {
        std::unique_lock lock(m_mutex);
        m_progressed.wait(lock, [this] { return m_done == m_claimed; });
        m_count = m_claimed;
        if (m_exception) std::rethrow_exception(std::exchange(m_exception, nullptr));
    }

private:
    std::size_t m_count;
    const std::function<void(std::size_t)>& m_work;
    std::mutex m_mutex;
    std::condition_variable m_progressed;
    std::size_t m_claimed = 0;
    std::size_t m_done = 0;
    std::exception_ptr m_exception;
};

/// Each job runs only one task and then resubmits itself, so that other queued jobs get their turn.
void submitLoopHelper(JobPool& pool, const std::shared_ptr<ParallelLoop>& loop)
{
    pool.submit([&pool, loop](const JobContext&) {
        if (loop->runNextTask()) submitLoopHelper(pool, loop);
    });
}

} // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work)
{
    if (count == 1) {
        work(0);
        return;
    }
    const auto loop = std::make_shared<ParallelLoop>(count, work);
    JobPool* pool = JobPool::current();
    for (std::size_t helper = 1; pool != nullptr && helper < std::min(count, pool->threadCount()); ++helper)
        submitLoopHelper(*pool, loop);
    while (loop->runNextTask()) {
    }
    loop->waitForClaimedTasks();
}

void runWithJobPool(const std::function<void()>& work)
{
    std::packaged_task<void()> task(work);
    std::future<void> done = task.get_future();
    JobPool pool;
    pool.submit([&task](const JobContext&) { task(); });
    done.get();
}

} // namespace sphygma
