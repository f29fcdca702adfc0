#include "app/exchange/diary/diary.h"
#include "core/base/paths.h"
#include "core/formats/text/cells.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct ImportOptions {
    std::vector<std::string> files;
    std::string patient;
    std::vector<std::string> columns;
    exchange::DiaryOptions diary;
    bool preview = false;
};

/// Parses --column arguments such as "date=Wann" or "date=1".
exchange::ColumnAssignments parseColumnAssignments(std::span<const std::string> arguments,
                                                   std::span<const exchange::DiaryColumn> columns)
{
    exchange::ColumnAssignments assignments;
    for (const std::string& argument : arguments) {
        const std::size_t sign = argument.find('=');
        const auto field = parseEnum<exchange::DiaryField>(lowerCase(argument.substr(0, sign)));
        if (!field || sign == std::string::npos)
            records::throwError(
                ErrorKind::Usage,
                Message::tr("--column must have the form date=TITLE or date=1, where the field is one of %1.")
                    .arg(formatChoices<exchange::DiaryField>()));
        const std::string title = argument.substr(sign + 1);
        const auto titled = std::ranges::find_if(columns, [&title](const exchange::DiaryColumn& column) {
            return toQString(column.title).compare(toQString(title), Qt::CaseInsensitive) == 0;
        });
        const std::size_t number = titled != columns.end() ? static_cast<std::size_t>(titled - columns.begin()) + 1
                                                           : formats::parseCount(title).value_or(0);
        if (number < 1 || number > columns.size())
            records::throwError(ErrorKind::Usage, Message::tr("The file has no column \"%1\".").arg(title));
        assignments[number - 1] = *field;
    }
    return assignments;
}

exchange::Diary loadDiaryFile(const std::string& file, exchange::DiaryOptions options,
                              std::span<const std::string> columnArguments)
{
    const exchange::Sheets sheets = unwrap(exchange::readSheets(pathFromUtf8(file)));
    exchange::Diary diary = parseDiary(sheets, options);
    if (!columnArguments.empty()) {
        options.assignments = parseColumnAssignments(columnArguments, diary.columns);
        diary = parseDiary(sheets, options);
    }
    if (!diary.error) return diary;
    // The window shows the same messages, so they name no option themselves.
    Error error = *diary.error;
    if (diary.persons.size() > 1 && !options.person)
        error.message = Message::tr("%1 Use --person to select a person.").arg(error.message);
    else if (diary.hasAmbiguousDates)
        error.message = Message::tr("%1 The date order is set with --date-order dmy or mdy.").arg(error.message);
    throw records::Failure(failInFile(pathFromUtf8(file), error).error());
}

Report importFile(records::Records& records, const records::Patient& patient, const std::string& file,
                  const ImportOptions& options)
{
    exchange::DiaryOptions answers = options.diary;
    answers.patient = patient;
    answers.thisYear = records.now().date().year();
    const exchange::Diary diary = loadDiaryFile(file, answers, options.columns);
    const records::ImportOutcome outcome = unwrap(
        options.preview ? previewImport(records, patient.key, diary.candidates)
                        : importReadings(records, patient.key, toQString(pathToUtf8(pathFromUtf8(file).filename())),
                                         diary.candidates));
    const auto rejected = collectRejections(diary, outcome);

    Report report{fmt::format("  {} {}, {} already present, {} rejected\n", outcome.accepted.size(),
                              options.preview ? "would be imported" : "imported", outcome.duplicates.size(),
                              rejected.size()),
                  {{"imported", outcome.accepted.size()},
                   {"duplicates", outcome.duplicates.size()},
                   {"rejected", Json::array()},
                   {"import", outcome.import ? Json(std::to_underlying(*outcome.import)) : Json()},
                   {"preview", options.preview}},
                  diary.warnings};
    std::ranges::copy(outcome.warnings, std::back_inserter(report.warnings));
    for (const auto& [line, reason] : rejected) {
        report.text += fmt::format("  Line {}: {}\n", line, reason.english());
        report.json["rejected"].push_back({{"line", line}, {"reason", reason.english()}});
    }
    if (outcome.import) report.text += fmt::format("  This is import {}.\n", std::to_underlying(*outcome.import));
    if (outcome.accepted.empty() && outcome.duplicates.empty())
        report.failure = failInFile(pathFromUtf8(file),
                                    {ErrorKind::Format,
                                     rejected.empty() ? Message::tr("The table has column titles but no readings.")
                                                      : Message::tr("No row could be read. Line %1: %2")
                                                            .arg(rejected.front().line)
                                                            .arg(rejected.front().reason)})
                             .error();
    return report;
}

struct ImportsOptions {
    std::string patient;
    std::optional<qint64> undo;
    std::string reason;
};

Report listImports(records::Records& records, const ImportsOptions& options)
{
    const records::PatientKey patient = requirePatient(records, options.patient).key;
    if (options.undo)
        unwrap(undoImport(records, patient, records::ImportKey{*options.undo}, toQString(options.reason)));
    Report report{"", {{"imports", Json::array()}}, {}};
    for (const records::Import& import : unwrap(loadImports(records, patient))) {
        const std::string at = records::toIsoString(import.at).toStdString();
        report.text += fmt::format("{:>6}  {}  {:>6} readings  {}{}\n", std::to_underlying(import.key), at,
                                   import.count, import.fileName.toStdString(), import.undone ? "  (undone)" : "");
        report.json["imports"].push_back({{"id", std::to_underlying(import.key)},
                                          {"at", at},
                                          {"name", toJsonOrNull(import.fileName)},
                                          {"count", import.count},
                                          {"user", toJsonOrNull(import.user)},
                                          {"undone", import.undone}});
    }
    if (report.text.empty()) report.text = "Nothing was imported for this patient.\n";
    return report;
}

void addImportsCommand(CLI::App& app, Output& output)
{
    RecordsCommand<ImportsOptions> command(app, output, "imports", "List a patient's imports, or undo one",
                                           "  sphygma-cli imports --patient 007\n"
                                           "  sphygma-cli imports --patient 007 --undo 1 --reason \"wrong patient\"");
    command.add("--patient", "ID", &ImportsOptions::patient, "The patient ID")->required();
    CLI::Option* reason = command.add("--reason", "TEXT", &ImportsOptions::reason, "The reason for undoing the import");
    command.add("--undo", "IMPORT", &ImportsOptions::undo, "Withdraw all readings of this import")->needs(reason);
    command.run(listImports);
}

} // namespace

void addImportCommand(CLI::App& app, Output& output)
{
    RecordsCommand<ImportOptions> command(
        app, output, "import", "Import diaries: CSV, xlsx, FHIR, UBPM or Spacelabs",
        "  sphygma-cli import diary.csv --patient 007\n"
        "  sphygma-cli import typed.xlsx --patient 007 --date-order dmy --column date=When --column pressure=3");
    ImportOptions& options = command.options();
    command.add("FILE", "", &ImportOptions::files, "The diaries")->required();
    command.add("--patient", "ID", &ImportOptions::patient, "The patient ID")->required();
    addChoiceOption(command.app(), "--date-order", options.diary.dateOrder, "The order of day and month, if ambiguous");
    command
        .add("--column", "FIELD=TITLE|N", &ImportOptions::columns,
             "Assign a column to a field: " + formatChoices<exchange::DiaryField>())
        ->allow_extra_args(false);
    command.app()
        .add_option("--person", options.diary.person, "The person to import, if the file contains several")
        ->type_name("NAME");
    addChoiceOption(command.app(), "--setting", options.diary.setting,
                    "Where the readings were taken. Default: home, or ambulatory for an ABPM recorder");
    command.app().add_flag("--preview", options.preview, "Show what would be imported, without saving");
    command.runForEach(
        [](records::Records& records, const ImportOptions& given) {
            requirePatient(records, given.patient);
            return given.files;
        },
        [](records::Records& records, const ImportOptions& given, const std::string& file) {
            return importFile(records, requirePatient(records, given.patient), file, given);
        });
    addImportsCommand(app, output);
}

} // namespace sphygma::cli
