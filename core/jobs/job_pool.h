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

enum class JobNumber : std::uint64_t {};

/// What running work knows about itself.
struct JobContext {
    JobNumber number;
    /// Work looks at this between its steps.
    std::stop_token stop;
};

/// The program's one pool of worker threads. Jobs start in the order of their numbers.
class JobPool {
public:
    /// Work must not throw.
    using Work = std::function<void(const JobContext&)>;

    /// $SPHYGMA_THREADS, or else one for each core.
    static unsigned usualThreadCount();
    /// Null on a thread that belongs to none.
    static JobPool* ofThisThread();

    explicit JobPool(unsigned threads = usualThreadCount());
    /// Cancels every job, and waits for those that are running.
    ~JobPool();
    JobPool(const JobPool&) = delete;
    JobPool& operator=(const JobPool&) = delete;

    std::size_t threadCount() const { return m_threadCount; }
    JobNumber submit(Work work);
    /// A waiting job never starts, and a running one is asked to stop.
    void cancel(JobNumber number);

private:
    struct Job {
        JobNumber number;
        std::stop_source stop;
        Work work;
    };

    void serve();

    std::size_t m_threadCount;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::list<Job> m_waiting;
    std::list<Job> m_running;
    std::uint64_t m_submitted = 0;
    bool m_closing = false;
    std::vector<std::jthread> m_threads;
};

} // namespace sphygma
