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
    if (row.cells.size() > maxDiaryColumns)
        records::throwError(
            ErrorKind::Format,
            Message::tr("Line %1 has more than %2 columns, so the file cannot be a blood pressure diary.")
                .arg(row.line)
                .arg(maxDiaryColumns));
    check(++m_rows, m_cells);
    // The text size is limited too, because one long text may be copied into every row.
    for (const std::string& cell : row.cells)
        m_bytes += cell.size();
    if (m_bytes > maxDiaryTextBytes)
        records::throwError(ErrorKind::Format,
                            Message::tr("The diary contains more than %1 MB of text. Split it into smaller files.")
                                .arg(maxDiaryTextBytes >> 20U));
}

void CellBudget::check(std::size_t rows, std::size_t cells)
{
    if (rows > maxDiaryRows || cells > maxDiaryCells)
        records::throwError(ErrorKind::Format,
                            Message::tr("A diary can have at most %1 rows and %2 cells. Split it into smaller files.")
                                .arg(maxDiaryRows)
                                .arg(maxDiaryCells));
}

Result<Sheets> parseSheets(std::string bytes, TitleCounter countTitles)
{
    return records::catchErrors([&bytes, countTitles]() -> Sheets {
        if (bytes.starts_with("PK\x03\x04")) return parseWorkbook(bytes);
        if (bytes.starts_with("\xD0\xCF\x11\xE0"))
            records::throwError(ErrorKind::Format, Message::tr("This is an old or encrypted Excel workbook. Save it as "
                                                               "xlsx without a password, or as CSV."));
        if (bytes.starts_with("%PDF"))
            records::throwError(ErrorKind::Format,
                                Message::tr("PDF files cannot be imported. Export the diary as CSV or xlsx instead."));
        std::string text = records::unwrap(formats::decodeText(std::move(bytes)));
        const std::string_view content = trimmed(text);
        if (content.starts_with('{') || (content.starts_with('[') && trimmed(content.substr(1)).starts_with('{')))
            return {parseJsonSheet(content)};
        if (content.starts_with('<'))
            records::throwError(
                ErrorKind::Format,
                Message::tr("XML and HTML files cannot be imported. Export the diary as CSV, xlsx or JSON instead."));
        if (formats::hasOverlongLine(text)) throw records::Failure(lineTooLongError());
        Sheets sheets;
        auto spacelabs = parseSpacelabsSheet(text);
        sheets.push_back(spacelabs ? std::move(*spacelabs) : parseDelimitedSheet(std::move(text), countTitles));
        return sheets;
    });
}

Result<Sheets> readSheets(const std::filesystem::path& file, TitleCounter countTitles)
{
    auto bytes = readFile(file, maxDiaryBytes);
    if (!bytes) return std::unexpected(bytes.error());
    auto sheets = parseSheets(std::move(*bytes), countTitles);
    if (!sheets) return failInFile(file, sheets.error());
    return sheets;
}

} // namespace sphygma::exchange
