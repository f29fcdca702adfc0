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

/// Each is like "date=Wann" or "date=1".
exchange::Assignments assignmentsOf(std::span<const std::string> wishes, std::span<const exchange::Column> columns)
{
    exchange::Assignments assignments;
    for (const std::string& wish : wishes) {
        const std::size_t sign = wish.find('=');
        const auto field = named<exchange::Field>(lowerCase(wish.substr(0, sign)));
        if (!field || sign == std::string::npos)
            records::refuse(ErrorKind::Usage, Message::tr("--column must be like date=TITLE or date=1, with one of %1.")
                                                  .arg(choicesOf<exchange::Field>()));
        const std::string title = wish.substr(sign + 1);
        const auto titled = std::ranges::find_if(columns, [&title](const exchange::Column& column) {
            return textOf(column.title).compare(textOf(title), Qt::CaseInsensitive) == 0;
        });
        const std::size_t number = titled != columns.end() ? static_cast<std::size_t>(titled - columns.begin()) + 1
                                                           : formats::parseCount(title).value_or(0);
        if (number < 1 || number > columns.size())
            records::refuse(ErrorKind::Usage, Message::tr("The file has no column \"%1\".").arg(title));
        assignments[number - 1] = *field;
    }
    return assignments;
}

exchange::Diary diaryAt(const std::string& file, exchange::DiaryOptions options, std::span<const std::string> wishes)
{
    const exchange::Sheets sheets = must(exchange::readSheets(pathFromUtf8(file)));
    exchange::Diary diary = diaryOf(sheets, options);
    if (!wishes.empty()) {
        options.assignments = assignmentsOf(wishes, diary.columns);
        diary = diaryOf(sheets, options);
    }
    if (diary.obstacle) throw records::Failure(failIn(pathFromUtf8(file), *diary.obstacle).error());
    return diary;
}

Report importFile(records::Records& records, const records::Patient& patient, const std::string& file,
                  const ImportOptions& options)
{
    exchange::DiaryOptions answers = options.diary;
    answers.patient = patient;
    answers.thisYear = records.now().date().year();
    const exchange::Diary diary = diaryAt(file, answers, options.columns);
    const records::Sorting sorting =
        must(options.preview ? previewImport(records, patient.key, diary.candidates)
                             : importReadings(records, patient.key, textOf(pathToUtf8(pathFromUtf8(file).filename())),
                                              diary.candidates));
    const auto rejected = rejectionsOf(diary, sorting);

    Report report{fmt::format("  {} {}, {} there already, {} rejected\n", sorting.fresh.size(),
                              options.preview ? "would be imported" : "imported", sorting.duplicates.size(),
                              rejected.size()),
                  {{"imported", sorting.fresh.size()},
                   {"duplicates", sorting.duplicates.size()},
                   {"rejected", Json::array()},
                   {"import", sorting.import ? Json(std::to_underlying(*sorting.import)) : Json()},
                   {"preview", options.preview}},
                  diary.warnings};
    std::ranges::copy(sorting.warnings, std::back_inserter(report.warnings));
    for (const auto& [line, reason] : rejected) {
        report.text += fmt::format("  Line {}: {}\n", line, reason.english());
        report.json["rejected"].push_back({{"line", line}, {"reason", reason.english()}});
    }
    if (sorting.import) report.text += fmt::format("  This is import {}.\n", std::to_underlying(*sorting.import));
    if (sorting.fresh.empty() && sorting.duplicates.empty())
        report.failure =
            failIn(pathFromUtf8(file),
                   {ErrorKind::Format, rejected.empty() ? Message::tr("The table has titles, but no readings.")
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
    const records::PatientKey patient = patientOf(records, options.patient).key;
    if (options.undo) must(undoImport(records, patient, records::ImportKey{*options.undo}, textOf(options.reason)));
    Report report{"", {{"imports", Json::array()}}, {}};
    for (const records::Import& import : must(importsOf(records, patient))) {
        const std::string at = records::isoText(import.at).toStdString();
        report.text += fmt::format("{:>6}  {}  {:>6} readings  {}{}\n", std::to_underlying(import.key), at,
                                   import.count, import.fileName.toStdString(), import.undone ? "  (undone)" : "");
        report.json["imports"].push_back({{"id", std::to_underlying(import.key)},
                                          {"at", at},
                                          {"name", jsonOf(import.fileName)},
                                          {"count", import.count},
                                          {"user", jsonOf(import.user)},
                                          {"undone", import.undone}});
    }
    if (report.text.empty()) report.text = "Nothing was imported for this patient.\n";
    return report;
}

void addImports(CLI::App& app, Output& output)
{
    RecordsCommand<ImportsOptions> command(app, output, "imports", "List a patient's imports, or undo one",
                                           "  sphygma-cli imports --patient 007\n"
                                           "  sphygma-cli imports --patient 007 --undo 1 --reason \"wrong patient\"");
    command.add("--patient", "ID", &ImportsOptions::patient, "The patient's number")->required();
    CLI::Option* reason = command.add("--reason", "TEXT", &ImportsOptions::reason, "Why it is undone");
    command.add("--undo", "IMPORT", &ImportsOptions::undo, "Takes all its readings off the chart")->needs(reason);
    command.run(listImports);
}

} // namespace

void addImport(CLI::App& app, Output& output)
{
    RecordsCommand<ImportOptions> command(
        app, output, "import", "Import diaries: CSV, xlsx, FHIR, UBPM or Spacelabs",
        "  sphygma-cli import diary.csv --patient 007\n"
        "  sphygma-cli import typed.xlsx --patient 007 --date-order dmy --column date=When --column pressure=3");
    ImportOptions& options = command.options();
    command.add("FILE", "", &ImportOptions::files, "The diaries")->required();
    command.add("--patient", "ID", &ImportOptions::patient, "The patient's number")->required();
    addChoice(command.app(), "--date-order", options.diary.dateOrder, "Where the dates do not show it");
    command
        .add("--column", "FIELD=TITLE|N", &ImportOptions::columns, "Assigns a column: " + choicesOf<exchange::Field>())
        ->allow_extra_args(false);
    command.app()
        .add_option("--person", options.diary.person, "Whose readings, if the file has several people's")
        ->type_name("NAME");
    addChoice(command.app(), "--setting", options.diary.setting, "By default home, or ambulatory for a recorder's");
    command.app().add_flag("--preview", options.preview, "Says what would happen, and stores nothing");
    command.runForEach(
        [](records::Records& records, const ImportOptions& given) {
            patientOf(records, given.patient);
            return given.files;
        },
        [](records::Records& records, const ImportOptions& given, const std::string& file) {
            return importFile(records, patientOf(records, given.patient), file, given);
        });
    addImports(app, output);
}

} // namespace sphygma::cli
