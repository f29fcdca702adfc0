#include "core/baroreflex/source.h"

#include "core/beats/edits_file.h"
#include "core/formats/encoding.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/recorder_export.h"

namespace sphygma::baroreflex {
namespace {

Result<BaroreflexInput> readRecordingOrBeatTable(const std::filesystem::path& file, std::optional<Hertz> rate,
                                                 FileRetention retention)
{
    if (formats::hasBinaryFormat(file)) {
        auto recording = formats::openRecording(file, rate, retention);
        if (!recording) return std::unexpected(recording.error());
        return BaroreflexInput::fromRecording(std::move(*recording));
    }
    // The file is read only once, because it may be a pipe.
    const auto text = formats::readText(file);
    if (!text) return std::unexpected(text.error());
    if (auto table = formats::parseBeatTable(*text))
        return *table ? Result<BaroreflexInput>(BaroreflexInput::fromTable(std::move(**table)))
                      : failInFile(file, table->error());
    auto recording = formats::parseTextExport(*text, rate);
    if (recording) return BaroreflexInput::fromRecording(std::move(*recording));
    Error error = recording.error();
    if (error.kind == ErrorKind::NoSamplingRate)
        //: %1 is an error message about a missing sampling rate.
        error.message =
            Message::tr("%1 If this is a beat table, name its RR interval column rr_ms.").arg(error.message);
    return failInFile(file, error);
}

} // namespace

BaroreflexInput BaroreflexInput::fromRecording(Recording recording)
{
    return {std::make_shared<const Recording>(std::move(recording)), {}, {}, nullptr};
}

BaroreflexInput BaroreflexInput::fromTable(formats::BeatTable table)
{
    return {nullptr, {}, {}, std::make_shared<const formats::BeatTable>(std::move(table))};
}

Result<BaroreflexInput> readInput(const std::filesystem::path& file, const beats::ChannelNames& names,
                                  std::optional<Hertz> rate, FileRetention retention)
{
    auto source = readRecordingOrBeatTable(file, rate, retention);
    if (!source || !source->recording) return source;
    auto edits = beats::loadEdits(file, *source->recording);
    if (!edits) return std::unexpected(edits.error());
    source->names = names;
    source->edits = std::move(*edits);
    return source;
}

} // namespace sphygma::baroreflex
