#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace sphygma::formats {

/// How a WFDB signal format lays its values out in bytes.
struct WfdbPacking {
    int format;
    /// Of one value. The lowest that they can hold marks a missing sample.
    unsigned bits;
    std::size_t (*valuesIn)(std::size_t bytes);
    /// Fills `values`, from the file's value number `first` on. For format 8 they are differences.
    void (*unpack)(std::string_view bytes, std::size_t first, std::span<std::int32_t> values);

    /// So many values fill whole bytes in every format.
    static constexpr std::size_t group = 6;
    std::size_t bytesInGroup() const { return bits == 10 ? 8 : group * bits / 8; }
};

/// Null for FLAC, for format 0 and for an unknown one.
const WfdbPacking* findPacking(int format);

} // namespace sphygma::formats
