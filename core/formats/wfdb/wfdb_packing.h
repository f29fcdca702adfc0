#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace sphygma::formats {

/// Describes how a WFDB signal format packs its values into bytes.
struct WfdbPacking {
    int format;
    /// The number of bits per value. The lowest representable value marks a missing sample.
    unsigned bits;
    /// Returns the number of values that `bytes` bytes hold.
    std::size_t (*valuesIn)(std::size_t bytes);
    /// Fills `values`, starting at the file's value index `first`. In format 8 the values are differences.
    void (*unpack)(std::string_view bytes, std::size_t first, std::span<std::int32_t> values);

    /// This number of values fills a whole number of bytes in every format.
    static constexpr std::size_t groupSize = 6;
    std::size_t bytesPerGroup() const { return bits == 10 ? 8 : groupSize * bits / 8; }

    // These are the names that the first release used.
    [[deprecated("Use groupSize.")]] static constexpr const auto& group = groupSize;
    [[deprecated("Use bytesPerGroup.")]] std::size_t bytesInGroup() const { return bytesPerGroup(); }
};

/// Returns null for the FLAC formats, format 0 and unknown formats.
const WfdbPacking* findPacking(int format);

} // namespace sphygma::formats
