#include "app/records/readings/corrections.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "core/trigger/replay.h"
#include "ui/cli/abpm/abpm_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/abpm_report.h"

namespace sphygma::cli {

namespace {

struct AmbulatoryOptions {
    std::string patient;
    PeriodOptions period;
    std::optional<qint64> night;
    std::optional<std::string> asleep;
    std::optional<qint64> exclude;
    std::optional<qint64> include;
    std::string reason;
    std::optional<std::string> correct;
    std::optional<std::string> sign;
    std::optional<int> version;
    std::string report;
    std::optional<records::PaperSize> paper;
    std::string save;
};

records::AbpmScope resolveScopeOptions(records::Records& records, const AmbulatoryOptions& options)
{
    const records::Period period = parsePeriod(options.period);
    const records::PatientKey patient = requirePatient(records, options.patient).key;
    if (options.night) return {patient, records::NightKey{*options.night}, {}, {}};
    return unwrap(makeAbpmScope(unwrap(loadChart(records, patient, records::AccessPurpose::Refresh)), period));
}

void applyExclusionOptions(records::Records& records, const records::AbpmStudy& study, const AmbulatoryOptions& options)
{
    const auto requireInStudy = [&study](qint64 number) {
        const records::ReadingKey key{number};
        if (std::ranges::find(study.readings, key, &records::Reading::key) == study.readings.end())
            records::throwError(ErrorKind::NotFound,
                                Message::tr("Reading %1 is not part of this ABPM study.").arg(number));
        return key;
    };
    if (options.exclude) unwrap(excludeReading(records, requireInStudy(*options.exclude), toQString(options.reason)));
    if (options.include) unwrap(includeReading(records, requireInStudy(*options.include), toQString(options.reason)));
}

Report runAmbulatory(records::Records& records, const AmbulatoryOptions& options)
{
    const auto asleep =
        options.asleep ? std::optional(unwrap(records::parseSleepPeriod(toQString(*options.asleep)))) : std::nullopt;
    checkOutputFile(records, options.report);
    checkOutputFile(records, options.save);
    const records::AbpmScope scope = resolveScopeOptions(records, options);
    const auto reload = [&] { return unwrap(loadAbpmStudy(records, scope, records::AccessPurpose::Refresh)); };
    if (options.correct) unwrap(correctAbpmStudy(records, scope, toQString(*options.correct)));
    if (options.exclude || options.include) applyExclusionOptions(records, reload(), options);
    if (options.sign && asleep) unwrap(saveSleepPeriod(records, reload(), asleep));
    if (options.sign) unwrap(signAbpmStudy(records, reload(), toQString(*options.sign)));

    records::AbpmStudy study = unwrap(loadAbpmStudy(
        records, scope, options.report.empty() ? records::AccessPurpose::View : records::AccessPurpose::Report,
        options.version));
    if (asleep && asleep != study.asleep) {
        study.asleep = asleep;
        if (std::exchange(study.signature, {}))
            study.warnings.push_back(
                Message::tr("The signed report has a different sleep period. These results are not signed."));
        study.interpretation.clear();
    }
    const records::Preferences preferences = unwrap(loadPreferences(records));
    Report report = makeAbpmReport(study, preferences);
    if (!options.report.empty()) {
        const ReportLanguage language;
        unwrap(
            ui::layOutAbpmReport(study, options.paper.value_or(preferences.paper)).save(pathFromUtf8(options.report)));
        report.json["report"] = options.report;
    }
    if (!options.save.empty()) {
        const auto& [night, log, pieces] = study.night.value();
        unwrap(
            records.logAccess(records::Permission::PatientCare, records::AuditAction::ExportWaveforms, night.patient));
        unwrap(formats::writeRecording(
            toRecording(night.plan.choice.signal, log, night.simulated ? Origin::Simulated : Origin::Recorded),
            pathFromUtf8(options.save)));
    }
    return report;
}

} // namespace

void addAmbulatoryCommand(CLI::App& app, Output& output)
{
    using Options = AmbulatoryOptions;
    RecordsCommand<Options> command(
        app, output, "ambulatory", "Evaluate an ABPM study: 24 hours of readings, or a night",
        "  sphygma-cli ambulatory --patient 007 --asleep 23:00-07:00 --report day.pdf\n"
        "  sphygma-cli ambulatory --patient 007 --from 2026-03-01 --to 2026-03-02 --set-aside 41 --reason \"cuff "
        "slipped\"\n"
        "  sphygma-cli ambulatory --patient 007 --night 3 --sign \"Surges after apnoeas.\" --report night.pdf");
    command.add("--patient", "ID", &Options::patient, "The patient ID. Without dates, the last 24 hours are used")
        ->required();
    addPeriodOptions(command.app(), command.options().period);
    auto* night =
        command.add("--night", "N", &Options::night, "Evaluate the night with this number")->excludes("--from", "--to");
    command.add("--asleep", "HH:MM-HH:MM", &Options::asleep,
                "The sleep period from the diary. It is saved when signing");
    auto* reason = command.add("--reason", "TEXT", &Options::reason, "Why a reading is excluded or included again");
    command.add("--set-aside", "N", &Options::exclude, "Exclude this reading from the statistics")->needs(reason);
    command.add("--take-back", "N", &Options::include, "Include an excluded reading again")->needs(reason);
    command.add("--correct", "REASON", &Options::correct, "Start a new version of a signed report");
    command.add("--sign", "FINDING", &Options::sign, "Sign the report with this interpretation");
    command.add("--version", "N", &Options::version, "Show an earlier version")->excludes("--sign", "--correct");
    command.add("--report", "PDF", &Options::report, "The report to write");
    addLanguageOption(command.app());
    addChoiceOption(command.app(), "--paper", command.options().paper, "The paper size. Default: from the settings");
    command.add("--save", "FILE", &Options::save, "Write the night's signal as .csv, .edf or .hea, for `trigger`")
        ->needs(night);
    command.run(runAmbulatory);
}

} // namespace sphygma::cli
