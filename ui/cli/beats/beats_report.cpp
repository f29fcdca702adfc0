#include "ui/cli/beats/beats_report.h"

#include "core/base/paths.h"
#include "core/beats/edits_file.h"
#include "ui/cli/beats/rhythm_report.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Json secondsToJson(std::optional<Seconds> time)
{
    return rounded(time, 4);
}

Json millisecondsToJson(std::optional<Seconds> time)
{
    return time ? rounded(1000 * *time, 1) : Json();
}

Json artifactsToJson(const beats::ArtifactSegments& artifacts)
{
    return mapToJsonArray(artifacts.all(), [](const beats::Segment& segment) {
        return Json{
            {"from_s", rounded(segment.from, 2)}, {"to_s", rounded(segment.to, 2)}, {"flaw", toString(segment.flaw)}};
    });
}

Json beatsToJson(const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis, Detail detail)
{
    using beats::Beat;
    using beats::PulseWave;
    const auto channelName = [&detection](const auto& found) {
        return found ? Json(detection.recording->channels[found->channel].name) : Json();
    };
    const auto pulsePointTimes = [&analysis](Seconds PulseWave::* point) {
        return mapToJsonArray(analysis.pulses, [point](const PulseWave& wave) { return secondsToJson(wave.*point); });
    };
    const auto tWavePointTimes = [&analysis](Seconds beats::TWave::* point) {
        return mapToJsonArray(analysis.beats,
                              [point](const Beat& beat) { return beat.t ? rounded(*beat.t.*point, 3) : Json(); });
    };
    Json json = withCapacity(26, {{"heart_rate", rounded(analysis.rates->heart, 1)},
                                  {"breathing_rate", rounded(analysis.rates->breathing, 1)},
                                  {"delay_ms", millisecondsToJson(analysis.delay)},
                                  {"simulated", detection.recording->origin == Origin::Simulated},
                                  {"ecg_channel", channelName(detection.ecg)},
                                  {"pulse_channel", channelName(detection.pulse)}});
    if (detail == Detail::EachBeat) {
        json["r_s"] = mapToJsonArray(analysis.beats, [](const Beat& beat) { return secondsToJson(beat.r); });
        json["normal"] =
            mapToJsonArray(analysis.beats, [](const Beat& beat) { return beat.kind == beats::BeatKind::Normal; });
        json["kind"] = mapToJsonArray(analysis.beats, [](const Beat& beat) { return toString(beat.kind); });
        json["class"] = mapToJsonArray(analysis.beats, [](const Beat& beat) { return classLetter(beat.kind); });
        json["arrival_ms"] =
            mapToJsonArray(analysis.beats, [](const Beat& beat) { return millisecondsToJson(beat.arrival); });
        json["t_peak_s"] = tWavePointTimes(&beats::TWave::peak);
        json["t_end_s"] = tWavePointTimes(&beats::TWave::end);
        json["foot_s"] = pulsePointTimes(&PulseWave::foot);
        json["fitted_foot_s"] = pulsePointTimes(&PulseWave::fittedFoot);
        json["steepest_s"] = pulsePointTimes(&PulseWave::steepest);
        json["peak_s"] = pulsePointTimes(&PulseWave::peak);
    }
    json["delay_jumps"] = mapToJsonArray(analysis.jumps, [](const beats::DelayJump& jump) {
        return Json{{"t_s", rounded(jump.at, 1)},
                    {"from_ms", millisecondsToJson(jump.from)},
                    {"to_ms", millisecondsToJson(jump.to)}};
    });
    json["ecg_flaws"] = artifactsToJson(analysis.ecgFlaws);
    json["pulse_flaws"] = artifactsToJson(analysis.pulseFlaws);
    return json;
}

std::string formatBeatSummary(const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis)
{
    const Recording& recording = *detection.recording;
    std::string text = fmt::format("  Heart rate {:.0f} bpm", analysis.rates->heart);
    if (analysis.rates->breathing) text += fmt::format(", respiratory rate {:.0f}/min", *analysis.rates->breathing);
    text += recording.origin == Origin::Simulated ? "  [simulated]\n" : "\n";
    if (!analysis.beats.empty())
        text += fmt::format("  {}: {} beats\n", recording.channels[detection.ecg->channel].name, analysis.beats.size());
    if (analysis.pulses.empty()) return text;
    text += fmt::format("  {}: {} pulses", recording.channels[detection.pulse->channel].name, analysis.pulses.size());
    return text +
           (analysis.delay ? fmt::format(", median PAT to pulse foot {:.0f} ms\n", 1000 * *analysis.delay) : "\n");
}

/// Returns the detection and the corrections, without an analysis.
Result<FileBeats> detectWithCorrections(std::shared_ptr<const Recording> recording, const std::string& file,
                                        const BeatArguments& arguments, decltype(&beats::detect) detect)
{
    const auto edits = arguments.unedited ? beats::BeatEdits() : beats::loadEdits(pathFromUtf8(file), *recording);
    if (!edits) return std::unexpected(edits.error());
    auto detection = detect(std::move(recording), edits->completeChannelNames(arguments.names));
    if (!detection) return failInFile(pathFromUtf8(file), detection.error());
    if (*edits != beats::BeatEdits())
        detection->warnings.push_back(Message::tr("The corrections in %1 were applied.")
                                          .arg(pathToUtf8(beats::editsFilePath(pathFromUtf8(file)))));
    return FileBeats{std::move(*detection), *edits, {}};
}

} // namespace

void addBeatOptions(CLI::App& command, BeatArguments& arguments)
{
    command.add_option("--ecg", arguments.names.ecg, "The ECG channel")->type_name("NAME");
    command.add_option("--ppg", arguments.names.ppg, "The PPG channel")->type_name("NAME");
    command
        .add_option("--arterial", arguments.names.arterial,
                    "An arterial pressure channel, used as the pulse wave unless --ppg is given")
        ->type_name("NAME");
    command.add_flag("--unedited", arguments.unedited, "Ignore the beat corrections made in the window");
    addRateOption(command, arguments.rate);
}

Result<FileBeats> detectRecordingBeats(std::shared_ptr<const Recording> recording, const std::string& file,
                                       const BeatArguments& arguments)
{
    auto found = detectWithCorrections(std::move(recording), file, arguments, beats::detect);
    if (!found) return found;
    found->analysis = analyse(found->detection, found->edits);
    if (!found->analysis.rates) found->analysis.rates = failInFile(pathFromUtf8(file), found->analysis.rates.error());
    return found;
}

Result<FileBeats> detectFileBeats(const std::string& file, const BeatArguments& arguments)
{
    auto recording = formats::openRecording(pathFromUtf8(file), arguments.rate, mappedIfLarge);
    if (!recording) return std::unexpected(recording.error());
    return detectRecordingBeats(std::make_shared<const Recording>(std::move(*recording)), file, arguments);
}

Report makeBeatsReport(const FileBeats& found, Detail detail)
{
    const beats::BeatAnalysis& analysis = found.analysis;
    if (!analysis.rates) return {"", Json::object(), analysis.warnings, analysis.rates.error()};
    Report report{formatBeatSummary(found.detection, analysis), beatsToJson(found.detection, analysis, detail),
                  analysis.warnings};
    addRhythm(report, analysis.rhythm);
    return report;
}

Result<Report> makeRPeaksReport(const std::string& file, const BeatArguments& arguments)
{
    auto recording = formats::openRecording(pathFromUtf8(file), arguments.rate, mappedIfLarge);
    if (!recording) return std::unexpected(recording.error());
    const auto found = detectWithCorrections(std::make_shared<const Recording>(std::move(*recording)), file, arguments,
                                             beats::detectEcgOnly);
    if (!found) return std::unexpected(found.error());
    const beats::BeatDetection& detection = found->detection;
    const auto peaks = listRPeaks(detection, found->edits);
    if (!peaks) return failInFile(pathFromUtf8(file), peaks.error());
    const std::string& lead = detection.recording->channels[detection.ecg->channel].name;
    const bool isSimulated = detection.recording->origin == Origin::Simulated;
    Report report{fmt::format("  {}: {} beats{}\n", lead, peaks->size(), isSimulated ? "  [simulated]" : ""),
                  withCapacity(6, {{"simulated", isSimulated}, {"ecg_channel", lead}}), detection.warnings};
    report.json["r_s"] = rounded(*peaks, 4);
    return report;
}

} // namespace sphygma::cli
