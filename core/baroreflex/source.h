#pragma once

#include "core/base/file_bytes.h"
#include "core/beats/edits.h"
#include "core/formats/text/beat_table.h"

namespace sphygma::baroreflex {

/// What is assessed: a recording, or a table of beats.
struct Source {
    /// Null for a table.
    std::shared_ptr<const Recording> recording;
    beats::ChannelNames names;
    beats::Edits edits;
    std::shared_ptr<const formats::BeatTable> table;

    static Source of(Recording recording);
    static Source of(formats::BeatTable table);
    Origin origin() const { return recording ? recording->origin : table->origin; }
};

/// With the corrections that lie beside a recording. `rate` serves one with no time column. Errors name the file.
Result<Source> readSource(const std::filesystem::path& file, const beats::ChannelNames& names = {},
                          std::optional<Hertz> rate = std::nullopt, Keeping keeping = {});

} // namespace sphygma::baroreflex
