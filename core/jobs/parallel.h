#pragma once

#include <cstddef>
#include <functional>
#include <mutex>
#include <optional>
#include <vector>

// One piece of work on several cores. The pieces never depend on the number of threads, so neither does the result.
namespace sphygma {

/// Calls `work` for each number below `count`, and returns when all are done. The pool that this thread belongs to
/// helps between its other jobs; without one, the caller does it all. An exception comes out here.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& work);

/// For a program that has no pool: runs `work` on one, and waits for it.
void onAllCores(const std::function<void()>& work);

/// As `inParallel`, for many small items, of which `share` make a piece.
template <typename Work>
void inParallel(std::size_t count, std::size_t share, const Work& work)
{
    inParallel((count + share - 1) / share, [&](std::size_t piece) {
        for (std::size_t i = piece * share; i < std::min(count, (piece + 1) * share); ++i)
            work(i);
    });
}

/// Both, at once if a core is free.
inline void together(const std::function<void()>& one, const std::function<void()>& other)
{
    inParallel(2, [&](std::size_t number) { (number == 0 ? one : other)(); });
}

/// `take` gets what `make` has made in the order of the numbers, as soon as it can, and on one thread at a time.
template <typename Make, typename Take>
void inParallelInOrder(std::size_t count, const Make& make, const Take& take)
{
    std::vector<std::optional<decltype(make(count))>> made(count);
    std::mutex mutex;
    std::size_t next = 0;
    inParallel(count, [&](std::size_t number) {
        auto value = make(number);
        const std::scoped_lock lock(mutex);
        for (made[number] = std::move(value); next < count && made[next]; made[next++].reset())
            take(next, std::move(*made[next]));
    });
}

} // namespace sphygma
