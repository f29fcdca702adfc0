#pragma once

#include "core/formats/text/table_writer.h"

namespace sphygma::formats {

[[deprecated("Use escapeCsvCell.")]] inline std::string csvText(std::string_view text)
{
    return escapeCsvCell(text);
}

[[deprecated("Use toCsv.")]] inline std::string csvOf(const Recording& recording)
{
    return toCsv(recording);
}

[[deprecated("Use parseSphygmaCsv.")]] inline Result<Recording> parseWrittenCsv(std::string_view text)
{
    return parseSphygmaCsv(text);
}

[[deprecated("Use hasUniformChannels.")]] inline bool sharesOneClock(const Recording& recording)
{
    return hasUniformChannels(recording);
}

[[deprecated("Use formatCsvHeader.")]] inline std::string csvHeadOf(const Recording& recording)
{
    return formatCsvHeader(recording);
}

[[deprecated("Use formatCsvRows.")]] inline std::string csvRowsOf(const Recording& part, std::size_t first)
{
    return formatCsvRows(part, first);
}

} // namespace sphygma::formats
