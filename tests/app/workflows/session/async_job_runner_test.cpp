#include "app/workflows/session/async_job_runner.h"

#include <QTest>

#include <gmock/gmock.h>

#include <latch>

namespace sphygma::test {
namespace {

class AsyncJobRunnerTest : public testing::Test {
protected:
    void start(workflows::AsyncJobRunner& slot, int value)
    {
        slot.start<int>([value](const JobContext&) { return value; },
                        [this](const Result<int>& result) { delivered.push_back(result.value()); });
    }

    /// Waits until every job has finished. The results are not delivered until the event loop runs.
    void finishAll()
    {
        const auto done = std::make_shared<std::latch>(1);
        pool.submit([done](const JobContext&) { done->count_down(); });
        done->wait();
    }

    std::vector<int> delivered;
    JobPool pool{1};
};

TEST_F(AsyncJobRunnerTest, DropsSupersededResult)
{
    workflows::AsyncJobRunner slot(pool);
    start(slot, 1);
    finishAll();
    start(slot, 2);
    ASSERT_TRUE(QTest::qWaitFor([&slot] { return !slot.isBusy(); }));
    EXPECT_THAT(delivered, testing::ElementsAre(2));
}

TEST_F(AsyncJobRunnerTest, DropsResultAfterCancelOrDestruction)
{
    workflows::AsyncJobRunner cancelled(pool);
    auto ended = std::make_unique<workflows::AsyncJobRunner>(pool);
    start(cancelled, 1);
    start(*ended, 2);
    finishAll();
    cancelled.cancel();
    ended.reset();
    QCoreApplication::sendPostedEvents();
    EXPECT_THAT(delivered, testing::IsEmpty());
}

TEST_F(AsyncJobRunnerTest, ReportsWorkerThreadExceptionAsError)
{
    workflows::AsyncJobRunner slot(pool);
    std::thread::id worker;
    std::optional<Error> error;
    slot.start<int>(
        [&worker](const JobContext&) -> Result<int> {
            worker = std::this_thread::get_id();
            throw std::bad_alloc();
        },
        [&error](const Result<int>& result) { error = result.error(); });
    ASSERT_TRUE(QTest::qWaitFor([&error] { return error.has_value(); }));
    EXPECT_EQ(error->kind, ErrorKind::Internal);
    EXPECT_NE(worker, std::this_thread::get_id());
}

} // namespace
} // namespace sphygma::test
