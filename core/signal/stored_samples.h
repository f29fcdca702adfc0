#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

namespace sphygma {

struct StoredSamples;

/// Keeps every sample that `Channel::view` has decoded at a fixed address. It takes no memory until it is used, and
/// then only for the blocks that were asked for.
class ViewCache {
public:
    static ViewCache empty() { return {}; }

    ViewCache() = default;
    /// A copy starts empty, because its owner may be given another decoder.
    ViewCache(const ViewCache& /*other*/) {}
    ViewCache& operator=(const ViewCache& other);

    /// Any thread may call this, always with the same `source`.
    std::span<const float> view(const StoredSamples& source, std::size_t first, std::size_t count) const;

private:
    mutable std::mutex m_mutex;
    mutable std::shared_ptr<float> m_samples;
    mutable std::vector<bool> m_blockIsDecoded;
};

/// Samples that stay in their file and are decoded on demand.
struct StoredSamples {
    std::size_t count = 0;
    /// Decodes the samples from `first` on. It may be called from any thread.
    std::function<void(std::size_t first, std::span<float> samples)> decode;
    /// It has an initialiser so that code which gives only the first two members compiles without a warning.
    ViewCache viewCache = ViewCache::empty();
};

/// Consecutive samples of a channel. If they had to be decoded, the block keeps them alive, and no longer than it
/// lives itself. Otherwise it points into the channel.
class SampleBlock {
public:
    explicit SampleBlock(std::span<const float> samples, std::shared_ptr<const float> owner = nullptr)
        : m_samples(samples), m_owner(std::move(owner))
    {}

    const float* begin() const { return m_samples.data(); }
    const float* end() const { return m_samples.data() + m_samples.size(); }
    std::size_t size() const { return m_samples.size(); }
    float operator[](std::size_t index) const { return m_samples[index]; }

private:
    std::span<const float> m_samples;
    std::shared_ptr<const float> m_owner;
};

/// Decodes a little more than is asked for, so that this thread's next call nearby decodes nothing.
SampleBlock readAhead(const std::shared_ptr<const StoredSamples>& source, std::size_t first, std::size_t count);
/// Does the same for one sample.
float readAhead(const std::shared_ptr<const StoredSamples>& source, std::size_t index);

} // namespace sphygma
