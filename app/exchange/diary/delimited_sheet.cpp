#include "app/exchange/diary/sheet.h"
#include "app/exchange/formats/readings_csv.h"
#include "core/formats/encoding.h"
#include "core/formats/text/delimited.h"

namespace sphygma::exchange {
namespace {

/// Chooses the separator that yields the most recognised titles in one row. Counting characters is unreliable, because
/// notes may be full of the other separators.
char detectSheetSeparator(std::string_view text, TitleCounter countTitles)
{
    constexpr std::size_t probedBytes = 1U << 16U;
    text = text.substr(0, probedBytes);
    std::optional<char> best;
    std::size_t bestCount = 1;
    for (const char separator : {'\t', ';', ',', '|'})
        for (const formats::Row& row : formats::readFirstRows(text, separator, 100))
            if (const std::size_t known = countTitles({row.line, {row.cells.begin(), row.cells.end()}});
                known > bestCount)
                std::tie(best, bestCount) = std::pair(separator, known);
    return best ? *best : formats::detectSeparator(text);
}

} // namespace

Sheet parseDelimitedSheet(std::string text, TitleCounter countTitles)
{
    Sheet sheet;
    sheet.textMode = isSphygmaCsv(text) ? CellTextMode::Escaped : CellTextMode::Lenient;
    formats::normalizeLineEndings(text, sheet.textMode == CellTextMode::Escaped ? formats::QuotedWhitespace::Preserve
                                                                                : formats::QuotedWhitespace::Normalize);
    sheet.separator = detectSheetSeparator(text, countTitles);
    formats::RowReader reader(text, *sheet.separator, formats::QuotedWhitespace::Preserve);
    CellBudget budget;
    while (const formats::Row* row = reader.next()) {
        SheetRow& added = sheet.rows.emplace_back();
        added.line = row->line;
        added.cells.resize(std::min(row->cells.size(), maxDiaryColumns + 1));
        for (std::size_t i = 0; i < added.cells.size(); ++i)
            added.cells[i] = formats::unescapeCell(row->cells[i]);
        budget.spend(added);
    }
    return sheet;
}

} // namespace sphygma::exchange
