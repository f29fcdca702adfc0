#include "ui/presentation/reports/worklist_export.h"

#include "app/exchange/formats/readings_csv.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/care_plan_formatter.h"
#include "ui/presentation/text/exchange_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {
namespace {

/// Lays out the worklist for printing.
class WorklistReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::WorklistReport)

public:
    static ReportDocument layOut(const records::Worklist& worklist)
    {
        const records::Preferences& preferences = worklist.preferences;
        ReportDocument document({tr("Worklist"), preferences.clinic, CarePlanFormatter::displayName(worklist.filter),
                                 RecordFormatter::formatDateTime(worklist.loadedAt),
                                 preferences.demo ? Formatter::simulatedNote() : QString(),
                                 ReportDocument::makeFooter({})},
                                preferences.paper);
        addFormattedTable(document, CarePlanFormatter::formatWorklist(worklist), 1.6);
        document.addSpace(8);
        document.addText(
            worklist.entries.empty()
                ? tr("No patient is on this list.")
                : tr("Pressures are in mmHg. (?) marks a reading that has low confidence or was excluded."),
            noteTextStyle);
        return document;
    }
};

} // namespace

Result<void> writeWorklist(const records::Worklist& worklist, const std::filesystem::path& file)
{
    if (lowerCase(file.extension().string()) == ".pdf") return WorklistReport::layOut(worklist).save(file);
    const FormattedTable table = CarePlanFormatter::formatWorklist(worklist);
    std::string csv =
        std::string(exchange::byteOrderMark) + exchange::formatCsvRow(table.titles, defaultCsvSeparator());
    for (const QStringList& row : table.rows)
        csv += exchange::formatCsvRow(row, defaultCsvSeparator());
    return writeFile(file, csv, FilePermissions::OwnerOnly);
}

} // namespace sphygma::ui
