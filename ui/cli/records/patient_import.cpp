#include "ui/cli/records/patient_import.h"

#include "app/exchange/patients/patient_list_parser.h"
#include "core/base/paths.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct PatientImportOptions {
    std::string file;
    bool preview = false;
    std::optional<exchange::DateOrder> dateOrder;
};

Report importPatientFile(records::Records& records, const PatientImportOptions& options)
{
    using enum records::PatientListRow::Outcome;
    auto rows = unwrap(exchange::readPatientList(pathFromUtf8(options.file), records.now().date(), options.dateOrder));
    rows = unwrap(options.preview ? previewPatientImport(records, std::move(rows))
                                  : importPatients(records, std::move(rows)));
    Report report{fmt::format("{} {}, {} already present, {} rejected\n", countOutcomes(rows, New),
                              options.preview ? "would be imported" : "imported", countOutcomes(rows, Duplicate),
                              countOutcomes(rows, Rejected)),
                  {{"imported", countOutcomes(rows, New)},
                   {"duplicates", countOutcomes(rows, Duplicate)},
                   {"rejected", Json::array()},
                   {"preview", options.preview}},
                  {}};
    for (const records::PatientListRow& row : rows) {
        if (!row.remark) continue;
        if (row.outcome == Rejected) {
            report.text += fmt::format("Line {}: {}\n", row.line, row.remark->english());
            report.json["rejected"].push_back({{"line", row.line}, {"reason", row.remark->english()}});
        } else {
            report.warnings.push_back(Message::tr("Line %1: %2").arg(row.line).arg(*row.remark));
        }
    }
    if (countOutcomes(rows, Rejected) == rows.size())
        report.failure = {ErrorKind::Format, Message::tr("The list has no patient who can be imported.")};
    return report;
}

} // namespace

void addPatientImport(CLI::App& group, Output& output)
{
    RecordsCommand<PatientImportOptions> command(group, output, "import", "Add the patients of a CSV or xlsx list",
                                                 "  sphygma-cli patient import patients.csv --preview");
    command.add("file", "FILE", &PatientImportOptions::file, "A list with IDs, names and dates of birth")->required();
    command.app().add_flag("--preview", command.options().preview, "Show what would be imported, and change nothing");
    addChoiceOption(command.app(), "--date-order", command.options().dateOrder,
                    "The order in dates such as 01/02/1958. Default: from the file");
    command.run(importPatientFile);
}

} // namespace sphygma::cli
