#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "device/worker/recording_journal.h"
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

/// Picks an unused name, so that a file left by an earlier crash is never overwritten.
std::filesystem::path unfinishedFileFor(const std::string& out)
{
    return uniqueFilePath(out + ".unfinished", ".csv");
}

/// The file that samples are written to as they arrive. An existing output file stays intact until the new one is
/// complete.
std::filesystem::path journalFileFor(const std::string& out)
{
    std::error_code absent;
    const bool direct = formats::outputFormatForPath(pathFromUtf8(out)) == FileFormat::DelimitedText &&
                        !std::filesystem::exists(pathFromUtf8(out), absent);
    return direct ? pathFromUtf8(out) : unfinishedFileFor(out);
}

/// Keeps the journal under a name that marks it as unfinished, and adds that name to the error.
Error keepUnfinishedJournal(std::filesystem::path journalFile, const std::string& out, Error error)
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
    return {error.kind, Message::tr("%1 The data written so far is kept in %2.")
                            .arg(std::move(error.message))
                            .arg(pathToUtf8(journalFile))};
}

Result<device::TaskResult> recordWithJournal(const RecordOptions& options, const std::filesystem::path& journalFile)
{
    const ui::OffscreenApplication qt;
    return records::catchErrors([&] {
        unwrap(device::parseAddress(options.device));
        unwrap(formats::checkRecordingCanBeWritten(pathFromUtf8(options.out)));
        ConsoleApp app;
        app.stopDevicesOnInterrupt();
        const auto buffer = std::make_shared<device::RecordingBuffer>();
        const device::RecordingJournal journal(buffer, journalFile, FilePermissions::Default);
        ProgressPrinter printer;
        std::optional<device::TaskResult> outcome;
        const auto lease = unwrap(app.context().devices.acquire(workflows::DeviceActivity::Recording));
        QObject::connect(lease.get(), &workflows::DeviceLease::updated,
                         [&] { printer.showStatus(formatProgress(lease->snapshot())); });
        QObject::connect(lease.get(), &workflows::DeviceLease::taskFinished,
                         [&outcome](const device::TaskResult& finished) { outcome = finished; });
        unwrap(lease->startTask(toQString(options.device), device::RecordingPlan{options.plan.duration, buffer}));
        ConsoleApp::waitUntil([&outcome] { return outcome.has_value(); });
        return std::move(*outcome);
    });
}

Result<Report> recordToFile(const RecordOptions& options, Output& output)
{
    const std::filesystem::path journalFile = journalFileFor(options.out);
    auto ran = recordWithJournal(options, journalFile);
    if (!ran) return std::unexpected(ran.error());
    const std::optional<Error>& abort = ran->error;
    Recording recording = std::move(ran->recording);
    if (recording.duration() == 0)
        return std::unexpected(abort.value_or(Error{ErrorKind::Cancelled, Message::tr("Nothing was recorded.")}));

    if (const auto written = formats::writeRecording(recording, pathFromUtf8(options.out)); !written)
        return std::unexpected(keepUnfinishedJournal(journalFile, options.out, written.error()));
    if (std::error_code absent; journalFile != pathFromUtf8(options.out)) std::filesystem::remove(journalFile, absent);
    if (abort) {
        output.reportError(*abort);
        recording.warnings.push_back(Message::tr("The recording ended early. %1").arg(abort->message));
    }
    recording.format = formats::outputFormatForPath(pathFromUtf8(options.out));
    return makeInfoReport(recording);
}

} // namespace

void addRecordCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<RecordOptions>();
    CLI::App& command = addCommand(app, output, "record", "Record a device's channels without inflating the cuff",
                                   "  sphygma-cli record --device sim:speed=max --seconds 60 --out rest.csv");
    addDeviceOption(command, options->device);
    command.add_option("--seconds", options->plan.duration, "The duration, up to 24 hours")->required();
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
