// Prints the figures of docs/reference/accuracy.md for triggered readings, and the time and memory that a night needs.
#include "core/formats/read_recording.h"
#include "core/signal/statistics.h"
#include "core/trigger/replay.h"
#include "core/trigger/trigger_monitor.h"
#include "device/simulator/simulator_config.h"
#include "tests/support/files.h"
#include "tests/support/oximetry_scores.h"
#include "tests/support/records_helpers.h"

#include <QElapsedTimer>
#include <QProcess>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <fstream>

namespace {

using namespace sphygma;
using nlohmann::json;

/// Runs eight simulated hours of nocturnal monitoring with the command-line program.
json runSimulatedNight(const std::string& simulator, const std::string& options)
{
    const test::ScratchFolder scratch;
    const auto call = [&scratch](const std::string& arguments) {
        QProcess process;
        process.setWorkingDirectory((scratch / "").c_str());
        process.start(SPHYGMA_CLI, QProcess::splitCommand(QString::fromStdString(arguments + " --db db --json")));
        process.waitForFinished(-1);
        return json::parse(process.readAllStandardOutput().toStdString());
    };
    call("patient add --id 1 --family Demo --given Ada --born 1958-02-01");
    return call(fmt::format("night --patient 1 --hours 8 --device sim:speed=max,{} {}", simulator, options));
}

/// Returns the highest systolic pressure among the valid readings.
MmHg findHighestSystolic(const json& night)
{
    MmHg highest = 0;
    for (const json& reading : night.at("readings"))
        if (reading.at("left_out").is_null()) highest = std::max(highest, reading.at("systolic").get<MmHg>());
    return highest;
}

void printSimulatedNights(int seeds)
{
    Series triggered;
    Series timed;
    Series counts;
    Series durations;
    int closer = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        const std::string options = fmt::format("seed={}", seed);
        const simulator::SimulatorConfig setup = test::orThrow(simulator::parseSimulatorConfig(options));
        const MmHg peak =
            simulator::SleepModel(setup.night, setup.patient.systolic, setup.patient.diastolic, setup.seed)
                .peakBefore(8 * 3600);
        QElapsedTimer watch;
        watch.start();
        const json night = runSimulatedNight(options, "");
        durations.push_back(static_cast<double>(watch.elapsed()) / 1000);
        counts.push_back(toDouble(night.at("readings").size()));
        const json timer = runSimulatedNight(options, fmt::format("--cap 0 --timed {}", 480 / counts.back() + 1e-6));
        triggered.push_back(night.at("summary").at("peak").get<MmHg>() - peak);
        timed.push_back(findHighestSystolic(timer) - peak);
        closer += std::abs(triggered.back()) < std::abs(timed.back()) ? 1 : 0;
        fmt::print("  seed {}: true peak {:.0f}; triggered {:.0f} ({} readings); timer {:.0f} ({})\n", seed, peak,
                   peak + triggered.back(), counts.back(), peak + timed.back(), timer.at("readings").size());
    }
    fmt::print(
        "Simulated, highest reading less the true peak: triggered {:.1f} +- {:.1f}, timer {:.1f} +- {:.1f} mmHg; "
        "triggered closer in {} of {} nights of {:.0f} readings\n",
        mean(triggered), standardDeviation(triggered), mean(timed), standardDeviation(timed), closer, seeds,
        mean(counts));
    rusage children{};
    getrusage(RUSAGE_CHILDREN, &children);
    fmt::print("Eight simulated hours: at most {:.1f} s and {} MB\n", std::ranges::max(durations),
               children.ru_maxrss / 1024);
}

void printRealNight(const std::filesystem::path& folder, const std::string& name)
{
    constexpr Seconds learn = 3600;
    const auto night =
        std::make_shared<const Recording>(test::orThrow(formats::readRecording(folder / (name + ".hea"))));
    std::ifstream table(folder / (name + ".events.csv"));
    table.ignore(100, '\n');
    const Series events{std::istream_iterator<double>(table), {}};
    const auto nearEvent = [&events](Seconds time) {
        return std::ranges::any_of(events, [time](Seconds end) { return std::abs(end - time) <= 60; });
    };
    trigger::NightPlan plan;
    plan.rule = {};
    plan.rule.learn = learn;
    const std::vector triggers = test::orThrow(replay(night, plan)).log.triggers;
    // A timer's hit rate depends on its start time, so it is averaged over all start times.
    Series everySecond;
    for (auto second = static_cast<std::size_t>(learn); toDouble(second) < night->duration(); ++second)
        everySecond.push_back(nearEvent(toDouble(second)) ? 1 : 0);
    fmt::print("{}, {} scored events: {} of {} triggers within 60 s of one; a timer with as many, {:.1f}\n", name,
               events.size(), std::ranges::count_if(triggers, nearEvent, &trigger::Trigger::t), triggers.size(),
               mean(everySecond) * toDouble(triggers.size()));
    fmt::print("  ODI3 {:.1f}, and {:.1f} scored events an hour\n", test::computeOdi3(folder / (name + ".hea")),
               test::loadEventsPerHour(folder / (name + ".hea")));
}

} // namespace

int main()
{
    const auto ran = catchAsError([]() -> Result<void> {
        printSimulatedNights(10);
        const auto data = test::dataFolder();
        if (!data) return fail(ErrorKind::File, Message::verbatim(test::missingDataMessage));
        for (const char* name : {"night1", "night3", "night5"})
            printRealNight(*data / "nights", name);
        const test::OximetryScores scores = test::scoreOximetry(*data);
        const auto reaches15 = [](double index) { return index >= 15; };
        fmt::print("ODI3 of 15 or more: {} of {} patients, and {} of {} controls, whose highest is {:.1f}\n",
                   std::ranges::count_if(scores.patients, reaches15), scores.patients.size(),
                   std::ranges::count_if(scores.controls, reaches15), scores.controls.size(),
                   std::ranges::max(scores.controls));
        return {};
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return 0;
}
