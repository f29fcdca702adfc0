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

std::filesystem::path annotationFileOf(std::filesystem::path headerFile)
{
    return headerFile.replace_extension(".atr");
}

std::vector<Annotation> readAnnotationFile(const std::filesystem::path& file, Hertz frameRate, Warnings& warnings)
{
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(file, ignored)) return {};
    const auto bytes = readFile(file, largestWfdbAnnotationBytes);
    if (!bytes) {
        warnings.push_back(Message::tr("The annotations were left out. %1").arg(bytes.error().message));
        return {};
    }
    auto parsed = parseWfdbAnnotations(*bytes, frameRate);
    if (!parsed.whole)
        warnings.push_back(Message::tr("The annotation file %1 is cut short or damaged. Annotations read: %2.")
                               .arg(pathToUtf8(file.filename()))
                               .arg(parsed.annotations.size()));
    return std::move(parsed.annotations);
}

} // namespace

Result<Recording> readWfdb(const std::filesystem::path& headerFile, Keeping keeping)
{
    const auto header = readWfdbHeader(headerFile);
    if (!header) return std::unexpected(header.error());

    Recording recording;
    recording.format = FileFormat::Wfdb;
    readNotes(header->comments, recording);
    recording.annotations = readAnnotationFile(annotationFileOf(headerFile), header->rate, recording.warnings);
    if (header->segments.empty()) {
        auto channels = readWfdbSignals(headerFile.parent_path(), *header, recording.warnings, keeping);
        if (!channels) return failIn(headerFile, channels.error());
        recording.channels = std::move(*channels);
        return recording;
    }

    const auto timeline = readWfdbSegments(headerFile.parent_path(), *header, recording);
    if (!timeline) return failIn(headerFile, timeline.error());
    for (Annotation& annotation : recording.annotations)
        annotation.at = timeline->placed(annotation.at);
    std::ranges::stable_sort(recording.annotations, {}, &Annotation::at);
    return recording;
}

std::vector<std::filesystem::path> wfdbFilesOf(const std::filesystem::path& headerFile)
{
    const auto folder = headerFile.parent_path();
    std::vector files{headerFile, annotationFileOf(headerFile)};
    const auto addDataFiles = [&](const WfdbHeader& header) {
        for (const WfdbSignal& signal : header.signals)
            files.push_back(folder / pathFromUtf8(signal.file));
    };
    const WfdbHeader header = readWfdbHeader(headerFile).value_or(WfdbHeader{});
    addDataFiles(header);
    for (const WfdbSegment& segment : header.segments) {
        // Such a record is refused, and no more of it is opened.
        if (files.size() > mostChannelPieces + mostWfdbSegments + mostRecordingChannels) break;
        files.push_back(folder / pathFromUtf8(segment.name + ".hea"));
        addDataFiles(readSegmentHeader(folder, segment).value_or(WfdbHeader{}));
    }
    return files;
}

} // namespace sphygma::formats
