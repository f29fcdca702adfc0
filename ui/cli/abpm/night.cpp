#include "app/workflows/abpm/night_monitoring.h"
#include "core/base/paths.h"
#include "ui/cli/abpm/abpm_report.h"
#include "ui/cli/abpm/trigger_arguments.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/devices/device_task.h"
#include "ui/presentation/reports/abpm_report.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/record_formatter.h"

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
    bool startNew = false;
    bool relearn = false;
    std::optional<std::string> asleep;
    std::string report;
};

records::Night makeNightFromOptions(records::Records& records, const NightOptions& options)
{
    records::Night night = options.night;
    night.patient = requirePatient(records, options.patient).key;
    night.device = toQString(options.device).trimmed();
    night.sensor = toQString(options.sensor).trimmed();
    night.plan = options.rule.makePlan(std::min(trigger::TriggerSettings().learn, 3600 * options.hours / 2));
    night.plan.length = std::round(3600 * options.hours);
    night.plan.timedEvery = options.timedMinutes > 0 ? std::optional(60 * options.timedMinutes) : std::nullopt;
    if (night.plan.timedEvery && *night.plan.timedEvery < trigger::shortestTimedInterval)
        records::throwError(ErrorKind::Usage,
                            Message::tr("Scheduled readings must be at least 5 minutes apart. Enter 0 for none."));

    if (!options.at.empty() && !workflows::isSimulated(night.device))
        records::throwError(ErrorKind::Usage, Message::tr("A start time can be given only for simulated monitoring."));
    if (!options.at.empty()) night.at = unwrap(records::parseTime(toQString(options.at)));
    return night;
}

void printStatus(ProgressPrinter& printer, const records::Night& night, const workflows::NightStatus& status)
{
    for (const Message& warning : status.warnings)
        printer.printOnce(warning.english());
    const QString line = ui::Formatter::joinItems(
        {ui::NightFormatter::formatTimeOfDay(toWallClockTime(night, status.now)),
         status.value ? ui::NightFormatter::formatValue(night.plan.choice.signal, *status.value) : QString(),
         ui::NightFormatter::describeActivity(night, status)});
    printer.showStatus(line.toStdString());
}

std::string describeUnsavedReading(const workflows::SaveQueue::Entry& entry, const records::Preferences& preferences)
{
    const records::Reading& reading = entry.pending->newReading.reading;
    return QStringLiteral("Not saved yet: %1 mmHg at %2. %3")
        .arg(ui::RecordFormatter::formatPressure(reading), ui::NightFormatter::formatTimeOfDay(reading.at),
             ui::FindingFormatter::describeLimitViolations(
                 findBreaches(reading, entry.pending->patient, preferences.limits)))
        .toStdString();
}

Error toLastPartError(const records::SaveFailure& failure)
{
    return {failure.error.kind,
            describeSaveFailure(Message::tr("The last part of the nocturnal monitoring was NOT saved. %1"), failure)};
}

/// Runs the night, and returns once it has ended or been interrupted and all its data is saved.
records::AbpmScope monitorNight(ConsoleApp& app, const workflows::NightRequest& request,
                                const std::optional<clinical::DailySpan>& asleep)
{
    using workflows::NightMonitoring;
    ProgressPrinter printer;
    std::optional<Error> failure;
    NightMonitoring night(app.context());
    QObject::connect(&night, &NightMonitoring::failed, [&failure](const Error& error) { failure = error; });
    QObject::connect(&night, &NightMonitoring::updated, [&] {
        if (night.isRunning()) printStatus(printer, night.night(), night.status());
    });
    QObject::connect(&night, &NightMonitoring::saveFailed, [&](const records::SaveFailure& saveFailure, bool isLast) {
        if (isLast)
            failure = toLastPartError(saveFailure);
        else
            printer.printOnce(Message::tr("The data cannot be saved at the moment. Monitoring continues, and the data "
                                          "will be saved later. %1")
                                  .arg(saveFailure.error.message)
                                  .english());
    });
    const workflows::SaveQueue& saves = app.context().saves;
    QObject::connect(&saves, &workflows::SaveQueue::changed, &night, [&] {
        for (const workflows::SaveQueue::Entry& entry : saves.entries())
            if (entry.failure) printer.printOnce(describeUnsavedReading(entry, app.context().session.preferences()));
    });
    QObject::connect(&app.context().devices, &workflows::DeviceManager::interrupted, &night, &NightMonitoring::pause);

    night.start(request);
    ConsoleApp::waitUntil([&night] { return !night.isStarting(); });
    if (failure && failure->kind == ErrorKind::Conflict &&
        request.ifInterrupted == workflows::NightRequest::IfInterrupted::Resume)
        failure->message = Message::tr("%1 The option --new ends monitoring that was interrupted on this computer.")
                               .arg(failure->message);
    if (failure) throw records::Failure(*failure);
    app.stopDevicesOnInterrupt();
    const records::AbpmScope scope = makeAbpmScope(night.night());
    if (asleep)
        unwrap(app.withRecords([&](records::Records& records) {
            unwrap(saveSleepPeriod(records, unwrap(loadAbpmStudy(records, scope, records::AccessPurpose::Refresh)),
                                   asleep));
        }));
    ConsoleApp::waitUntil([&] { return failure || night.status().isFinished; });
    app.context().saves.retry();
    const auto isSettled = [&] {
        return !night.isRunning() && std::ranges::none_of(saves.entries(), &workflows::SaveQueue::Entry::isSaving);
    };
    ConsoleApp::waitUntil([&] { return failure || isSettled(); }, std::chrono::seconds(13));
    if (!failure && (night.isRunning() || !saves.entries().empty())) {
        const auto refusal = saves.entries().empty() ? std::nullopt : saves.entries().front().failure;
        failure = toLastPartError(
            {refusal.value_or(records::notRespondingError()), saves.areAllOnDisk() && night.arePendingUpdatesOnDisk()});
    }
    if (failure) throw records::Failure(*failure);
    return scope;
}

Report runNight(ConsoleApp& app, const NightOptions& options)
{
    const auto asleep =
        options.asleep ? std::optional(unwrap(records::parseSleepPeriod(toQString(*options.asleep)))) : std::nullopt;
    using enum workflows::NightRequest::IfInterrupted;
    const workflows::NightRequest request{unwrap(app.withRecords([&options](records::Records& records) {
                                              checkOutputFile(records, options.report);
                                              return makeNightFromOptions(records, options);
                                          })),
                                          options.relearn || options.rule.learn
                                              ? records::BaselineSource::LearnAnew
                                              : records::BaselineSource::StoredBaseline,
                                          options.startNew ? End : Resume};
    const records::AbpmScope scope = monitorNight(app, request, asleep);

    const records::AbpmStudy study = unwrap(app.withRecords([&](records::Records& records) {
        return unwrap(loadAbpmStudy(
            records, scope, options.report.empty() ? records::AccessPurpose::View : records::AccessPurpose::Report));
    }));
    const records::Preferences& preferences = app.context().session.preferences();
    Report report = makeAbpmReport(study, preferences);
    Json summary = std::exchange(report.json, Json::object());
    report.json = {{"patient", summary["patient"]}, {"readings", summary["readings"]}};
    summary.erase("readings");
    report.json["summary"] = std::move(summary);
    if (!options.report.empty()) {
        const ReportLanguage language;
        unwrap(ui::layOutAbpmReport(study, preferences.paper).save(pathFromUtf8(options.report)));
    }

    const records::Night& night = study.night->night;
    if (!night.ending)
        report.failure = {
            ErrorKind::Cancelled,
            Message::tr("The nocturnal monitoring was interrupted. Run the same command again to resume it.")};
    else if (night.ending == records::NightEndReason::DeviceFault)
        report.failure = {
            ErrorKind::Device,
            Message::tr("The nocturnal monitoring ended because of a fault. %1").arg(night.remarks.toMessage())};
    return report;
}

} // namespace

void addNightCommand(CLI::App& app, Output& output)
{
    using Options = NightOptions;
    RecordsCommand<Options> command(
        app, output, "night", "Run nocturnal monitoring with scheduled and triggered readings",
        "  sphygma-cli night --device sphygma:/dev/ttyACM0 --patient 007 --hours 8 --report night.pdf\n"
        "  sphygma-cli night --device sim:speed=max --sensor replay:night.hea --patient 007 --hours 6 --json");
    Options& options = command.options();
    addDeviceOption(command.app(), options.device);
    command.add("--sensor", "DEVICE", &Options::sensor, "A second device that supplies the trigger signal");
    command.add("--patient", "ID", &Options::patient, "The patient ID. An interrupted night is resumed")->required();
    addNumberOption(command.app(), "--hours", options.hours, 0.01, trigger::longestNight / 3600,
                    "The duration in hours. Default: 8");
    addNumberOption(command.app(), "--timed", options.timedMinutes, 0, 240,
                    "Minutes between scheduled readings, or 0 for none. Default: 30");
    options.rule.addOptions(command.app());
    command.app().add_flag("--relearn", options.relearn,
                           "Learn a new baseline even if one is stored. --learn implies this");
    command.app().add_flag("--new", options.startNew, "End an interrupted night and start a new one");
    command.app().add_flag("--quick", options.night.quick, "Also measure the scheduled readings during inflation only");
    addChoiceOption(command.app(), "--arm", options.night.arm, "");
    addChoiceOption(command.app(), "--cuff-size", options.night.cuff, "");
    command.add("--asleep", "HH:MM-HH:MM", &Options::asleep, "The sleep period. Default: the whole night");
    command.add("--at", "TIME", &Options::at, "The start time of a simulated night. Default: now");
    command.add("--report", "PDF", &Options::report, "The report to write at the end");
    addLanguageOption(command.app());
    command.app().parse_complete_callback([&options] { options.rule.makePlan(0); });
    runWorkflow(command, runNight);
}

} // namespace sphygma::cli
