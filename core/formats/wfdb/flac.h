#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

namespace sphygma::formats {

/// Receives the values of one decoded block, channel by channel, and returns whether decoding should continue.
using FlacSink = std::function<bool(std::span<const std::span<const std::int32_t>> channels)>;

/// Decodes a FLAC stream up to its end or its first error, and returns true if there was no error. The total sample
/// count that the stream declares is ignored.
bool decodeFlac(std::string_view bytes, const FlacSink& sink);

/// Estimates the sample count of all channels from the frame headers alone. Other bytes occasionally look like a
/// header, so the estimate may be slightly too high.
std::size_t estimateFlacSampleCount(std::string_view bytes);

} // namespace sphygma::formats
