#include "app/workflows/baroreflex/study_import.h"
#include "app/workflows/baroreflex/study_saver.h"
#include "core/base/paths.h"
#include "ui/cli/baroreflex/baroreflex_arguments.h"
#include "ui/cli/baroreflex/baroreflex_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/baroreflex_report.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct StudyOptions {
    std::int64_t id = 0;
    std::optional<int> version;
    std::string patient;
    std::string file;
    std::string at;
    std::string text;
    std::optional<clinical::Posture> posture;
    std::optional<records::PaperSize> paper;
    BaroreflexArguments baroreflexArguments;

    records::StudyKey key() const { return records::StudyKey{id}; }
};

Json studyToJson(const records::BaroreflexStudy& study, const records::Patient& patient, int version,
                 const std::optional<records::Signature>& signature)
{
    return {{"id", std::to_underlying(study.key)},
            {"patient", toJsonOrNull(patient.patientId)},
            {"at", toJsonOrNull(records::toIsoString(study.at))},
            {"posture", toJsonOrNull(study.posture)},
            {"simulated", study.simulated},
            {"withdrawn", study.withdrawn},
            {"version", version},
            {"signed_by", signature ? toJsonOrNull(signature->by) : Json()},
            {"signed_at", signature ? toJsonOrNull(records::toIsoString(signature->at)) : Json()}};
}

Report makeStudyReport(const records::StudyReport& stored)
{
    Report report = makeBaroreflexReport(*stored.assessment, stored.context.earlier, stored.referenceGroup());
    report.json.update(studyToJson(stored.study, stored.context.patient, stored.version, stored.signature));
    report.json["finding"] = toJsonOrNull(stored.interpretation);
    report.text = fmt::format(
        "Study {} of {}. {}\n{}{}", std::to_underlying(stored.study.key),
        ui::RecordFormatter::formatDateTime(stored.study.at).toStdString(),
        ui::BaroreflexFormatter::describeReportStatus(stored.study, stored.version, stored.signature).toStdString(),
        report.text, stored.interpretation.isEmpty() ? "" : stored.interpretation.toStdString() + '\n');
    if (!stored.study.remarks.isEmpty()) report.warnings.push_back(stored.study.remarks.toMessage());
    std::ranges::copy(stored.warnings, std::back_inserter(report.warnings));
    // The study exists even without a result, so the failure becomes a warning.
    if (const auto refusal = std::exchange(report.failure, {})) report.warnings.push_back(refusal->message);
    return report;
}

/// Saves as studies any resting recordings that the window left on disk when it crashed.
void recoverRecordings(ConsoleApp& app)
{
    workflows::StudySaver filer(app.context());
    QObject::connect(&filer, &workflows::StudySaver::studySaved, [&app](records::StudyKey study) {
        app.context().notifications.post(
            Message::tr("An unsaved resting recording was recovered from the disk and saved as study %1.")
                .arg(std::to_underlying(study)));
    });
    filer.recover();
    ConsoleApp::waitUntil([&filer] { return !filer.isBusy(); });
}

Report addStudyFromFile(ConsoleApp& app, const StudyOptions& options)
{
    recoverRecordings(app);
    return unwrap(app.withRecords([&options](records::Records& records) {
        records::BaroreflexStudy study;
        study.patient = requirePatient(records, options.patient).key;
        study.at = options.at.empty() ? records.now() : unwrap(records::parseTime(toQString(options.at)));
        study.posture = options.posture;
        const auto& [channels, rate, method] = options.baroreflexArguments;
        const records::StudyKey key =
            unwrap(workflows::importStudy(records, {study, pathFromUtf8(options.file), channels, rate, method}));
        return makeStudyReport(unwrap(loadStudy(records, key, records::AccessPurpose::Refresh)));
    }));
}

Report listStudies(records::Records& records, const StudyOptions& options)
{
    const bool worklist = options.patient.empty();
    Report report{"", {{"studies", Json::array()}}, {}};
    for (const records::StudyEntry& entry :
         unwrap(worklist ? loadStudiesAwaitingReview(records)
                         : loadStudies(records, requirePatient(records, options.patient).key))) {
        const auto* response = entry.summary ? &entry.summary->response : nullptr;
        Json json = studyToJson(entry.study, entry.patient, entry.version, entry.signature);
        json["index_ms"] = response ? rounded(response->indexMs.value, 4) : Json();
        json["anchors_from"] = response ? Json(toString(response->source)) : Json();
        report.json["studies"].push_back(json);
        report.text += fmt::format(
            "{:5}  {}  ID {}  {:>9}  {}{}\n", std::to_underlying(entry.study.key),
            ui::RecordFormatter::formatDateTime(entry.study.at).toStdString(), entry.patient.patientId.toStdString(),
            response ? ui::BaroreflexFormatter::formatSensitivity(*response).toStdString() : "no result",
            ui::BaroreflexFormatter::describeReportStatus(entry.study, entry.version, entry.signature).toStdString(),
            entry.study.simulated ? "  [simulated]" : "");
    }
    if (report.text.empty()) report.text = worklist ? "No study awaits review.\n" : "This patient has no studies.\n";
    return withNewDatabaseWarning(report, records);
}

Report recoverAndListStudies(ConsoleApp& app, const StudyOptions& options)
{
    recoverRecordings(app);
    return unwrap(app.withRecords([&options](records::Records& records) { return listStudies(records, options); }));
}

Report showStudy(records::Records& records, const StudyOptions& options)
{
    if (options.file.empty())
        return makeStudyReport(
            unwrap(loadStudy(records, options.key(), records::AccessPurpose::View, options.version)));
    unwrap(checkMayOverwrite(records.location(), pathFromUtf8(options.file)));
    const auto stored = unwrap(loadStudy(records, options.key(), records::AccessPurpose::Report, options.version));
    Report report = makeStudyReport(stored);
    const ReportLanguage language;
    unwrap(ui::layOutBaroreflexReport(stored, options.paper.value_or(unwrap(loadPreferences(records)).paper))
               .save(pathFromUtf8(options.file)));
    return report;
}

RecordsCommand<StudyOptions> makeStudyCommand(CLI::App& group, Output& output, const std::string& name,
                                              const std::string& purpose, const std::string& arguments)
{
    RecordsCommand<StudyOptions> command(group, output, name, purpose,
                                         fmt::format("  sphygma-cli study {} 3 {}", name, arguments));
    command.add("id", "ID", &StudyOptions::id, "The study number, as shown by `study list`")->required();
    return command;
}

} // namespace

void addStudyCommand(CLI::App& app, Output& output)
{
    CLI::App& group = addCommandGroup(app, "study", "Store, review and sign a patient's baroreflex studies");
    RecordsCommand<StudyOptions> add(group, output, "add", "Assess a file and add it to the worklist",
                                     "  sphygma-cli study add rest.edf --patient 007 --at 2026-03-01T08:30");
    add.add("FILE", "FILE", &StudyOptions::file, "A recording or a table of beats")->required();
    add.add("--patient", "ID", &StudyOptions::patient, "The patient ID")->required();
    add.add("--at", "TIME", &StudyOptions::at, "The time of the recording. Default: now");
    addChoiceOption(add.app(), "--posture", add.options().posture, "The posture during the recording");
    addBaroreflexOptions(add.app(), add.options().baroreflexArguments);
    runWorkflow(add, addStudyFromFile);

    RecordsCommand<StudyOptions> list(group, output, "list", "List studies awaiting review, or a patient's studies",
                                      "  sphygma-cli study list\n  sphygma-cli study list --patient 007");
    list.add("--patient", "ID", &StudyOptions::patient, "The patient ID");
    runWorkflow(list, recoverAndListStudies);

    auto show = makeStudyCommand(group, output, "show", "Show a study, and write its report", "--report study.pdf");
    show.add("--version", "N", &StudyOptions::version, "The version of the report. Default: the latest");
    show.add("--report", "PDF", &StudyOptions::file, "The report to write");
    addLanguageOption(show.app());
    addChoiceOption(show.app(), "--paper", show.options().paper, "The paper size. Default: from the settings");
    show.run(showStudy);

    auto sign =
        makeStudyCommand(group, output, "sign", "Sign a report, making it read-only", "--finding \"Preserved.\"");
    sign.add("--finding", "TEXT", &StudyOptions::text, "The physician's interpretation")->required();
    sign.run([](records::Records& records, const StudyOptions& options) {
        unwrap(signReport(records, unwrap(loadStudy(records, options.key(), records::AccessPurpose::Refresh)),
                          toQString(options.text)));
        return makeSuccessReport("Signed.");
    });

    auto correct =
        makeStudyCommand(group, output, "correct", "Start a new version of a signed report", "--reason \"wrong year\"");
    correct.add("--reason", "TEXT", &StudyOptions::text, "The reason for the correction")->required();
    correct.run([](records::Records& records, const StudyOptions& options) {
        unwrap(correctReport(records, options.key(), toQString(options.text)));
        return makeSuccessReport("A new draft version has been created. It is not signed yet.");
    });

    auto withdraw =
        makeStudyCommand(group, output, "withdraw", "Mark a study as entered in error", "--reason \"wrong patient\"");
    withdraw.add("--reason", "TEXT", &StudyOptions::text, "The reason for the withdrawal")->required();
    withdraw.run([](records::Records& records, const StudyOptions& options) {
        unwrap(withdrawStudy(records, options.key(), toQString(options.text)));
        return makeSuccessReport("Withdrawn.");
    });
}

} // namespace sphygma::cli
