#pragma once

#include "core/beats/analysis.h"
#include "core/formats/read_recording.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

struct BeatArguments {
    beats::ChannelNames names;
    std::optional<Hertz> rate;
    bool unedited = false;
};

void addBeatOptions(CLI::App& command, BeatArguments& arguments);

struct FileBeats {
    beats::Detection detection;
    beats::Edits edits;
    beats::Analysis analysis;
};

/// With the corrections that lie beside the `file`. Errors name it.
Result<FileBeats> beatsIn(std::shared_ptr<const Recording> recording, const std::string& file,
                          const BeatArguments& arguments);
Result<FileBeats> beatsInFile(const std::string& file, const BeatArguments& arguments);

/// No usable beats are its `failure`.
Report beatsOf(const FileBeats& found, Detail detail = Detail::EachBeat);

} // namespace sphygma::cli
