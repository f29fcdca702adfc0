#pragma once

#include "device/controller/frame.h"

#include <numeric>
#include <vector>

namespace sphygma::device {

using Bytes = std::vector<std::uint8_t>;

/// The lowest eight bits.
constexpr std::uint8_t lowByte(std::integral auto number)
{
    return static_cast<std::uint8_t>(number);
}

constexpr bool hasBit(std::uint8_t byte, int bit)
{
    return ((byte >> bit) & 1) != 0;
}

inline int sumOf(wire::ByteView bytes)
{
    return std::accumulate(bytes.begin(), bytes.end(), 0);
}

/// Little-endian, as is all of more than a byte here.
template <std::integral Whole>
Whole wholeAt(wire::ByteView bytes, std::size_t offset)
{
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < sizeof(Whole); ++i)
        value |= std::uint64_t{bytes[offset + i]} << (8 * i);
    return static_cast<Whole>(value);
}

template <std::integral Whole>
void appendWhole(Bytes& bytes, Whole value)
{
    for (std::size_t i = 0; i < sizeof(Whole); ++i)
        bytes.push_back(lowByte(static_cast<std::uint64_t>(value) >> (8 * i)));
}

} // namespace sphygma::device
