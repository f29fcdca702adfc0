#include "app/cli/commands.h"
#include "app/cli/device_task.h"
#include "app/cli/reading_report.h"
#include "core/formats/write_recording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct MeasureOptions {
    std::string device;
    device::ReadingPlan plan;
    std::string profile;
    std::string save;
};

/// What is known of a measurement, with or without a reading.
Report circumstancesOf(const device::Outcome& outcome)
{
    Report report{fmt::format("  Peak {:.0f} mmHg; {:.0f} s\n", outcome.peak, outcome.recording.duration()),
                  {{"peak_mmHg", rounded(outcome.peak, 1)},
                   {"duration_s", rounded(outcome.recording.duration(), 2)},
                   {"simulated", outcome.recording.origin == Origin::Simulated || outcome.truth}},
                  outcome.analysis ? remarksOf(*outcome.analysis) : outcome.recording.warnings};
    if (!outcome.truth) return report;
    const simulator::Truth& truth = *outcome.truth;
    Json& json = report.json["truth"];
    for (const Pressure pressure : allPressures)
        json[nameOf(pressure)] = rounded(truth.pressures[pressure], 1);
    json.update({{"peak_mmHg", rounded(truth.peak, 1)},
                 {"inflated_s", rounded(truth.inflated, 2)},
                 {"final_mmHg", rounded(truth.last, 1)}});
    report.text += fmt::format("  The simulated patient has {:.0f}/{:.0f} mmHg, mean {:.0f}\n",
                               truth.pressures.systolic, truth.pressures.diastolic, truth.pressures.mean);
    return report;
}

void runMeasure(MeasureOptions options, Output& output)
{
    const auto profile = cuff::loadProfile(options.profile);
    options.plan.profile = profile.value_or(std::nullopt);
    const auto ran = profile ? runTask(options.device, options.plan, options.save) : std::unexpected(profile.error());
    if (!ran) {
        output.fail(options.device, ran.error());
        return;
    }

    const device::Outcome& outcome = **ran;
    if (!options.save.empty() && outcome.recording.duration() > 0)
        if (const auto saved = formats::writeRecording(outcome.recording, options.save); !saved)
            output.complain(saved.error());
    const Report circumstances = circumstancesOf(outcome);
    if (outcome.abort || !outcome.analysis->reading) {
        output.fail(options.device, outcome.abort ? *outcome.abort : outcome.analysis->reading.error(),
                    circumstances.warnings, circumstances.json);
        return;
    }
    Report report = readingOf(*outcome.analysis);
    report.text += circumstances.text;
    report.json.update(circumstances.json);
    output.report(options.device, report);
}

} // namespace

void addMeasure(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<MeasureOptions>();
    CLI::App& command = addCommand(app, output, "measure", "Take a reading with a device",
                                   "  sphygma-cli measure --device sphygma:/dev/ttyACM0 --save reading.csv\n"
                                   "  sphygma-cli measure --device text:/dev/ttyUSB0,rate=200\n"
                                   "  sphygma-cli measure --device sim:systolic=150,diastolic=95,speed=max --json");
    addDeviceOption(command, options->device);
    auto* quick = command.add_flag_callback(
        "--quick", [options] { options->plan.mode = device::Mode::Quick; }, "Measure on the way up only");
    command
        .add_flag_callback(
            "--deflation-only", [options] { options->plan.mode = device::Mode::DeflationOnly; },
            "Inflate fast, and measure on the way down")
        ->excludes(quick);
    command.add_flag_callback(
        "--child", [options] { options->plan.age = device::AgeGroup::Child; }, "Keep the cuff below 200 mmHg");
    command
        .add_option("--profile", options->profile, "The cuff's constants; by default the device's kind of cuff decides")
        ->type_name("shell|air|FILE");
    command.add_option("--save", options->save, "Keep the recording as .csv or .hea, also after an abort")
        ->type_name("FILE");
    command.callback([options, &output] { runMeasure(*options, output); });
}

} // namespace sphygma::cli
