#include "core/beats/analysis.h"
#include "core/jobs/job_pool.h"
#include "core/jobs/parallel.h"
#include "device/simulator/heart_recording.h"

#include <gmock/gmock.h>

#include <future>
#include <latch>

namespace sphygma {
namespace {

void onThreads(unsigned count, const std::function<void()>& work)
{
    std::packaged_task<void()> task(work);
    auto done = task.get_future();
    JobPool pool(count);
    pool.submit([&task](const JobContext&) { task(); });
    done.get();
}

TEST(ParallelTest, DeliversConcurrentResultsInOrder)
{
    std::latch secondMade(1);
    std::vector<std::size_t> taken;
    const auto make = [&secondMade](std::size_t number) {
        if (number == 0) secondMade.wait();
        if (number == 2) secondMade.count_down();
        return 10 * number;
    };

    onThreads(2, [&] {
        parallelMapOrdered(4, make, [&taken](std::size_t number, std::size_t made) { taken.push_back(number + made); });
    });

    EXPECT_THAT(taken, testing::ElementsAre(0, 11, 22, 33));
}

TEST(ParallelTest, NestsOrThrowsOnAnyThreadCount)
{
    for (const unsigned threads : {1, 2, 5}) {
        std::vector<int> calls(1000);
        onThreads(threads, [&calls] {
            parallelFor(10, [&calls](std::size_t outer) {
                parallelFor(100, 7, [&](std::size_t inner) { ++calls[100 * outer + inner]; });
            });
        });
        EXPECT_THAT(calls, testing::Each(1));
        EXPECT_THROW(onThreads(threads, [] { parallelInvoke([] {}, [] { throw std::bad_alloc(); }); }), std::bad_alloc);
    }
}

TEST(ParallelTest, DetectsSameBeatsOnAnyThreadCount)
{
    simulator::HeartScenario scene;
    scene.duration = 320;
    scene.rate = 125;
    const auto recording = std::make_shared<const Recording>(simulateRecording(scene).recording);
    std::array<std::vector<std::optional<Seconds>>, 2> found;

    for (const unsigned threads : {1, 2})
        onThreads(threads, [&] {
            for (const beats::Beat& beat : analyse(beats::detect(recording).value()).beats)
                found.at(threads - 1).insert(found.at(threads - 1).end(), {beat.r, beat.arrival});
        });

    EXPECT_GT(found[0].size(), 700);
    EXPECT_EQ(found[0], found[1]);
}

} // namespace
} // namespace sphygma
