#pragma once

#include "app/records/readings/reading.h"

// Sphygma's own table of readings. The diary's reader takes it back, and asks here about the further columns.
namespace sphygma::exchange {

/// Excel parts the cells by a semicolon wherever it writes a decimal comma.
enum class Separator : std::uint8_t { Comma, Semicolon };

constexpr auto namesOf(Separator /*tag*/)
{
    return std::array{"comma", "semicolon"};
}

/// UTF-8 with a byte-order mark, and Windows' line ends.
std::string csvOf(std::span<const records::Reading> readings, Separator separator);

/// One row, with its line end. No cell becomes a formula.
std::string csvRowOf(const QStringList& cells, Separator separator);
/// With all its digits. Empty for none.
QString csvNumber(std::optional<double> number, Separator separator);
inline constexpr std::string_view byteOrderMark = "\uFEFF";

bool isOwnCsv(std::string_view text);
bool isDetail(std::string_view title);
Result<void> readDetail(std::string_view title, const QString& text, records::Reading& reading);

} // namespace sphygma::exchange
