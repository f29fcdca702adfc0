#pragma once

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/clinical/categories.h"

// Every diary format is first converted to rows of text under column titles, so that one parser can find the readings
// in all of them.
namespace sphygma::exchange {

/// The length limit for a sheet's name, or for a person's name above a table. It is needed because each reading gets a
/// copy.
inline constexpr std::size_t maxNameBytes = 256;

/// One row of a sheet, as text cells.
struct SheetRow {
    /// The line number in a text file, the row number in a workbook, or the entry number in JSON.
    std::size_t line = 0;
    std::vector<std::string> cells;
    /// The reason why the row cannot be a reading, if the file format already shows that.
    std::optional<Message> error = std::nullopt;

    /// Returns the trimmed cell, or an empty view if the row has no such column.
    std::string_view cell(std::size_t column) const;
};

/// Selects how literally the text of the cells is taken.
enum class CellTextMode : std::uint8_t {
    /// Leading and trailing spaces are ignored, and a lone dash counts as empty.
    Lenient,
    /// Sphygma's own CSV format, in which a leading apostrophe escapes the text.
    Escaped,
    Exact
};

/// A diary file, or one worksheet of it, as rows of text cells.
struct Sheet {
    /// The worksheet's name. It is empty unless the workbook has several.
    std::string name;
    std::vector<SheetRow> rows;
    CellTextMode textMode = CellTextMode::Lenient;
    /// The separator of a text file. A cell that contains it without quotes has been split into several cells.
    std::optional<char> separator;
    /// The measurement setting, if the file format implies one.
    std::optional<clinical::MeasurementSetting> setting;
    /// The dates of birth that the file contains, in ISO format (1958-02-01).
    std::vector<std::string> birthDates;
};

using Sheets = std::vector<Sheet>;

/// Counts the different fields of a diary that the row's cells name. Returns 0 if any cell is a number or a date.
std::size_t countRecognizedFields(const SheetRow& row);

/// Counts the column titles that a parser recognises in a row.
using TitleCounter = std::size_t (*)(const SheetRow& row);

/// Reads delimited text, xlsx, a FHIR bundle, UBPM's JSON or a Spacelabs ABPM file. The format is detected from the
/// content, and the separator of a text file from the titles that `countTitles` recognises.
Result<Sheets> readSheets(const std::filesystem::path& file, TitleCounter countTitles = countRecognizedFields);
Result<Sheets> parseSheets(std::string bytes, TitleCounter countTitles = countRecognizedFields);

// The parsers for the individual formats follow. They throw `records::Failure`.
Sheet parseDelimitedSheet(std::string text, TitleCounter countTitles);
Sheets parseWorkbook(std::string_view bytes);
Sheet parseJsonSheet(std::string_view text);
/// Returns nothing if the text is not a Spacelabs file.
std::optional<Sheet> parseSpacelabsSheet(std::string_view text);

/// Counts a file's rows, cells and text bytes as they are read, and throws when a limit is exceeded.
class CellBudget {
public:
    void spend(const SheetRow& row);
    static void check(std::size_t rows, std::size_t cells);

private:
    std::size_t m_rows = 0;
    std::size_t m_cells = 0;
    std::size_t m_bytes = 0;
};

} // namespace sphygma::exchange
