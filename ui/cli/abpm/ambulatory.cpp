#include "app/records/readings/corrections.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "core/trigger/replay.h"
#include "ui/cli/abpm/review_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/review_report.h"

namespace sphygma::cli {

namespace {

struct AmbulatoryOptions {
    std::string patient;
    PeriodOptions period;
    std::optional<qint64> night;
    std::optional<std::string> asleep;
    std::optional<qint64> setAside;
    std::optional<qint64> takeBack;
    std::string reason;
    std::optional<std::string> correct;
    std::optional<std::string> sign;
    std::optional<int> version;
    std::string report;
    std::optional<records::Paper> paper;
    std::string save;
};

records::Scope scopeFor(records::Records& records, const AmbulatoryOptions& options)
{
    const records::Period period = periodOf(options.period);
    const records::PatientKey patient = patientOf(records, options.patient).key;
    if (options.night) return {patient, records::NightKey{*options.night}, {}, {}};
    return must(scopeOf(must(loadChart(records, patient, records::Purpose::Refresh)), period));
}

void changeReadings(records::Records& records, const records::Review& review, const AmbulatoryOptions& options)
{
    const auto among = [&review](qint64 number) {
        const records::ReadingKey key{number};
        if (std::ranges::find(review.readings, key, &records::Reading::key) == review.readings.end())
            records::refuse(ErrorKind::NotFound,
                            Message::tr("Reading %1 is not among those of this review.").arg(number));
        return key;
    };
    if (options.setAside) must(setReadingAside(records, among(*options.setAside), textOf(options.reason)));
    if (options.takeBack) must(takeReadingBack(records, among(*options.takeBack), textOf(options.reason)));
}

Report reviewDay(records::Records& records, const AmbulatoryOptions& options)
{
    const auto asleep =
        options.asleep ? std::optional(must(records::parseSleep(textOf(*options.asleep)))) : std::nullopt;
    checkOutput(records, options.report);
    checkOutput(records, options.save);
    const records::Scope scope = scopeFor(records, options);
    const auto now = [&] { return must(loadReview(records, scope, records::Purpose::Refresh)); };
    if (options.correct) must(correctReview(records, scope, textOf(*options.correct)));
    if (options.setAside || options.takeBack) changeReadings(records, now(), options);
    if (options.sign && asleep) must(saveSleep(records, now(), asleep));
    if (options.sign) must(signReview(records, now(), textOf(*options.sign)));

    records::Review review = must(loadReview(
        records, scope, options.report.empty() ? records::Purpose::View : records::Purpose::Report, options.version));
    if (asleep && asleep != review.asleep) {
        review.asleep = asleep;
        if (std::exchange(review.signature, {}))
            review.warnings.push_back(
                Message::tr("The signed report has other sleep times. These numbers are not signed."));
        review.finding.clear();
    }
    const records::Preferences preferences = must(loadPreferences(records));
    Report report = reportOf(review, preferences);
    if (!options.report.empty()) {
        const ReportLanguage language;
        must(ui::writeReviewReport(review, options.paper.value_or(preferences.paper), pathFromUtf8(options.report)));
        report.json["report"] = options.report;
    }
    if (!options.save.empty()) {
        const auto& [night, log, pieces] = review.night.value();
        must(records.note(records::Right::Care, records::Action::ExportCurves, night.patient));
        must(formats::writeRecording(
            recordingOf(night.plan.choice.signal, log, night.simulated ? Origin::Simulated : Origin::Recorded),
            pathFromUtf8(options.save)));
    }
    return report;
}

} // namespace

void addAmbulatory(CLI::App& app, Output& output)
{
    using Options = AmbulatoryOptions;
    RecordsCommand<Options> command(
        app, output, "ambulatory", "Review 24 hours of readings, or a night",
        "  sphygma-cli ambulatory --patient 007 --asleep 23:00-07:00 --report day.pdf\n"
        "  sphygma-cli ambulatory --patient 007 --from 2026-03-01 --to 2026-03-02 --set-aside 41 --reason \"cuff "
        "slipped\"\n"
        "  sphygma-cli ambulatory --patient 007 --night 3 --sign \"Surges after apnoeas.\" --report night.pdf");
    command.add("--patient", "ID", &Options::patient, "The patient's number; with no dates, their last 24 hours")
        ->required();
    addPeriodOptions(command.app(), command.options().period);
    auto* night = command.add("--night", "N", &Options::night, "The night of this number")->excludes("--from", "--to");
    command.add("--asleep", "HH:MM-HH:MM", &Options::asleep, "The sleep times of the diary. Signing keeps them");
    auto* reason = command.add("--reason", "TEXT", &Options::reason, "Why a reading is set aside or taken back");
    command.add("--set-aside", "N", &Options::setAside, "Take this reading out of the statistics")->needs(reason);
    command.add("--take-back", "N", &Options::takeBack, "Let it count again")->needs(reason);
    command.add("--correct", "REASON", &Options::correct, "Begin a new version of a signed report");
    command.add("--sign", "FINDING", &Options::sign, "Sign the report with this finding");
    command.add("--version", "N", &Options::version, "Show an earlier version")->excludes("--sign", "--correct");
    command.add("--report", "PDF", &Options::report, "The report to write");
    addLanguageOption(command.app());
    addChoice(command.app(), "--paper", command.options().paper, "By default as in the settings");
    command.add("--save", "FILE", &Options::save, "Write the night's signal as .csv, .edf or .hea, for `trigger`")
        ->needs(night);
    command.run(reviewDay);
}

} // namespace sphygma::cli
