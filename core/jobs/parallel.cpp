#include "core/jobs/parallel.h"

#include "core/jobs/job_pool.h"

#include <future>
#include <memory>
#include <utility>

namespace sphygma {
namespace {

/// A helper may start after all is done, so it shares this, and touches `work` only for a piece that it has claimed.
class Pieces {
public:
    Pieces(std::size_t count, const std::function<void(std::size_t)>& work) : m_count(count), m_work(work) {}

    /// False if there was none left.
    bool doOne()
    {
        std::unique_lock lock(m_mutex);
        if (m_claimed == m_count || m_fault) return false;
        const std::size_t number = m_claimed++;
        lock.unlock();
        std::exception_ptr fault;
        try {
            m_work(number);
        } catch (...) {
            fault = std::current_exception();
        }
        lock.lock();
        if (!m_fault) m_fault = std::move(fault);
        ++m_done;
        m_progressed.notify_all();
        return true;
    }

    void awaitClaimed()
    {
        std::unique_lock lock(m_mutex);
        m_progressed.wait(lock, [this] { return m_done == m_claimed; });
        m_count = m_claimed;
        if (m_fault) std::rethrow_exception(std::exchange(m_fault, nullptr));
    }

private:
    std::size_t m_count;
    const std::function<void(std::size_t)>& m_work;
    std::mutex m_mutex;
    std::condition_variable m_progressed;
    std::size_t m_claimed = 0;
    std::size_t m_done = 0;
    std::exception_ptr m_fault;
};

/// One piece to a job, so that whatever else waits for the pool gets its turn.
void offerHelp(JobPool& pool, const std::shared_ptr<Pieces>& pieces)
{
    pool.submit([&pool, pieces](const JobContext&) {
        if (pieces->doOne()) offerHelp(pool, pieces);
    });
}

} // namespace

void inParallel(std::size_t count, const std::function<void(std::size_t)>& work)
{
    if (count == 1) {
        work(0);
        return;
    }
    const auto pieces = std::make_shared<Pieces>(count, work);
    JobPool* pool = JobPool::ofThisThread();
    for (std::size_t helper = 1; pool != nullptr && helper < std::min(count, pool->threadCount()); ++helper)
        offerHelp(*pool, pieces);
    while (pieces->doOne()) {
    }
    pieces->awaitClaimed();
}

void onAllCores(const std::function<void()>& work)
{
    std::packaged_task<void()> task(work);
    std::future<void> done = task.get_future();
    JobPool pool;
    pool.submit([&task](const JobContext&) { task(); });
    done.get();
}

} // namespace sphygma
