#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "device/station/journal.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/devices/device_task.h"
#include "ui/cli/files/info_report.h"

namespace sphygma::cli {
namespace {

struct RecordOptions {
    std::string device;
    device::RecordingPlan plan;
    std::string out;
};

/// What an earlier crash has left is never written over.
std::filesystem::path unfinishedFileFor(const std::string& out)
{
    return unusedFile(out + ".unfinished", ".csv");
}

/// Where the samples go as they come. A file that is there already stays whole until the new one is.
std::filesystem::path journalFileFor(const std::string& out)
{
    std::error_code absent;
    const bool direct = formats::formatWrittenTo(pathFromUtf8(out)) == FileFormat::DelimitedText &&
                        !std::filesystem::exists(pathFromUtf8(out), absent);
    return direct ? pathFromUtf8(out) : unfinishedFileFor(out);
}

/// What the journal holds is kept, under a name that does not pass for the whole recording.
Error settingAside(std::filesystem::path journalFile, const std::string& out, Error error)
{
    std::error_code fault;
    if (const auto size = std::filesystem::file_size(journalFile, fault); fault || size == 0) {
        if (!fault) std::filesystem::remove(journalFile, fault);
        return error;
    }
    if (journalFile == pathFromUtf8(out)) {
        const std::filesystem::path aside = unfinishedFileFor(out);
        std::filesystem::rename(journalFile, aside, fault);
        if (!fault) journalFile = aside;
    }
    return {error.kind, Message::tr("%1 What had reached the disk is kept in %2.")
                            .arg(std::move(error.message))
                            .arg(pathToUtf8(journalFile))};
}

Result<device::Outcome> recordWithJournal(const RecordOptions& options, const std::filesystem::path& journalFile)
{
    const ui::DrawingWithoutDisplay qt;
    return records::attempt([&] {
        must(device::parseAddress(options.device));
        must(formats::checkRecordingCanBeWritten(pathFromUtf8(options.out)));
        ConsoleApp app;
        app.stopDevicesOnInterrupt();
        const auto tape = std::make_shared<device::Tape>();
        const device::Journal journal(tape, journalFile, Readers::AsUsual);
        ProgressPrinter printer;
        std::optional<device::Outcome> outcome;
        const auto lease = must(app.context().devices.acquire(workflows::Activity::Recording));
        QObject::connect(lease.get(), &workflows::DeviceLease::updated,
                         [&] { printer.showStatus(formatProgress(lease->snapshot())); });
        QObject::connect(lease.get(), &workflows::DeviceLease::taskFinished,
                         [&outcome](const device::Outcome& finished) { outcome = finished; });
        must(lease->startTask(textOf(options.device), device::RecordingPlan{options.plan.duration, tape}));
        ConsoleApp::waitUntil([&outcome] { return outcome.has_value(); });
        return std::move(*outcome);
    });
}

Result<Report> recordToFile(const RecordOptions& options, Output& output)
{
    const std::filesystem::path journalFile = journalFileFor(options.out);
    auto ran = recordWithJournal(options, journalFile);
    if (!ran) return std::unexpected(ran.error());
    const std::optional<Error>& abort = ran->abort;
    Recording recording = std::move(ran->recording);
    if (recording.duration() == 0)
        return std::unexpected(abort.value_or(Error{ErrorKind::Cancelled, Message::tr("Nothing was recorded.")}));

    if (const auto written = formats::writeRecording(recording, pathFromUtf8(options.out)); !written)
        return std::unexpected(settingAside(journalFile, options.out, written.error()));
    if (std::error_code absent; journalFile != pathFromUtf8(options.out)) std::filesystem::remove(journalFile, absent);
    if (abort) {
        output.complain(*abort);
        recording.warnings.push_back(Message::tr("The recording ended early. %1").arg(abort->message));
    }
    recording.format = formats::formatWrittenTo(pathFromUtf8(options.out));
    return infoOf(recording);
}

} // namespace

void addRecord(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<RecordOptions>();
    CLI::App& command = addCommand(app, output, "record", "Record a device's channels, with the cuff left alone",
                                   "  sphygma-cli record --device sim:speed=max --seconds 60 --out rest.csv");
    addDeviceOption(command, options->device);
    command.add_option("--seconds", options->plan.duration, "For how long, up to a day")->required();
    command.add_option("--out", options->out, "The recording to write, as .csv, .edf or .hea")
        ->type_name("FILE")
        ->required();
    command.callback([options, &output] {
        if (const bool sensible = options->plan.duration >= 0.1 && options->plan.duration <= 86'400; !sensible)
            throw CLI::ValidationError("--seconds", "must be from 0.1 to 86400");
        if (const auto report = recordToFile(*options, output))
            output.report(options->out, *report);
        else
            output.fail(options->out, report.error());
    });
}

} // namespace sphygma::cli
