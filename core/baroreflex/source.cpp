#include "core/baroreflex/source.h"

#include "core/beats/edits_file.h"
#include "core/formats/encoding.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/recorder_export.h"

namespace sphygma::baroreflex {
namespace {

Result<Source> sourceIn(const std::filesystem::path& file, std::optional<Hertz> rate, Keeping keeping)
{
    if (formats::hasBinaryFormat(file)) {
        auto recording = formats::openRecording(file, rate, keeping);
        if (!recording) return std::unexpected(recording.error());
        return Source::of(std::move(*recording));
    }
    // It is read once, since it may be a pipe.
    const auto text = formats::readText(file);
    if (!text) return std::unexpected(text.error());
    if (auto table = formats::parseBeatTable(*text))
        return *table ? Result<Source>(Source::of(std::move(**table))) : failIn(file, table->error());
    auto recording = formats::parseTextExport(*text, rate);
    if (recording) return Source::of(std::move(*recording));
    Error error = recording.error();
    if (error.kind == ErrorKind::NoRate)
        error.message = Message::tr("%1 If it is a table of beats, call its intervals rr_ms.").arg(error.message);
    return failIn(file, error);
}

} // namespace

Source Source::of(Recording recording)
{
    return {std::make_shared<const Recording>(std::move(recording)), {}, {}, nullptr};
}

Source Source::of(formats::BeatTable table)
{
    return {nullptr, {}, {}, std::make_shared<const formats::BeatTable>(std::move(table))};
}

Result<Source> readSource(const std::filesystem::path& file, const beats::ChannelNames& names,
                          std::optional<Hertz> rate, Keeping keeping)
{
    auto source = sourceIn(file, rate, keeping);
    if (!source || !source->recording) return source;
    auto edits = beats::loadEdits(file, *source->recording);
    if (!edits) return std::unexpected(edits.error());
    source->names = names;
    source->edits = std::move(*edits);
    return source;
}

} // namespace sphygma::baroreflex
