#include "ui/cli/beats/beats_report.h"

#include "core/base/paths.h"
#include "core/beats/edits_file.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

template <typename Items, typename Pick>
Json listOf(const Items& items, const Pick& pick)
{
    Json::array_t list;
    list.reserve(std::size(items));
    for (const auto& item : items)
        list.push_back(pick(item));
    return list;
}

Json jsonOfSeconds(std::optional<Seconds> time)
{
    return rounded(time, 4);
}

Json jsonOfMilliseconds(std::optional<Seconds> time)
{
    return time ? rounded(1000 * *time, 1) : Json();
}

Json jsonOfFlaws(const beats::Stretches& flaws)
{
    return listOf(flaws.all(), [](const beats::Stretch& stretch) {
        return Json{
            {"from_s", rounded(stretch.from, 2)}, {"to_s", rounded(stretch.to, 2)}, {"flaw", nameOf(stretch.flaw)}};
    });
}

Json jsonOfBeats(const beats::Detection& detection, const beats::Analysis& analysis, Detail detail)
{
    using beats::Beat;
    using beats::PulseWave;
    const auto channelOf = [&detection](const auto& found) {
        return found ? Json(detection.recording->channels[found->channel].name) : Json();
    };
    const auto ofPulses = [&analysis](Seconds PulseWave::* point) {
        return listOf(analysis.pulses, [point](const PulseWave& wave) { return jsonOfSeconds(wave.*point); });
    };
    const auto ofTWaves = [&analysis](Seconds beats::TWave::* point) {
        return listOf(analysis.beats,
                      [point](const Beat& beat) { return beat.t ? rounded(*beat.t.*point, 3) : Json(); });
    };
    Json json = withRoomFor(24, {{"heart_rate", rounded(analysis.rates->heart, 1)},
                                 {"breathing_rate", rounded(analysis.rates->breathing, 1)},
                                 {"delay_ms", jsonOfMilliseconds(analysis.delay)},
                                 {"simulated", detection.recording->origin == Origin::Simulated},
                                 {"ecg_channel", channelOf(detection.ecg)},
                                 {"pulse_channel", channelOf(detection.pulse)}});
    if (detail == Detail::EachBeat) {
        json["r_s"] = listOf(analysis.beats, [](const Beat& beat) { return jsonOfSeconds(beat.r); });
        json["normal"] = listOf(analysis.beats, [](const Beat& beat) { return beat.kind == beats::BeatKind::Normal; });
        json["kind"] = listOf(analysis.beats, [](const Beat& beat) { return nameOf(beat.kind); });
        json["arrival_ms"] = listOf(analysis.beats, [](const Beat& beat) { return jsonOfMilliseconds(beat.arrival); });
        json["t_peak_s"] = ofTWaves(&beats::TWave::peak);
        json["t_end_s"] = ofTWaves(&beats::TWave::end);
        json["foot_s"] = ofPulses(&PulseWave::foot);
        json["fitted_foot_s"] = ofPulses(&PulseWave::fittedFoot);
        json["steepest_s"] = ofPulses(&PulseWave::steepest);
        json["peak_s"] = ofPulses(&PulseWave::peak);
    }
    json["delay_jumps"] = listOf(analysis.jumps, [](const beats::DelayJump& jump) {
        return Json{{"t_s", rounded(jump.at, 1)},
                    {"from_ms", jsonOfMilliseconds(jump.from)},
                    {"to_ms", jsonOfMilliseconds(jump.to)}};
    });
    json["ecg_flaws"] = jsonOfFlaws(analysis.ecgFlaws);
    json["pulse_flaws"] = jsonOfFlaws(analysis.pulseFlaws);
    return json;
}

std::string summaryOfBeats(const beats::Detection& detection, const beats::Analysis& analysis)
{
    const Recording& recording = *detection.recording;
    std::string text = fmt::format("  Heart rate {:.0f}", analysis.rates->heart);
    if (analysis.rates->breathing) text += fmt::format(", breathing {:.0f}", *analysis.rates->breathing);
    text += recording.origin == Origin::Simulated ? " a minute  [simulated]\n" : " a minute\n";
    if (!analysis.beats.empty()) {
        const auto countOf = [&analysis](beats::BeatKind kind) {
            return std::ranges::count(analysis.beats, kind, &beats::Beat::kind);
        };
        text += fmt::format("  {}: {} beats; {} premature, {} aberrant, {} doubtful\n",
                            recording.channels[detection.ecg->channel].name, analysis.beats.size(),
                            countOf(beats::BeatKind::Premature), countOf(beats::BeatKind::Aberrant),
                            countOf(beats::BeatKind::Doubtful));
    }
    if (analysis.pulses.empty()) return text;
    text += fmt::format("  {}: {} pulses", recording.channels[detection.pulse->channel].name, analysis.pulses.size());
    return text + (analysis.delay ? fmt::format(", {:.0f} ms after their R peaks\n", 1000 * *analysis.delay) : "\n");
}

} // namespace

void addBeatOptions(CLI::App& command, BeatArguments& arguments)
{
    command.add_option("--ecg", arguments.names.ecg, "The ECG's channel")->type_name("NAME");
    command.add_option("--ppg", arguments.names.ppg, "The finger pulse's channel")->type_name("NAME");
    command
        .add_option("--arterial", arguments.names.arterial,
                    "A pressure line, to serve as the pulse unless --ppg is given")
        ->type_name("NAME");
    command.add_flag("--unedited", arguments.unedited, "Leave out the corrections that were made in the window");
    addRateOption(command, arguments.rate);
}

Result<FileBeats> beatsIn(std::shared_ptr<const Recording> recording, const std::string& file,
                          const BeatArguments& arguments)
{
    const auto edits = arguments.unedited ? beats::Edits() : beats::loadEdits(pathFromUtf8(file), *recording);
    if (!edits) return std::unexpected(edits.error());
    auto detection = detect(std::move(recording), edits->channelsOr(arguments.names));
    if (!detection) return failIn(pathFromUtf8(file), detection.error());

    beats::Analysis analysis = analyse(*detection, *edits);
    if (*edits != beats::Edits())
        analysis.warnings.push_back(
            Message::tr("The corrections in %1 were applied.").arg(pathToUtf8(beats::editsFileOf(pathFromUtf8(file)))));
    if (!analysis.rates) analysis.rates = failIn(pathFromUtf8(file), analysis.rates.error());
    return FileBeats{std::move(*detection), *edits, std::move(analysis)};
}

Result<FileBeats> beatsInFile(const std::string& file, const BeatArguments& arguments)
{
    auto recording = formats::openRecording(pathFromUtf8(file), arguments.rate, mappedIfLarge);
    if (!recording) return std::unexpected(recording.error());
    return beatsIn(std::make_shared<const Recording>(std::move(*recording)), file, arguments);
}

Report beatsOf(const FileBeats& found, Detail detail)
{
    const beats::Analysis& analysis = found.analysis;
    if (!analysis.rates) return {"", Json::object(), analysis.warnings, analysis.rates.error()};
    return {summaryOfBeats(found.detection, analysis), jsonOfBeats(found.detection, analysis, detail),
            analysis.warnings};
}

} // namespace sphygma::cli
