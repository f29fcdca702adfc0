#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <list>
#include <mutex>
#include <stop_token>
#include <thread>
#include <vector>

namespace sphygma {

enum class JobId : std::uint64_t {};

/// Tells a running job its ID, and whether it has been cancelled.
struct JobContext {
    JobId number;
    /// The job should poll this token between its steps.
    std::stop_token stop;
};

/// The program's pool of worker threads. Jobs start in the order in which they were submitted, and can be cancelled.
class JobPool {
public:
    /// Work must not throw.
    using Work = std::function<void(const JobContext&)>;

    /// Returns $SPHYGMA_THREADS if it is set, and otherwise the number of cores.
    static unsigned defaultThreadCount();
    /// Returns the pool that owns the calling thread, or null if there is none.
    static JobPool* current();

    explicit JobPool(unsigned threads = defaultThreadCount());
    /// Cancels every job, and waits for those that are running.
    ~JobPool();
    JobPool(const JobPool&) = delete;
    JobPool& operator=(const JobPool&) = delete;

    std::size_t threadCount() const { return m_threadCount; }
    JobId submit(Work work);
    /// Removes the job if it is still queued, or asks it to stop if it is running.
    void cancel(JobId number);

    // These are the names that the first release used.
    [[deprecated("Use defaultThreadCount.")]] static unsigned usualThreadCount() { return defaultThreadCount(); }
    [[deprecated("Use current.")]] static JobPool* ofThisThread() { return current(); }

private:
    struct Job {
        JobId number;
        std::stop_source stop;
        Work work;
    };

    void runWorker();

    std::size_t m_threadCount;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::list<Job> m_queued;
    std::list<Job> m_running;
    std::uint64_t m_submitted = 0;
    bool m_closing = false;
    std::vector<std::jthread> m_threads;
};

} // namespace sphygma
