#pragma once

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/clinical/categories.h"

// Every kind of diary becomes rows of text under titles first, so that one reader finds the readings in all of them.
namespace sphygma::exchange {

/// Of a sheet's name, or a person's above a table. Each reading gets a copy.
inline constexpr std::size_t longestNameBytes = 256;

struct SheetRow {
    /// In a workbook the row's number, and in JSON the entry's.
    std::size_t line = 0;
    std::vector<std::string> cells;
    /// Why it cannot be a reading, if its format says so.
    std::optional<Message> fault = std::nullopt;

    /// Trimmed, and empty beyond the row's end.
    std::string_view cell(std::size_t column) const;
};

/// How far the cells can be taken at their word.
enum class Spelling : std::uint8_t {
    /// Blanks at the ends mean nothing, and neither does a lone dash.
    Loose,
    /// Sphygma's own CSV, in which an apostrophe guards a text.
    Guarded,
    Exact
};

struct Sheet {
    /// Empty unless there are several.
    std::string name;
    std::vector<SheetRow> rows;
    Spelling spelling = Spelling::Loose;
    /// What divided the cells of a text file. A cell that holds it without quotes has come apart.
    std::optional<char> separator;
    /// If the format says so.
    std::optional<clinical::Setting> setting;
    /// The dates of birth that it gives, as in 1958-02-01.
    std::vector<std::string> births;
};

using Sheets = std::vector<Sheet>;

/// Text with any separator, xlsx, a FHIR bundle, UBPM's JSON, or a Spacelabs recorder's file; told by the content.
Result<Sheets> readSheets(const std::filesystem::path& file);
Result<Sheets> sheetsIn(std::string bytes);

// The readers behind it. They throw `records::Failure`.
Sheet delimitedSheetOf(std::string text);
Sheets workbookSheetsOf(std::string_view bytes);
Sheet jsonSheetOf(std::string_view text);
/// None if it is another kind of text.
std::optional<Sheet> spacelabsSheetOf(std::string_view text);

/// Counts the cells of a file as they are read, and throws past the limits.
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
