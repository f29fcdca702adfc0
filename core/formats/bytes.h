#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// Reads and writes little-endian integers in binary files.
namespace sphygma::formats {

template <std::size_t Width>
std::uint32_t readLittleEndian(std::string_view bytes, std::size_t offset)
{
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < Width; ++i)
        value |= std::uint32_t{static_cast<unsigned char>(bytes[offset + i])} << (8 * i);
    return value;
}

/// Interprets the lowest `Bits` bits as a two's complement number.
template <unsigned Bits>
std::int32_t signExtend(std::uint32_t value)
{
    return static_cast<std::int32_t>(value << (32 - Bits)) >> (32 - Bits);
}

/// Appends the lowest 16 bits of `value` in little-endian order.
inline void appendLittleEndian16(std::string& bytes, std::int64_t value)
{
    bytes += static_cast<char>(value);
    bytes += static_cast<char>(value >> 8);
}

} // namespace sphygma::formats
