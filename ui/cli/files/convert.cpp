#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/write_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/files/info_report.h"

namespace sphygma::cli {
namespace {

struct ConvertOptions {
    std::string in;
    std::string out;
    std::optional<Hertz> rate;
};

Result<Report> convertFile(const ConvertOptions& options)
{
    if (const auto writable = formats::checkRecordingCanBeWritten(pathFromUtf8(options.out)); !writable)
        return std::unexpected(writable.error());
    auto recording = formats::readRecording(pathFromUtf8(options.in), options.rate);
    if (!recording) return std::unexpected(recording.error());
    const FileFormat format = formats::outputFormatForPath(pathFromUtf8(options.out));
    if (format == FileFormat::DelimitedText) formats::dropUnitsFromNames(*recording);

    Warnings losses;
    if (const auto written = formats::writeRecording(*recording, pathFromUtf8(options.out), losses); !written)
        return std::unexpected(written.error());
    recording->format = format;
    if (format == FileFormat::DelimitedText) recording->annotations.clear();
    Report report = makeInfoReport(*recording);
    report.json["out"] = options.out;
    report.text = "  written to " + options.out + "\n" + report.text;
    report.warnings.insert(report.warnings.end(), losses.begin(), losses.end());
    return report;
}

} // namespace

void addConvertCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<ConvertOptions>();
    CLI::App& command = addCommand(app, output, "convert", "Write a recording as EDF+, WFDB or CSV",
                                   "  sphygma-cli convert record.hea record.edf\n"
                                   "  sphygma-cli convert samples.txt record.hea --rate 200");
    command.add_option("IN", options->in, "A recording in any format that Sphygma reads")->required();
    command.add_option("OUT", options->out, "The recording to write, as .csv, .edf or .hea")->required();
    addRateOption(command, options->rate);
    command.callback([options, &output] {
        refuseToOverwriteRecordings(formats::listOutputFiles(pathFromUtf8(options->out)), std::span(&options->in, 1));
        output.reportOrFail(options->in, catchAsError([&options] { return convertFile(*options); }));
    });
}

} // namespace sphygma::cli
