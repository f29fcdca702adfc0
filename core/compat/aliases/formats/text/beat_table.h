#pragma once

#include "core/formats/text/beat_table.h"

namespace sphygma::formats {

[[deprecated("Use toCsv.")]] inline std::string csvOf(const BeatTable& table)
{
    return toCsv(table);
}

} // namespace sphygma::formats
