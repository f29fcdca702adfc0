#pragma once

#include "device/controller/frame.h"

#include <numeric>
#include <vector>

namespace sphygma::device {

using Bytes = std::vector<std::uint8_t>;

/// Returns the lowest eight bits.
constexpr std::uint8_t lowByte(std::integral auto number)
{
    return static_cast<std::uint8_t>(number);
}

constexpr bool hasBit(std::uint8_t byte, int bit)
{
    return ((byte >> bit) & 1) != 0;
}

inline int byteSum(wire::ByteView bytes)
{
    return std::accumulate(bytes.begin(), bytes.end(), 0);
}

/// Reads a little-endian integer. All multi-byte fields of the supported devices are little-endian.
template <std::integral Whole>
Whole readLittleEndian(wire::ByteView bytes, std::size_t offset)
{
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < sizeof(Whole); ++i)
        value |= std::uint64_t{bytes[offset + i]} << (8 * i);
    return static_cast<Whole>(value);
}

template <std::integral Whole>
void appendLittleEndian(Bytes& bytes, Whole value)
{
    for (std::size_t i = 0; i < sizeof(Whole); ++i)
        bytes.push_back(lowByte(static_cast<std::uint64_t>(value) >> (8 * i)));
}

} // namespace sphygma::device
