#include "core/beats/edits_file.h"

#include "core/base/files.h"

#include <nlohmann/json.hpp>

namespace sphygma::beats {
namespace {

constexpr int editsFormat = 1;
/// A file with beat labels has this format, so that a release which does not know them cannot ignore them.
constexpr int labelledEditsFormat = 2;

/// Computes a fingerprint that is sufficient to notice that another recording has replaced this one under the same
/// name.
nlohmann::json computeRecordingFingerprint(const Recording& recording)
{
    constexpr std::size_t probes = 16;
    const Channel& channel = recording.channels.front();
    double total = 0;
    for (std::size_t i = 0; i < probes && channel.size() > 0; ++i)
        if (const float sample = channel.at(i * channel.size() / probes); std::isfinite(sample))
            total += sample * toDouble(i + 1);
    return {{"channels", recording.channels.size()}, {"samples", channel.size()}, {"probe", total}};
}

BeatEdits editsFromJson(const nlohmann::json& json, Seconds duration)
{
    const auto readTimes = [duration](const nlohmann::json& list) {
        auto times = list.get<Series>();
        std::erase_if(times, [duration](Seconds time) { return time < 0 || time > duration; });
        return times;
    };
    const auto readMarks = [&](const nlohmann::json& marks) {
        MarkEdits edits{{}, readTimes(marks.at("removed_s")), marks.at("channel").get<std::string>()};
        edits.addAll(readTimes(marks.at("added_s")));
        return edits;
    };
    BeatEdits edits{readMarks(json.at("r_peaks")), readMarks(json.at("feet")), {}};
    for (const auto& stretch : json.at("excluded_s"))
        edits.excluded.push_back({stretch.at(0).get<Seconds>(), stretch.at(1).get<Seconds>(), Artifact::Excluded});
    edits.excluded = ArtifactSegments(edits.excluded).all();
    if (!json.contains("labels_s")) return edits;
    for (const BeatKind kind : enumValues<BeatKind>()) {
        Series times = readTimes(json.at("labels_s").at(classLetter(kind)));
        std::ranges::sort(times);
        edits.relabel(times, kind);
    }
    return edits;
}

nlohmann::json editsToJson(const BeatEdits& edits)
{
    const auto marksToJson = [](const MarkEdits& marks) {
        return nlohmann::json{{"added_s", marks.added}, {"removed_s", marks.removed}, {"channel", marks.channel}};
    };
    nlohmann::json json{{"r_peaks", marksToJson(edits.peaks)},
                        {"feet", marksToJson(edits.feet)},
                        {"excluded_s", nlohmann::json::array()}};
    for (const Segment& stretch : edits.excluded)
        json["excluded_s"].push_back({stretch.from, stretch.to});
    if (edits.labels.empty()) return json;
    nlohmann::json& labels = json["labels_s"];
    for (const BeatKind kind : enumValues<BeatKind>())
        labels[classLetter(kind)] = nlohmann::json::array();
    for (const BeatLabel& label : edits.labels)
        labels[classLetter(label.kind)].push_back(label.at);
    return json;
}

} // namespace

std::filesystem::path editsFilePath(const std::filesystem::path& recordingFile)
{
    // A WFDB record can be opened through any of its files, and all of them share one sidecar file.
    const std::string extension = lowerCaseExtension(recordingFile);
    std::filesystem::path file = recordingFile;
    if (extension == ".hea" || extension == ".dat" || extension == ".mat") file.replace_extension();
    return file += ".beats.json";
}

Result<BeatEdits> loadEdits(const std::filesystem::path& recordingFile, const Recording& recording)
{
    const std::filesystem::path file = editsFilePath(recordingFile);
    if (std::error_code unknown; !std::filesystem::exists(file, unknown)) return BeatEdits();
    const auto text = readFile(file, maxBeatEditsBytes);
    if (!text) return std::unexpected(text.error());
    if (const auto shape = checkJsonShape(*text); !shape) return failInFile(file, shape.error());
    try {
        const auto json = nlohmann::json::parse(*text);
        if (json.at("format") != editsFormat && json.at("format") != labelledEditsFormat)
            return failInFile(
                file, {ErrorKind::Format,
                       Message::tr("These corrections were saved by a newer version of Sphygma. Update Sphygma.")});
        if (json.at("recording") != computeRecordingFingerprint(recording))
            return failInFile(
                file,
                {ErrorKind::Format,
                 Message::tr("These corrections belong to another recording. Move this file to another folder.")});
        return editsFromJson(json, recording.duration());
    } catch (const nlohmann::json::exception&) {
        return failInFile(
            file, {ErrorKind::Format, Message::tr("This corrections file is damaged. Move it to another folder.")});
    }
}

Result<void> saveEdits(const BeatEdits& edits, const std::filesystem::path& recordingFile, const Recording& recording)
{
    nlohmann::json json = editsToJson(edits);
    json["format"] = edits.labels.empty() ? editsFormat : labelledEditsFormat;
    json["recording"] = computeRecordingFingerprint(recording);
    const std::string text = json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
    if (text.size() > maxBeatEditsBytes)
        return failInFile(editsFilePath(recordingFile), fileTooLargeError(maxBeatEditsBytes));
    return writeFile(editsFilePath(recordingFile), text, FilePermissions::OwnerOnly);
}

std::string toJson(const BeatEdits& edits)
{
    return editsToJson(edits).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Result<BeatEdits> parseEdits(std::string_view json, Seconds duration)
{
    if (const auto shape = checkJsonShape(json); !shape) return fail(ErrorKind::Damaged, shape.error().message);
    try {
        return editsFromJson(nlohmann::json::parse(json), duration);
    } catch (const nlohmann::json::exception&) {
        return fail(ErrorKind::Damaged, Message::tr("The stored beat corrections are damaged."));
    }
}

} // namespace sphygma::beats
