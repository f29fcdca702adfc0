#pragma once

#include "core/jobs/parallel.h"

namespace sphygma {

[[deprecated("Use parallelFor.")]] inline void inParallel(std::size_t count,
                                                          const std::function<void(std::size_t)>& work)
{
    parallelFor(count, work);
}

[[deprecated("Use runWithJobPool.")]] inline void onAllCores(const std::function<void()>& work)
{
    runWithJobPool(work);
}

template <typename Work>
[[deprecated("Use parallelFor.")]] void inParallel(std::size_t count, std::size_t grainSize, const Work& work)
{
    parallelFor(count, grainSize, work);
}

[[deprecated("Use parallelInvoke.")]] inline void together(const std::function<void()>& one,
                                                           const std::function<void()>& other)
{
    parallelInvoke(one, other);
}

template <typename Make, typename Take>
[[deprecated("Use parallelMapOrdered.")]] void inParallelInOrder(std::size_t count, const Make& produce,
                                                                 const Take& consume)
{
    parallelMapOrdered(count, produce, consume);
}

} // namespace sphygma
