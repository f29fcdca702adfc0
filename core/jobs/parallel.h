#pragma once

#include <cstddef>
#include <functional>
#include <mutex>
#include <optional>
#include <vector>

// Data-parallel loops. The division into tasks never depends on the number of threads, so neither does the result.
namespace sphygma {

/// Calls `work` for each index below `count`, and returns when all calls have finished. If the calling thread belongs
/// to a JobPool, the pool helps between its other jobs; otherwise the caller does all the work. An exception from
/// `work` is rethrown here.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// Runs `work` on a temporary JobPool and waits for it. This is for a program that has no pool of its own.
void runWithJobPool(const std::function<void()>& work);

/// This overload is for many small items, and groups `grainSize` of them into one task.
template <typename Work>
void parallelFor(std::size_t count, std::size_t grainSize, const Work& work)
{
    parallelFor((count + grainSize - 1) / grainSize, [&](std::size_t task) {
        for (std::size_t i = task * grainSize; i < std::min(count, (task + 1) * grainSize); ++i)
            work(i);
    });
}

/// Runs both functions, concurrently if a core is free.
inline void parallelInvoke(const std::function<void()>& one, const std::function<void()>& other)
{
    parallelFor(2, [&](std::size_t number) { (number == 0 ? one : other)(); });
}

/// Calls `produce` in parallel for each index, and passes the results to `consume` in index order, as early as possible
/// and on one thread at a time.
template <typename Make, typename Take>
void parallelMapOrdered(std::size_t count, const Make& produce, const Take& consume)
{
    std::vector<std::optional<decltype(produce(count))>> results(count);
    std::mutex mutex;
    std::size_t next = 0;
    parallelFor(count, [&](std::size_t number) {
        auto value = produce(number);
        const std::scoped_lock lock(mutex);
        for (results[number] = std::move(value); next < count && results[next]; results[next++].reset())
            consume(next, std::move(*results[next]));
    });
}

} // namespace sphygma
