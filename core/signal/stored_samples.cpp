#include "core/signal/stored_samples.h"

#include "core/signal/series.h"

#include <algorithm>

namespace sphygma {
namespace {

/// The samples are not initialised, so the system gives memory only to those that are written.
std::shared_ptr<float> allocateSamples(std::size_t count)
{
    return {std::allocator<float>().allocate(count),
            [count](float* samples) { std::allocator<float>().deallocate(samples, count); }};
}

/// The samples that a thread decoded last, cached for its next read.
struct ReadAheadWindow {
    std::weak_ptr<const StoredSamples> source;
    std::size_t first = 0;
    std::size_t end = 0;
    /// The samples never change once they are decoded, because a `SampleBlock` may share them.
    std::shared_ptr<float> samples;
};

const ReadAheadWindow& windowAround(const std::shared_ptr<const StoredSamples>& source, std::size_t first,
                                    std::size_t count)
{
    // The analyses advance one beat at a time, and look back only a little.
    constexpr std::size_t behind = 256;
    constexpr std::size_t ahead = 8192;
    thread_local ReadAheadWindow window;
    const bool sameSource = !window.source.owner_before(source) && !source.owner_before(window.source);
    if (sameSource && first >= window.first && first + count <= window.end) return window;

    // The old samples are released first, so that their memory can be reused.
    window = {};
    const std::size_t start = saturatingSub(first, behind);
    const std::size_t end = std::min(first + std::max(count, ahead), source->count);
    auto samples = allocateSamples(end - start);
    source->decode(start, {samples.get(), end - start});
    window = {source, start, end, std::move(samples)};
    return window;
}

} // namespace

ViewCache& ViewCache::operator=(const ViewCache& other)
{
    if (this != &other) m_samples = nullptr;
    return *this;
}

std::span<const float> ViewCache::view(const StoredSamples& source, std::size_t first, std::size_t count) const
{
    constexpr std::size_t blockSize = 8192;
    const std::scoped_lock lock(m_mutex);
    if (!m_samples) {
        m_blockIsDecoded.assign(source.count / blockSize + 1, false);
        m_samples = allocateSamples(source.count);
    }
    const std::span all(m_samples.get(), source.count);
    for (std::size_t block = first / blockSize; block * blockSize < first + count; ++block) {
        if (m_blockIsDecoded[block]) continue;
        const std::size_t start = block * blockSize;
        source.decode(start, all.subspan(start, std::min(blockSize, all.size() - start)));
        m_blockIsDecoded[block] = true;
    }
    return all.subspan(first, count);
}

SampleBlock readAhead(const std::shared_ptr<const StoredSamples>& source, std::size_t first, std::size_t count)
{
    const ReadAheadWindow& window = windowAround(source, first, count);
    return SampleBlock({window.samples.get() + (first - window.first), count}, window.samples);
}

float readAhead(const std::shared_ptr<const StoredSamples>& source, std::size_t index)
{
    const ReadAheadWindow& window = windowAround(source, index, 1);
    return window.samples.get()[index - window.first];
}

} // namespace sphygma
