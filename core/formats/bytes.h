#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// Whole numbers in binary files.
namespace sphygma::formats {

template <std::size_t Width>
std::uint32_t littleEndian(std::string_view bytes, std::size_t at)
{
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < Width; ++i)
        value |= std::uint32_t{static_cast<unsigned char>(bytes[at + i])} << (8 * i);
    return value;
}

/// The lowest `Bits` bits as a number in two's complement.
template <unsigned Bits>
std::int32_t signExtended(std::uint32_t value)
{
    return static_cast<std::int32_t>(value << (32 - Bits)) >> (32 - Bits);
}

/// Its lowest 16 bits, the low byte first.
inline void appendWord(std::string& bytes, std::int64_t value)
{
    bytes += static_cast<char>(value);
    bytes += static_cast<char>(value >> 8);
}

} // namespace sphygma::formats
