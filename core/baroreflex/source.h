#pragma once

#include "core/base/file_bytes.h"
#include "core/beats/edits.h"
#include "core/formats/text/beat_table.h"

namespace sphygma::baroreflex {

/// The input of a baroreflex analysis: either a recording with its channel choice and corrections, or a beat table.
struct BaroreflexInput {
    /// Null if the input is a beat table.
    std::shared_ptr<const Recording> recording;
    beats::ChannelNames names;
    beats::BeatEdits edits;
    std::shared_ptr<const formats::BeatTable> table;

    static BaroreflexInput fromRecording(Recording recording);
    static BaroreflexInput fromTable(formats::BeatTable table);
    Origin origin() const { return recording ? recording->origin : table->origin; }

    // These are the names that the first release used.
    [[deprecated("Use fromRecording.")]] static BaroreflexInput of(Recording recording)
    {
        return fromRecording(std::move(recording));
    }
    [[deprecated("Use fromTable.")]] static BaroreflexInput of(formats::BeatTable table)
    {
        return fromTable(std::move(table));
    }
};

/// Reads a beat table, or a recording together with the corrections in its sidecar file. `rate` is used for a recording
/// without a time column. Error messages include the file name.
Result<BaroreflexInput> readInput(const std::filesystem::path& file, const beats::ChannelNames& names = {},
                                  std::optional<Hertz> rate = std::nullopt, FileRetention retention = {});

} // namespace sphygma::baroreflex
