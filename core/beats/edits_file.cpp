#include "core/beats/edits_file.h"

#include "core/base/files.h"

#include <nlohmann/json.hpp>

namespace sphygma::beats {
namespace {

constexpr int editsFormat = 1;

/// Enough to tell it from another recording that has taken its name.
nlohmann::json fingerprintOf(const Recording& recording)
{
    constexpr std::size_t probes = 16;
    const Channel& channel = recording.channels.front();
    double total = 0;
    for (std::size_t i = 0; i < probes && channel.size() > 0; ++i)
        if (const float sample = channel.at(i * channel.size() / probes); std::isfinite(sample))
            total += sample * real(i + 1);
    return {{"channels", recording.channels.size()}, {"samples", channel.size()}, {"probe", total}};
}

Edits editsIn(const nlohmann::json& json, Seconds duration)
{
    const auto timesOf = [duration](const nlohmann::json& list) {
        auto times = list.get<Series>();
        std::erase_if(times, [duration](Seconds time) { return time < 0 || time > duration; });
        return times;
    };
    const auto marksOf = [&](const nlohmann::json& marks) {
        MarkEdits edits{{}, timesOf(marks.at("removed_s")), marks.at("channel").get<std::string>()};
        edits.addAll(timesOf(marks.at("added_s")));
        return edits;
    };
    Edits edits{marksOf(json.at("r_peaks")), marksOf(json.at("feet")), {}};
    for (const auto& stretch : json.at("excluded_s"))
        edits.excluded.push_back({stretch.at(0).get<Seconds>(), stretch.at(1).get<Seconds>(), Flaw::Excluded});
    edits.excluded = Stretches(edits.excluded).all();
    return edits;
}

nlohmann::json jsonOfEdits(const Edits& edits)
{
    const auto jsonOf = [](const MarkEdits& marks) {
        return nlohmann::json{{"added_s", marks.added}, {"removed_s", marks.removed}, {"channel", marks.channel}};
    };
    nlohmann::json json{
        {"r_peaks", jsonOf(edits.peaks)}, {"feet", jsonOf(edits.feet)}, {"excluded_s", nlohmann::json::array()}};
    for (const Stretch& stretch : edits.excluded)
        json["excluded_s"].push_back({stretch.from, stretch.to});
    return json;
}

} // namespace

std::filesystem::path editsFileOf(const std::filesystem::path& recordingFile)
{
    // A WFDB record opens by several names.
    const std::string extension = extensionOf(recordingFile);
    std::filesystem::path file = recordingFile;
    if (extension == ".hea" || extension == ".dat" || extension == ".mat") file.replace_extension();
    return file += ".beats.json";
}

Result<Edits> loadEdits(const std::filesystem::path& recordingFile, const Recording& recording)
{
    const std::filesystem::path file = editsFileOf(recordingFile);
    if (std::error_code unknown; !std::filesystem::exists(file, unknown)) return Edits();
    const auto text = readFile(file, largestEditsBytes);
    if (!text) return std::unexpected(text.error());
    if (const auto shape = checkJsonShape(*text); !shape) return failIn(file, shape.error());
    try {
        const auto json = nlohmann::json::parse(*text);
        if (json.at("format") != editsFormat)
            return failIn(file,
                          {ErrorKind::Format, Message::tr("A newer Sphygma wrote these corrections. Update Sphygma.")});
        if (json.at("recording") != fingerprintOf(recording))
            return failIn(file,
                          {ErrorKind::Format,
                           Message::tr("These corrections were made for another recording. Move this file away.")});
        return editsIn(json, recording.duration());
    } catch (const nlohmann::json::exception&) {
        return failIn(file, {ErrorKind::Format, Message::tr("This file of corrections is damaged. Move it away.")});
    }
}

Result<void> saveEdits(const Edits& edits, const std::filesystem::path& recordingFile, const Recording& recording)
{
    nlohmann::json json = jsonOfEdits(edits);
    json["format"] = editsFormat;
    json["recording"] = fingerprintOf(recording);
    return writeFile(editsFileOf(recordingFile),
                     json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n');
}

std::string toJson(const Edits& edits)
{
    return jsonOfEdits(edits).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Result<Edits> parseEdits(std::string_view json, Seconds duration)
{
    if (const auto shape = checkJsonShape(json); !shape) return fail(ErrorKind::Damaged, shape.error().message);
    try {
        return editsIn(nlohmann::json::parse(json), duration);
    } catch (const nlohmann::json::exception&) {
        return fail(ErrorKind::Damaged, Message::tr("The stored corrections of the beats are damaged."));
    }
}

} // namespace sphygma::beats
