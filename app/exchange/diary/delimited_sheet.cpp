#include "app/exchange/diary/columns.h"
#include "app/exchange/formats/readings_csv.h"
#include "core/formats/encoding.h"
#include "core/formats/text/delimited.h"

namespace sphygma::exchange {
namespace {

/// The one under which a row has the most titles that we know. Notes may be full of the others.
char diarySeparatorOf(std::string_view text)
{
    constexpr std::size_t probedBytes = 1U << 16U;
    text = text.substr(0, probedBytes);
    std::optional<char> best;
    std::size_t most = 1;
    for (const char separator : {'\t', ';', ',', '|'})
        for (const formats::Row& row : formats::firstRows(text, separator, 100))
            if (const std::size_t known = fieldsNamedIn({row.line, {row.cells.begin(), row.cells.end()}}); known > most)
                std::tie(best, most) = std::pair(separator, known);
    return best ? *best : formats::findSeparator(text);
}

} // namespace

Sheet delimitedSheetOf(std::string text)
{
    Sheet sheet;
    sheet.spelling = isOwnCsv(text) ? Spelling::Guarded : Spelling::Loose;
    formats::unifyLineEnds(text,
                           sheet.spelling == Spelling::Guarded ? formats::InQuotes::Kept : formats::InQuotes::Tidied);
    sheet.separator = diarySeparatorOf(text);
    formats::RowReader reader(text, *sheet.separator, formats::InQuotes::Kept);
    CellBudget budget;
    while (const formats::Row* row = reader.next()) {
        SheetRow& added = sheet.rows.emplace_back();
        added.line = row->line;
        added.cells.resize(std::min(row->cells.size(), mostDiaryColumns + 1));
        for (std::size_t i = 0; i < added.cells.size(); ++i)
            added.cells[i] = formats::textOf(row->cells[i]);
        budget.spend(added);
    }
    return sheet;
}

} // namespace sphygma::exchange
