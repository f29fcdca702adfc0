#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/formats/text/table_writer.h"
#include "device/simulator/cuff_recording.h"
#include "ui/cli/common/commands.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

void writeDemo(const std::string& file, Output& output)
{
    const simulator::CuffScenario scene = simulator::demoScenario();
    const auto [recording, trueMean] = simulator::simulateRecording(scene);
    if (const auto written = writeFile(pathFromUtf8(file), formats::toCsv(recording)); !written) {
        output.fail(file, written.error());
        return;
    }
    const simulator::PatientParameters& patient = scene.patient;
    const Json truth{{"systolic", patient.systolic},
                     {"mean", rounded(trueMean, 1)},
                     {"diastolic", patient.diastolic},
                     {"pulse", patient.pulse}};
    output.report(
        file, {fmt::format("  Simulated: a shell cuff on an arm with {:.0f}/{:.0f} mmHg, mean {:.0f}, pulse {:.0f}\n",
                           patient.systolic, patient.diastolic, trueMean, patient.pulse),
               {{"simulated", true}, {"truth", truth}},
               {}});
}

} // namespace

void addDemoCommand(CLI::App& app, Output& output)
{
    const auto file = std::make_shared<std::string>();
    CLI::App& command = addCommand(app, output, "demo", "Write a simulated recording for trying out commands",
                                   "  sphygma-cli demo --out demo.csv");
    command.add_option("--out", *file, "The table to write")->type_name("FILE")->required();
    command.callback([file, &output] { writeDemo(*file, output); });
}

} // namespace sphygma::cli
