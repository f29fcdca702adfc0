#include "app/workflows/abpm/night_monitoring.h"
#include "core/base/paths.h"
#include "ui/cli/abpm/review_report.h"
#include "ui/cli/abpm/trigger_arguments.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/devices/device_task.h"
#include "ui/presentation/reports/review_report.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::cli {

namespace {

struct NightOptions {
    std::string patient;
    std::string device;
    std::string sensor;
    records::Night night;
    TriggerArguments rule;
    double hours = 8;
    double timedMinutes = 30;
    std::string at;
    bool anew = false;
    bool relearn = false;
    std::optional<std::string> asleep;
    std::string report;
};

records::Night nightFor(records::Records& records, const NightOptions& options)
{
    records::Night night = options.night;
    night.patient = patientOf(records, options.patient).key;
    night.device = textOf(options.device).trimmed();
    night.sensor = textOf(options.sensor).trimmed();
    night.plan = options.rule.checkedPlan(std::min(trigger::Settings().learn, 3600 * options.hours / 2));
    night.plan.length = std::round(3600 * options.hours);
    night.plan.timedEvery = options.timedMinutes > 0 ? std::optional(60 * options.timedMinutes) : std::nullopt;
    if (night.plan.timedEvery && *night.plan.timedEvery < trigger::shortestTimedInterval)
        records::refuse(ErrorKind::Usage,
                        Message::tr("Timed readings must be at least 5 minutes apart, or 0 for none."));

    if (!options.at.empty() && !workflows::isSimulated(night.device))
        records::refuse(ErrorKind::Usage, Message::tr("Only a simulated night can begin at another time than now."));
    if (!options.at.empty()) night.at = must(records::parseTime(textOf(options.at)));
    return night;
}

void printStatus(ProgressPrinter& printer, const records::Night& night, const workflows::NightStatus& status)
{
    for (const Message& warning : status.warnings)
        printer.printOnce(warning.english());
    const QString line =
        ui::Wording::row({ui::NightWording::clockOf(timeIn(night, status.now)),
                          status.value ? ui::NightWording::of(night.plan.choice.signal, *status.value) : QString(),
                          ui::NightWording::activityOf(night, status)});
    printer.showStatus(line.toStdString());
}

/// Returns when the night has ended or has been interrupted, and all of it is saved.
records::Scope monitorNight(ConsoleApp& app, const workflows::NightRequest& request,
                            const std::optional<clinical::DailySpan>& asleep)
{
    using workflows::NightMonitoring;
    ProgressPrinter printer;
    std::optional<Error> failure;
    NightMonitoring night(app.context());
    QObject::connect(&night, &NightMonitoring::failed, [&failure](const Error& error) { failure = error; });
    QObject::connect(&night, &NightMonitoring::updated, [&] {
        if (night.running()) printStatus(printer, night.night(), night.status());
    });
    QObject::connect(&night, &NightMonitoring::saveFailed, [&](const records::Setback& setback, bool isLast) {
        if (isLast)
            failure = {setback.error.kind,
                       messageOf(Message::tr("The last part of the night was NOT saved. %1"), setback)};
        else
            printer.printOnce(Message::tr("The night cannot be saved just now. It goes on, and is saved later. %1")
                                  .arg(setback.error.message)
                                  .english());
    });
    QObject::connect(&app.context().devices, &workflows::DeviceManager::interrupted, &night, &NightMonitoring::pause);

    night.start(request);
    ConsoleApp::waitUntil([&night] { return !night.isStarting(); });
    if (failure) throw records::Failure(*failure);
    app.stopDevicesOnInterrupt();
    const records::Scope scope = scopeOf(night.night());
    if (asleep)
        must(app.withRecords([&](records::Records& records) {
            must(saveSleep(records, must(loadReview(records, scope, records::Purpose::Refresh)), asleep));
        }));
    ConsoleApp::waitUntil([&] { return failure || !night.running(); });
    if (failure) throw records::Failure(*failure);
    return scope;
}

Report runNight(ConsoleApp& app, const NightOptions& options)
{
    const auto asleep =
        options.asleep ? std::optional(must(records::parseSleep(textOf(*options.asleep)))) : std::nullopt;
    using enum workflows::NightRequest::IfInterrupted;
    const workflows::NightRequest request{must(app.withRecords([&options](records::Records& records) {
                                              checkOutput(records, options.report);
                                              return nightFor(records, options);
                                          })),
                                          options.relearn || options.rule.learn ? records::StartFrom::Scratch
                                                                                : records::StartFrom::StoredBaseline,
                                          options.anew ? End : Resume};
    const records::Scope scope = monitorNight(app, request, asleep);

    const records::Review review = must(app.withRecords([&](records::Records& records) {
        return must(
            loadReview(records, scope, options.report.empty() ? records::Purpose::View : records::Purpose::Report));
    }));
    const records::Preferences& preferences = app.context().session.preferences();
    Report report = reportOf(review, preferences);
    Json summary = std::exchange(report.json, Json::object());
    report.json = {{"patient", summary["patient"]}, {"readings", summary["readings"]}};
    summary.erase("readings");
    report.json["summary"] = std::move(summary);
    if (!options.report.empty()) {
        const ReportLanguage language;
        must(ui::writeReviewReport(review, preferences.paper, pathFromUtf8(options.report)));
    }

    const records::Night& night = review.night->night;
    if (!night.ending)
        report.failure = {ErrorKind::Cancelled,
                          Message::tr("The night was interrupted. The same command goes on with it.")};
    else if (night.ending == records::NightEnding::DeviceFault)
        report.failure = {ErrorKind::Device,
                          Message::tr("The night was ended by a fault. %1").arg(night.remarks.toMessage())};
    return report;
}

} // namespace

void addNight(CLI::App& app, Output& output)
{
    using Options = NightOptions;
    RecordsCommand<Options> command(
        app, output, "night", "Take timed and triggered readings through a night",
        "  sphygma-cli night --device sphygma:/dev/ttyACM0 --patient 007 --hours 8 --report night.pdf\n"
        "  sphygma-cli night --device sim:speed=max --sensor replay:night.hea --patient 007 --hours 6 --json");
    Options& options = command.options();
    addDeviceOption(command.app(), options.device);
    command.add("--sensor", "DEVICE", &Options::sensor, "Another device that gives the signal");
    command.add("--patient", "ID", &Options::patient, "The patient's number. An interrupted night of theirs goes on")
        ->required();
    addNumber(command.app(), "--hours", options.hours, 0.01, trigger::longestNight / 3600, "How long; by default 8");
    addNumber(command.app(), "--timed", options.timedMinutes, 0, 240,
              "Minutes between timed readings, or 0 for none; by default 30");
    options.rule.addOptions(command.app());
    command.app().add_flag("--relearn", options.relearn,
                           "Learn the signal anew, though a baseline is stored. --learn does so too");
    command.app().add_flag("--new", options.anew, "End an interrupted night, and begin another");
    command.app().add_flag("--quick", options.night.quick, "Take the timed readings, too, on the way up only");
    addChoice(command.app(), "--arm", options.night.arm, "");
    addChoice(command.app(), "--cuff-size", options.night.cuff, "");
    command.add("--asleep", "HH:MM-HH:MM", &Options::asleep, "The sleep times; by default the whole night");
    command.add("--at", "TIME", &Options::at, "When a simulated night begins; by default now");
    command.add("--report", "PDF", &Options::report, "The report to write at the end");
    addLanguageOption(command.app());
    command.app().parse_complete_callback([&options] { options.rule.checkedPlan(0); });
    runWorkflow(command, runNight);
}

} // namespace sphygma::cli
