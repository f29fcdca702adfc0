#include "app/records/backlog/backlog.h"
#include "app/records/service/equipment.h"
#include "app/workflows/abpm/night_run.h"
#include "core/base/paths.h"
#include "device/station/interrupt.h"
#include "ui/cli/abpm/review_report.h"
#include "ui/cli/abpm/trigger_arguments.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/devices/device_task.h"
#include "ui/cli/platform/terminal.h"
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

    if (!options.at.empty() && !device::isSimulated(night.device))
        records::refuse(ErrorKind::Usage, Message::tr("Only a simulated night can begin at another time than now."));
    night.at = options.at.empty() ? records.now() : must(records::parseTime(textOf(options.at)));
    return night;
}

/// The patient's unfinished night if it has time left, and otherwise a new one.
device::ClaimedNight nightToRun(records::Records& records, const NightOptions& options, Warnings& notes)
{
    const records::Night wanted = nightFor(records, options);
    for (const records::Night& unfinished : must(device::interruptedNights(records))) {
        if (unfinished.patient != wanted.patient) continue;
        device::ClaimedNight claimed = must(device::claimNight(records, unfinished.key));
        const auto number = std::to_underlying(unfinished.key);
        if (options.anew || device::resumesAt(claimed.stored, records.now()) >= unfinished.plan.length) {
            must(endNight(records, unfinished.key));
            notes.push_back(
                Message::tr("Night %1 had been interrupted. It is ended now, with the readings that it has.")
                    .arg(number));
            continue;
        }
        // A port may have another name after a restart. A simulator must not go on with a person's night.
        if (device::isSimulated(wanted.device) != device::isSimulated(unfinished.device) ||
            device::isSimulated(wanted.sensor) != device::isSimulated(unfinished.sensor))
            records::refuse(
                ErrorKind::Conflict,
                Message::tr("Night %1 is unfinished, and ran with another kind of device. Give --new to end it.")
                    .arg(number));
        claimed.stored.night.device = wanted.device;
        claimed.stored.night.sensor = wanted.sensor == wanted.device ? QString() : wanted.sensor;
        notes.push_back(Message::tr("Night %1 had been interrupted, and went on with its own settings.").arg(number));
        return claimed;
    }
    return must(device::beginNightHere(records, wanted,
                                       options.relearn || options.rule.learn ? records::StartFrom::Scratch
                                                                             : records::StartFrom::StoredBaseline));
}

/// Says each thing once, as it happens, for whoever looks in or reads the output in the morning.
class Herald {
public:
    void say(const Message& message)
    {
        if (m_said.insert(message.english()).second)
            std::fputs((clearing() + message.english() + '\n').c_str(), stderr);
    }

    void show(const records::Night& night, const device::NightStatus& status)
    {
        for (const Message& warning : status.warnings)
            say(warning);
        const QString line =
            ui::Wording::row({ui::NightWording::clockOf(timeIn(night, status.now)),
                              status.value ? ui::NightWording::of(night.plan.choice.signal, *status.value) : QString(),
                              ui::NightWording::activityOf(night, status)});
        if (m_terminal) std::fputs((clearing() + (status.over ? "" : line.toStdString())).c_str(), stderr);
    }

private:
    std::string clearing() const { return m_terminal ? "\r\033[K" : ""; }

    bool m_terminal = platform::isTerminal(stderr);
    std::set<std::string> m_said;
};

/// What cannot be saved waits, in order, and is tried again with the next news.
void runAndSave(records::Records& records, const device::ClaimedNight& claimed)
{
    const std::atomic<bool>& interrupted = device::watchForInterrupts();
    JobPool pool(1);
    device::NightRun run(pool, claimed, records::systemClock());
    Herald herald;
    std::vector<records::NightNews> waiting;
    for (bool over = false; !over;) {
        if (interrupted) run.pause();
        const device::NightStatus status = run.status();
        over = status.over;
        herald.show(claimed.stored.night, status);
        std::vector<records::NightNews> news = run.takeNews(std::chrono::milliseconds(200));
        std::ranges::move(news, std::back_inserter(waiting));
        if (news.empty() && !over) continue;
        const auto setback = saveOrKeep(records, claimed.patient, waiting);
        if (!setback)
            waiting.clear();
        else if (over)
            records::refuse(setback->error.kind,
                            messageOf(Message::tr("The last part of the night was NOT saved. %1"), *setback));
        else
            herald.say(Message::tr("The night cannot be saved just now. It goes on, and is saved later. %1")
                           .arg(setback->error.message));
    }
}

/// Better now, while someone is there, than in the morning.
void checkDevices(records::Records& records, const NightOptions& options)
{
    JobPool pool(1);
    for (const std::string& text : {options.device, options.sensor}) {
        if (text.empty()) continue;
        const device::Station station(pool, must(device::parseAddress(text)));
        const device::Snapshot found =
            station.waitFor([](const device::Snapshot& snapshot) { return snapshot.info || snapshot.problem; },
                            std::chrono::seconds(10));
        if (found.problem) throw records::Failure(*found.problem);
        if (found.info && standingOf(must(standingsIn(records)), found.info->identity).blocked)
            throw records::Failure(service::blockedError());
        if (found.info && text == options.device && !found.info->hasPump)
            records::refuse(ErrorKind::Device,
                            Message::tr("This device has no pump, so it takes no readings by itself."));
    }
}

Report runNight(records::Records& records, const NightOptions& options)
{
    const auto asleep =
        options.asleep ? std::optional(must(records::parseSleep(textOf(*options.asleep)))) : std::nullopt;
    checkOutput(records, options.report);
    const std::vector<records::Night> interrupted = must(device::interruptedNights(records));
    if (options.anew ||
        std::ranges::count(interrupted, patientOf(records, options.patient).key, &records::Night::patient) == 0)
        checkDevices(records, options);
    Warnings notes;
    const device::ClaimedNight claimed = nightToRun(records, options, notes);
    const records::Scope scope = scopeOf(claimed.stored.night);
    if (asleep) must(saveSleep(records, must(loadReview(records, scope, records::Purpose::Refresh)), asleep));
    runAndSave(records, claimed);

    const records::Review review =
        must(loadReview(records, scope, options.report.empty() ? records::Purpose::View : records::Purpose::Report));
    const records::Preferences preferences = must(loadPreferences(records));
    Report report = reportOf(review, preferences);
    Json summary = std::exchange(report.json, Json::object());
    report.json = {{"patient", summary["patient"]}, {"readings", summary["readings"]}};
    summary.erase("readings");
    report.json["summary"] = std::move(summary);
    report.warnings.insert(report.warnings.begin(), notes.begin(), notes.end());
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
    command.run(runNight);
}

} // namespace sphygma::cli
