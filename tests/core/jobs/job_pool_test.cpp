#include "core/jobs/job_pool.h"

#include <gtest/gtest.h>

#include <latch>

namespace sphygma::test {
namespace {

void waitUntilStopped(const JobContext& job)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait(lock, job.stop, [] { return false; });
}

TEST(JobPoolTest, RunsJobsConcurrently)
{
    std::latch bothRunning(3);
    std::array<std::thread::id, 2> threads;
    {
        JobPool pool(2);
        for (auto& thread : threads)
            pool.submit([&](const JobContext&) {
                thread = std::this_thread::get_id();
                bothRunning.arrive_and_wait();
            });
        bothRunning.arrive_and_wait();
    }
    EXPECT_NE(threads[0], threads[1]);
}

TEST(JobPoolTest, CancelsRunningOrQueuedJob)
{
    std::latch started(1);
    std::latch finished(1);
    std::vector<JobId> ran;
    JobPool pool(1);
    const auto note = [&ran](const JobContext& job) { ran.push_back(job.number); };
    const JobId running = pool.submit([&](const JobContext& job) {
        note(job);
        started.count_down();
        waitUntilStopped(job);
    });
    const JobId waiting = pool.submit(note);
    const JobId last = pool.submit(note);
    pool.submit([&finished](const JobContext&) { finished.count_down(); });

    started.wait();
    pool.cancel(waiting);
    pool.cancel(running);
    finished.wait();
    EXPECT_EQ(ran, (std::vector{running, last}));
}

TEST(JobPoolTest, StopsJobsOnDestruction)
{
    std::latch started(1);
    bool stopped = false;
    {
        JobPool pool(1);
        pool.submit([&](const JobContext& job) {
            started.count_down();
            waitUntilStopped(job);
            stopped = true;
        });
        started.wait();
    }
    EXPECT_TRUE(stopped);
}

} // namespace
} // namespace sphygma::test
