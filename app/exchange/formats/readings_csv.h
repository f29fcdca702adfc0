#pragma once

#include "app/records/readings/reading.h"

// Sphygma's own CSV format for readings. The diary parser imports it, and uses the functions here for the additional
// columns.
namespace sphygma::exchange {

/// Excel expects semicolons in every locale that uses a decimal comma.
enum class CsvSeparator : std::uint8_t { Comma, Semicolon };

constexpr auto namesOf(CsvSeparator /*tag*/)
{
    return std::array{"comma", "semicolon"};
}

/// Formats the readings as UTF-8 with a byte-order mark and Windows line endings.
std::string toCsv(std::span<const records::Reading> readings, CsvSeparator separator);

/// Formats one row with its line ending. Cells are escaped so that none is evaluated as a formula.
std::string formatCsvRow(const QStringList& cells, CsvSeparator separator);
/// Formats a number at full precision, or returns an empty string if there is none.
QString formatCsvNumber(std::optional<double> number, CsvSeparator separator);
inline constexpr std::string_view byteOrderMark = "\uFEFF";

bool isSphygmaCsv(std::string_view text);
bool isDetailColumn(std::string_view title);
Result<void> parseDetailCell(std::string_view title, const QString& text, records::Reading& reading);

} // namespace sphygma::exchange
