#pragma once

#include "core/beats/analysis.h"
#include "core/formats/read_recording.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

/// The options that select the channels for beat detection.
struct BeatArguments {
    beats::ChannelNames names;
    std::optional<Hertz> rate;
    bool unedited = false;
};

void addBeatOptions(CLI::App& command, BeatArguments& arguments);

/// The beats detected in a file, the manual corrections to them, and the resulting analysis.
struct FileBeats {
    beats::BeatDetection detection;
    beats::BeatEdits edits;
    beats::BeatAnalysis analysis;
};

/// Detects the beats and applies the corrections stored next to `file`. Error messages include the file's name.
Result<FileBeats> detectRecordingBeats(std::shared_ptr<const Recording> recording, const std::string& file,
                                       const BeatArguments& arguments);
Result<FileBeats> detectFileBeats(const std::string& file, const BeatArguments& arguments);

/// The report has a `failure` if there are no usable beats.
Report makeBeatsReport(const FileBeats& found, Detail detail = Detail::EachBeat);

/// Detects and reports the R peaks alone, which is much faster.
Result<Report> makeRPeaksReport(const std::string& file, const BeatArguments& arguments);

} // namespace sphygma::cli
