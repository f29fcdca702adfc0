#pragma once

#include "core/formats/bytes.h"

namespace sphygma::formats {

template <std::size_t Width>
[[deprecated("Use readLittleEndian.")]] std::uint32_t littleEndian(std::string_view bytes, std::size_t offset)
{
    return readLittleEndian<Width>(bytes, offset);
}

template <unsigned Bits>
[[deprecated("Use signExtend.")]] std::int32_t signExtended(std::uint32_t value)
{
    return signExtend<Bits>(value);
}

[[deprecated("Use appendLittleEndian16.")]] inline void appendWord(std::string& bytes, std::int64_t value)
{
    appendLittleEndian16(bytes, value);
}

} // namespace sphygma::formats
