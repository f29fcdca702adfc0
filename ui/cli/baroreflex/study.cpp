#include "app/workflows/baroreflex/study_filer.h"
#include "app/workflows/baroreflex/study_import.h"
#include "core/base/paths.h"
#include "ui/cli/baroreflex/reflex_arguments.h"
#include "ui/cli/baroreflex/reflex_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/reflex_report.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/reflex_wording.h"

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
    std::optional<records::Paper> paper;
    ReflexArguments reflex;

    records::StudyKey key() const { return records::StudyKey{id}; }
};

Json jsonOfStudy(const records::Study& study, const records::Patient& patient, int version,
                 const std::optional<records::Signature>& signature)
{
    return {{"id", std::to_underlying(study.key)},
            {"patient", jsonOf(patient.number)},
            {"at", jsonOf(records::isoText(study.at))},
            {"posture", jsonOf(study.posture)},
            {"simulated", study.simulated},
            {"withdrawn", study.withdrawn},
            {"version", version},
            {"signed_by", signature ? jsonOf(signature->by) : Json()},
            {"signed_at", signature ? jsonOf(records::isoText(signature->at)) : Json()}};
}

Report reportOnStudy(const records::StudyReport& stored)
{
    Report report = reportOf(*stored.assessment, stored.setting.earlier);
    report.json.update(jsonOfStudy(stored.study, stored.setting.patient, stored.version, stored.signature));
    report.json["finding"] = jsonOf(stored.finding);
    report.text = fmt::format("Study {} of {}. {}\n{}{}", std::to_underlying(stored.study.key),
                              ui::RecordWording::of(stored.study.at).toStdString(),
                              ui::ReflexWording::stateOf(stored.study, stored.version, stored.signature).toStdString(),
                              report.text, stored.finding.isEmpty() ? "" : stored.finding.toStdString() + '\n');
    if (!stored.study.remarks.isEmpty()) report.warnings.push_back(stored.study.remarks.toMessage());
    std::ranges::copy(stored.warnings, std::back_inserter(report.warnings));
    // The study is there all the same.
    if (const auto refusal = std::exchange(report.failure, {})) report.warnings.push_back(refusal->message);
    return report;
}

/// Files the resting recordings that the window left on the disk when it crashed.
void recoverRecordings(ConsoleApp& app)
{
    workflows::StudyFiler filer(app.context());
    QObject::connect(&filer, &workflows::StudyFiler::filed, [&app](records::StudyKey study) {
        app.context().notifications.post(
            Message::tr("A resting recording that was waiting on the disk has been filed as study %1.")
                .arg(std::to_underlying(study)));
    });
    filer.recover();
    ConsoleApp::waitUntil([&filer] { return !filer.busy(); });
}

Report addStudyFromFile(ConsoleApp& app, const StudyOptions& options)
{
    recoverRecordings(app);
    return must(app.withRecords([&options](records::Records& records) {
        records::Study study;
        study.patient = patientOf(records, options.patient).key;
        study.at = options.at.empty() ? records.now() : must(records::parseTime(textOf(options.at)));
        study.posture = options.posture;
        const auto& [channels, rate, method] = options.reflex;
        const records::StudyKey key =
            must(workflows::importStudy(records, {study, pathFromUtf8(options.file), channels, rate, method}));
        return reportOnStudy(must(loadStudy(records, key, records::Purpose::Refresh)));
    }));
}

Report listStudies(records::Records& records, const StudyOptions& options)
{
    const bool worklist = options.patient.empty();
    Report report{"", {{"studies", Json::array()}}, {}};
    for (const records::StudyEntry& entry : must(
             worklist ? studiesAwaitingReview(records) : studiesOf(records, patientOf(records, options.patient).key))) {
        const auto* response = entry.summary ? &entry.summary->response : nullptr;
        Json json = jsonOfStudy(entry.study, entry.patient, entry.version, entry.signature);
        json["index_ms"] = response ? rounded(response->indexMs.value, 4) : Json();
        json["anchors_from"] = response ? Json(nameOf(response->source)) : Json();
        report.json["studies"].push_back(json);
        report.text +=
            fmt::format("{:5}  {}  No. {}  {:>9}  {}{}\n", std::to_underlying(entry.study.key),
                        ui::RecordWording::of(entry.study.at).toStdString(), entry.patient.number.toStdString(),
                        response ? ui::ReflexWording::indexOf(*response).toStdString() : "no index",
                        ui::ReflexWording::stateOf(entry.study, entry.version, entry.signature).toStdString(),
                        entry.study.simulated ? "  [simulated]" : "");
    }
    if (report.text.empty()) report.text = worklist ? "No study awaits review.\n" : "This patient has no studies.\n";
    return notingIfNew(report, records);
}

Report recoverAndListStudies(ConsoleApp& app, const StudyOptions& options)
{
    recoverRecordings(app);
    return must(app.withRecords([&options](records::Records& records) { return listStudies(records, options); }));
}

Report showStudy(records::Records& records, const StudyOptions& options)
{
    if (options.file.empty())
        return reportOnStudy(must(loadStudy(records, options.key(), records::Purpose::View, options.version)));
    must(checkMayOverwrite(records.location(), pathFromUtf8(options.file)));
    const auto stored = must(loadStudy(records, options.key(), records::Purpose::Report, options.version));
    Report report = reportOnStudy(stored);
    const ReportLanguage language;
    must(ui::writeStudyReport(stored, options.paper.value_or(must(loadPreferences(records)).paper),
                              pathFromUtf8(options.file)));
    return report;
}

RecordsCommand<StudyOptions> commandOnStudy(CLI::App& group, Output& output, const std::string& name,
                                            const std::string& purpose, const std::string& arguments)
{
    RecordsCommand<StudyOptions> command(group, output, name, purpose,
                                         fmt::format("  sphygma-cli study {} 3 {}", name, arguments));
    command.add("id", "ID", &StudyOptions::id, "The study, as `study list` gives it")->required();
    return command;
}

} // namespace

void addStudy(CLI::App& app, Output& output)
{
    CLI::App& group = addGroup(app, "study", "Keep, review and sign a patient's baroreflex studies");
    RecordsCommand<StudyOptions> add(group, output, "add", "Assess a file, and put it on the worklist",
                                     "  sphygma-cli study add rest.edf --patient 007 --at 2026-03-01T08:30");
    add.add("FILE", "FILE", &StudyOptions::file, "A recording or a table of beats")->required();
    add.add("--patient", "ID", &StudyOptions::patient, "The patient's number")->required();
    add.add("--at", "TIME", &StudyOptions::at, "When it was recorded. By default now");
    addChoice(add.app(), "--posture", add.options().posture, "During the recording");
    addReflexOptions(add.app(), add.options().reflex);
    runWorkflow(add, addStudyFromFile);

    RecordsCommand<StudyOptions> list(group, output, "list", "List those that await review, or all of one patient",
                                      "  sphygma-cli study list\n  sphygma-cli study list --patient 007");
    list.add("--patient", "ID", &StudyOptions::patient, "The patient's number");
    runWorkflow(list, recoverAndListStudies);

    auto show = commandOnStudy(group, output, "show", "Show a study, and write its report", "--report study.pdf");
    show.add("--version", "N", &StudyOptions::version, "Of the report. By default the latest");
    show.add("--report", "PDF", &StudyOptions::file, "The report to write");
    addLanguageOption(show.app());
    addChoice(show.app(), "--paper", show.options().paper, "By default as in the settings");
    show.run(showStudy);

    auto sign = commandOnStudy(group, output, "sign", "Sign a report, which freezes it", "--finding \"Preserved.\"");
    sign.add("--finding", "TEXT", &StudyOptions::text, "The physician's text")->required();
    sign.run([](records::Records& records, const StudyOptions& options) {
        must(signReport(records, must(loadStudy(records, options.key(), records::Purpose::Refresh)),
                        textOf(options.text)));
        return done("Signed.");
    });

    auto correct =
        commandOnStudy(group, output, "correct", "Begin a new version of a signed report", "--reason \"wrong year\"");
    correct.add("--reason", "TEXT", &StudyOptions::text, "Why")->required();
    correct.run([](records::Records& records, const StudyOptions& options) {
        must(correctReport(records, options.key(), textOf(options.text)));
        return done("A new version awaits its signature.");
    });

    auto withdraw =
        commandOnStudy(group, output, "withdraw", "Mark a study as entered in error", "--reason \"wrong patient\"");
    withdraw.add("--reason", "TEXT", &StudyOptions::text, "Why")->required();
    withdraw.run([](records::Records& records, const StudyOptions& options) {
        must(withdrawStudy(records, options.key(), textOf(options.text)));
        return done("Withdrawn.");
    });
}

} // namespace sphygma::cli
