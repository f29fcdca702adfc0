#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

namespace sphygma::formats {

/// Gets the values of a block, channel by channel, and says whether it wants more.
using FlacSink = std::function<bool(std::span<const std::span<const std::int32_t>> channels)>;

/// Decodes up to the stream's end or its first damage, and says whether there was none. The total that the stream
/// claims is not used.
bool decodeFlac(std::string_view bytes, const FlacSink& sink);

/// Of all channels, by the blocks' headers alone. Other bytes pass for one now and then, so it may be a little high.
std::size_t samplesInFlac(std::string_view bytes);

} // namespace sphygma::formats
