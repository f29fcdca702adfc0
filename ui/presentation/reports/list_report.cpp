#include "ui/presentation/reports/list_report.h"

#include "app/exchange/formats/readings_csv.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/exchange_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {
namespace {

/// Gives each column a width by its longest text, within limits, so that one long text cannot squeeze the others.
std::vector<double> estimateColumnWidths(const FormattedTable& table)
{
    std::vector<double> widths;
    for (qsizetype column = 0; column < table.titles.size(); ++column) {
        qsizetype longest = table.titles[column].size();
        for (const QStringList& row : table.rows)
            longest = std::max(longest, row.value(column).size());
        widths.push_back(static_cast<double>(std::min<qsizetype>(longest, 36) + 3));
    }
    return widths;
}

} // namespace

ReportDocument layOutList(const PrintedList& list, const records::Preferences& preferences)
{
    ReportDocument document({{},
                             preferences.clinic,
                             Formatter::joinItems({list.title, list.subject}),
                             RecordFormatter::formatDateTime(list.at),
                             preferences.demo ? Formatter::simulatedNote() : QString(),
                             ReportDocument::makeFooter({})},
                            preferences.paper);
    addFormattedTable(document, list.table, estimateColumnWidths(list.table));
    document.addSpace(8);
    document.addText(list.table.rows.empty() ? ReportDocument::tr("The list is empty.") : list.note, noteTextStyle);
    return document;
}

Result<void> writeList(const PrintedList& list, const records::Preferences& preferences,
                       const std::filesystem::path& file)
{
    if (lowerCase(file.extension().string()) == ".pdf") return layOutList(list, preferences).save(file);
    std::string csv =
        std::string(exchange::byteOrderMark) + exchange::formatCsvRow(list.table.titles, defaultCsvSeparator());
    for (const QStringList& row : list.table.rows)
        csv += exchange::formatCsvRow(row, defaultCsvSeparator());
    return writeFile(file, csv, FilePermissions::OwnerOnly);
}

} // namespace sphygma::ui
