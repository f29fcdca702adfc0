#include "core/formats/wfdb/wfdb_packing.h"

#include "core/formats/bytes.h"

#include <algorithm>
#include <array>

namespace sphygma::formats {
namespace {

template <std::size_t Width>
std::uint32_t unpackLittleEndian(std::string_view bytes, std::size_t index)
{
    return readLittleEndian<Width>(bytes, Width * index);
}

template <std::size_t Width>
std::uint32_t unpackOffsetBinary(std::string_view bytes, std::size_t index)
{
    return readLittleEndian<Width>(bytes, Width * index) ^ 1U << (8 * Width - 1);
}

std::uint32_t unpackBigEndian16(std::string_view bytes, std::size_t index)
{
    return readLittleEndian<1>(bytes, 2 * index) << 8U | readLittleEndian<1>(bytes, 2 * index + 1);
}

/// In format 212, two 12-bit values share three bytes. The middle byte holds the high bits of both.
std::uint32_t unpackValue212(std::string_view bytes, std::size_t index)
{
    const std::size_t first = index / 2 * 3;
    if (index % 2 == 0) return readLittleEndian<2>(bytes, first);
    return readLittleEndian<1>(bytes, first + 2) | (readLittleEndian<1>(bytes, first + 1) & 0xF0U) << 4U;
}

/// In format 310, each of two 16-bit words holds one 10-bit value above its lowest bit, and half of a third value in
/// its top five bits.
std::uint32_t unpackValue310(std::string_view bytes, std::size_t index)
{
    const std::size_t first = index / 3 * 4;
    if (index % 3 < 2) return readLittleEndian<2>(bytes, first + index % 3 * 2) >> 1U;
    return readLittleEndian<2>(bytes, first) >> 11U | readLittleEndian<2>(bytes, first + 2) >> 11U << 5U;
}

/// In format 311, three 10-bit values are packed into a 32-bit word, starting at its lowest bit.
std::uint32_t unpackValue311(std::string_view bytes, std::size_t index)
{
    return readLittleEndian<2>(bytes, index / 3 * 4 + index % 3) >> (index % 3 * 2);
}

template <unsigned Bits>
std::size_t countPackedValues(std::size_t bytes)
{
    return bytes * 8 / Bits;
}

std::size_t countValues310(std::size_t bytes)
{
    return bytes / 4 * 3 + bytes % 4 / 2;
}

std::size_t countValues311(std::size_t bytes)
{
    return bytes * 3 / 4;
}

template <unsigned Bits, auto Stored>
constexpr WfdbPacking makePacking(int format, std::size_t (*valuesIn)(std::size_t) = countPackedValues<Bits>)
{
    return {format, Bits, valuesIn, [](std::string_view bytes, std::size_t first, std::span<std::int32_t> values) {
                for (std::size_t i = 0; i < values.size(); ++i)
                    values[i] = signExtend<Bits>(Stored(bytes, first + i));
            }};
}

} // namespace

const WfdbPacking* findPacking(int format)
{
    static constexpr std::array packings{makePacking<8, unpackLittleEndian<1>>(8),
                                         makePacking<16, unpackLittleEndian<2>>(16),
                                         makePacking<24, unpackLittleEndian<3>>(24),
                                         makePacking<32, unpackLittleEndian<4>>(32),
                                         makePacking<16, unpackBigEndian16>(61),
                                         makePacking<8, unpackOffsetBinary<1>>(80),
                                         makePacking<16, unpackOffsetBinary<2>>(160),
                                         makePacking<12, unpackValue212>(212),
                                         makePacking<10, unpackValue310>(310, countValues310),
                                         makePacking<10, unpackValue311>(311, countValues311)};
    const auto* found = std::ranges::find(packings, format, &WfdbPacking::format);
    return found == packings.end() ? nullptr : found;
}

} // namespace sphygma::formats
