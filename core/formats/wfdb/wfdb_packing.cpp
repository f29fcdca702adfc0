#include "core/formats/wfdb/wfdb_packing.h"

#include "core/formats/bytes.h"

#include <algorithm>
#include <array>

namespace sphygma::formats {
namespace {

template <std::size_t Width>
std::uint32_t storedLowFirst(std::string_view bytes, std::size_t index)
{
    return littleEndian<Width>(bytes, Width * index);
}

template <std::size_t Width>
std::uint32_t storedWithOffset(std::string_view bytes, std::size_t index)
{
    return littleEndian<Width>(bytes, Width * index) ^ 1U << (8 * Width - 1);
}

std::uint32_t storedHighFirst(std::string_view bytes, std::size_t index)
{
    return littleEndian<1>(bytes, 2 * index) << 8U | littleEndian<1>(bytes, 2 * index + 1);
}

/// Two values share three bytes; the middle one holds the high bits of both.
std::uint32_t storedAs212(std::string_view bytes, std::size_t index)
{
    const std::size_t first = index / 2 * 3;
    if (index % 2 == 0) return littleEndian<2>(bytes, first);
    return littleEndian<1>(bytes, first + 2) | (littleEndian<1>(bytes, first + 1) & 0xF0U) << 4U;
}

/// Two words hold a value each above their lowest bit, and half of a third in their top five bits.
std::uint32_t storedAs310(std::string_view bytes, std::size_t index)
{
    const std::size_t first = index / 3 * 4;
    if (index % 3 < 2) return littleEndian<2>(bytes, first + index % 3 * 2) >> 1U;
    return littleEndian<2>(bytes, first) >> 11U | littleEndian<2>(bytes, first + 2) >> 11U << 5U;
}

/// Three values follow each other in a word of 32 bits, from its low end.
std::uint32_t storedAs311(std::string_view bytes, std::size_t index)
{
    return littleEndian<2>(bytes, index / 3 * 4 + index % 3) >> (index % 3 * 2);
}

template <unsigned Bits>
std::size_t valuesOfBits(std::size_t bytes)
{
    return bytes * 8 / Bits;
}

std::size_t valuesIn310(std::size_t bytes)
{
    return bytes / 4 * 3 + bytes % 4 / 2;
}

std::size_t valuesIn311(std::size_t bytes)
{
    return bytes * 3 / 4;
}

template <unsigned Bits, auto Stored>
constexpr WfdbPacking packingOf(int format, std::size_t (*valuesIn)(std::size_t) = valuesOfBits<Bits>)
{
    return {format, Bits, valuesIn, [](std::string_view bytes, std::size_t first, std::span<std::int32_t> values) {
                for (std::size_t i = 0; i < values.size(); ++i)
                    values[i] = signExtended<Bits>(Stored(bytes, first + i));
            }};
}

} // namespace

const WfdbPacking* findPacking(int format)
{
    static constexpr std::array packings{
        packingOf<8, storedLowFirst<1>>(8),           packingOf<16, storedLowFirst<2>>(16),
        packingOf<24, storedLowFirst<3>>(24),         packingOf<32, storedLowFirst<4>>(32),
        packingOf<16, storedHighFirst>(61),           packingOf<8, storedWithOffset<1>>(80),
        packingOf<16, storedWithOffset<2>>(160),      packingOf<12, storedAs212>(212),
        packingOf<10, storedAs310>(310, valuesIn310), packingOf<10, storedAs311>(311, valuesIn311)};
    const auto* found = std::ranges::find(packings, format, &WfdbPacking::format);
    return found == packings.end() ? nullptr : found;
}

} // namespace sphygma::formats
