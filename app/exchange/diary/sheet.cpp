#include "app/exchange/diary/sheet.h"

#include "app/records/store/failure.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"

namespace sphygma::exchange {

std::string_view SheetRow::cell(std::size_t column) const
{
    return column < cells.size() ? trimmed(cells[column]) : "";
}

void CellBudget::spend(const SheetRow& row)
{
    m_cells += row.cells.size();
    if (row.cells.size() > mostDiaryColumns)
        records::refuse(
            ErrorKind::Format,
            Message::tr("Line %1 has more than %2 columns, so this is no diary.").arg(row.line).arg(mostDiaryColumns));
    check(++m_rows, m_cells);
    // One long text may be copied into every row.
    for (const std::string& cell : row.cells)
        m_bytes += cell.size();
    if (m_bytes > mostDiaryTextBytes)
        records::refuse(ErrorKind::Format,
                        Message::tr("The diary's cells hold more than %1 MB of text. Split it into parts.")
                            .arg(mostDiaryTextBytes >> 20U));
}

void CellBudget::check(std::size_t rows, std::size_t cells)
{
    if (rows > mostDiaryRows || cells > mostDiaryCells)
        records::refuse(ErrorKind::Format,
                        Message::tr("A diary may have %1 rows and %2 cells at most. Split it into parts.")
                            .arg(mostDiaryRows)
                            .arg(mostDiaryCells));
}

Result<Sheets> sheetsIn(std::string bytes)
{
    return records::attempt([&bytes]() -> Sheets {
        if (bytes.starts_with("PK\x03\x04")) return workbookSheetsOf(bytes);
        if (bytes.starts_with("\xD0\xCF\x11\xE0"))
            records::refuse(ErrorKind::Format, Message::tr("This is an old or encrypted Excel workbook. Save it as "
                                                           "xlsx without a password, or as CSV."));
        if (bytes.starts_with("%PDF"))
            records::refuse(ErrorKind::Format, Message::tr("This is a PDF. Export the diary as CSV or xlsx instead."));
        std::string text = records::must(formats::decodeText(std::move(bytes)));
        const std::string_view content = trimmed(text);
        if (content.starts_with('{') || (content.starts_with('[') && trimmed(content.substr(1)).starts_with('{')))
            return {jsonSheetOf(content)};
        if (content.starts_with('<'))
            records::refuse(ErrorKind::Format,
                            Message::tr("This is XML or HTML. Export the diary as CSV, xlsx or JSON instead."));
        if (formats::hasTooLongALine(text)) throw records::Failure(tooLongALine());
        Sheets sheets;
        auto recorded = spacelabsSheetOf(text);
        sheets.push_back(recorded ? std::move(*recorded) : delimitedSheetOf(std::move(text)));
        return sheets;
    });
}

Result<Sheets> readSheets(const std::filesystem::path& file)
{
    auto bytes = readFile(file, largestDiaryBytes);
    if (!bytes) return std::unexpected(bytes.error());
    auto sheets = sheetsIn(std::move(*bytes));
    if (!sheets) return failIn(file, sheets.error());
    return sheets;
}

} // namespace sphygma::exchange
