#include "core/formats/wfdb/wfdb.h"

#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/formats/notes.h"
#include "core/formats/wfdb/wfdb_annotations.h"
#include "core/formats/wfdb/wfdb_segments.h"
#include "core/formats/wfdb/wfdb_signals.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

std::filesystem::path annotationFilePath(std::filesystem::path headerFile)
{
    return headerFile.replace_extension(".atr");
}

std::vector<Annotation> readAnnotationFile(const std::filesystem::path& file, Hertz frameRate, Warnings& warnings)
{
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(file, ignored)) return {};
    const auto bytes = readFile(file, maxWfdbAnnotationBytes);
    if (!bytes) {
        //: %1 is a sentence that gives the reason.
        warnings.push_back(Message::tr("The annotations could not be loaded. %1").arg(bytes.error().message));
        return {};
    }
    auto parsed = parseWfdbAnnotations(*bytes, frameRate);
    if (!parsed.whole)
        warnings.push_back(Message::tr("The annotation file %1 is truncated or damaged. Annotations read: %2.")
                               .arg(pathToUtf8(file.filename()))
                               .arg(parsed.annotations.size()));
    return std::move(parsed.annotations);
}

} // namespace

Result<Recording> readWfdb(const std::filesystem::path& headerFile, FileRetention keeping)
{
    const auto header = readWfdbHeader(headerFile);
    if (!header) return std::unexpected(header.error());

    Recording recording;
    recording.format = FileFormat::Wfdb;
    parseNotes(header->comments, recording);
    recording.annotations = readAnnotationFile(annotationFilePath(headerFile), header->rate, recording.warnings);
    if (header->segments.empty()) {
        auto channels = readWfdbSignals(headerFile.parent_path(), *header, recording.warnings, keeping);
        if (!channels) return failInFile(headerFile, channels.error());
        recording.channels = std::move(*channels);
        return recording;
    }

    const auto timeline = readWfdbSegments(headerFile.parent_path(), *header, recording);
    if (!timeline) return failInFile(headerFile, timeline.error());
    for (Annotation& annotation : recording.annotations)
        annotation.at = timeline->mapFromFileTime(annotation.at);
    std::ranges::stable_sort(recording.annotations, {}, &Annotation::at);
    return recording;
}

std::vector<std::filesystem::path> listWfdbFiles(const std::filesystem::path& headerFile)
{
    const auto folder = headerFile.parent_path();
    std::vector files{headerFile, annotationFilePath(headerFile)};
    const auto addDataFiles = [&](const WfdbHeader& header) {
        for (const WfdbSignal& signal : header.signals)
            files.push_back(folder / pathFromUtf8(signal.file));
    };
    const WfdbHeader header = readWfdbHeader(headerFile).value_or(WfdbHeader{});
    addDataFiles(header);
    for (const WfdbSegment& segment : header.segments) {
        // A record with this many files is rejected when it is read, so its remaining segments are not opened.
        if (files.size() > maxChannelSegments + maxWfdbSegments + maxRecordingChannels) break;
        files.push_back(folder / pathFromUtf8(segment.name + ".hea"));
        addDataFiles(readSegmentHeader(folder, segment).value_or(WfdbHeader{}));
    }
    return files;
}

} // namespace sphygma::formats
