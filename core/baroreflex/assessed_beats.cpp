#include "core/baroreflex/assessed_beats.h"

#include "core/baroreflex/beat_pressures.h"
#include "core/baroreflex/fine_timing.h"
#include "core/base/text.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

void addPressuresOfLine(BaroreflexAssessment& assessment, const beats::BeatDetection& detection,
                        const BaroreflexInput& source)
{
    const auto line = beats::withPressureLine(detection, source.names);
    // Without an ECG, the pressures must belong to the pulses that the intervals are from.
    if (!line || (!detection.ecg && line->pulse->channel != detection.pulse->channel)) return;
    const Channel& channel = source.recording->channels[line->pulse->channel];
    const auto unit = findUnit(channel.unit);
    if (channel.unit.empty() || (unit && unit->quantity == Quantity::Pressure))
        addBeatPressures(assessment.beats, analyse(*line, source.edits), channel, unit ? unit->size : 1);
    if (assessment.beats.systolic.empty())
        assessment.warnings.push_back(
            Message::tr("Channel \"%1\" has no systolic pressures in mmHg that follow the R peaks.").arg(channel.name));
    else
        assessment.channels.arterial = channel.name;
}

/// Returns the part of the recording that the options ask for. An end beyond the recording is moved to its end.
Result<beats::Episode> findRequestedPart(const BaroreflexOptions& options, Seconds duration)
{
    const beats::Episode part{options.from.value_or(0), std::min(options.to.value_or(duration), duration)};
    if (options.from && part.from >= duration)
        return fail(
            ErrorKind::Invalid,
            Message::tr("The segment begins at %1 s, but the recording lasts only %2 s.").arg(part.from).arg(duration));
    if (options.to && part.to <= part.from)
        return fail(ErrorKind::Invalid, Message::tr("The segment must end after it begins, at %1 s.").arg(part.from));
    return part;
}

void addRhythmOfEcg(BaroreflexAssessment& assessment, const Channel& ecg, const beats::BeatAnalysis& whole,
                    beats::Episode part)
{
    if (!whole.rhythm) return;
    beats::BeatAnalysis analysis;
    analysis.beats.assign(std::ranges::lower_bound(whole.beats, part.from, {}, &beats::Beat::r),
                          std::ranges::lower_bound(whole.beats, part.to, {}, &beats::Beat::r));
    if (withoutMissing(listIntervals(analysis.beats)).size() < 2) return;
    std::vector<beats::Episode> fibrillation;
    for (const beats::Episode& episode : whole.rhythm->fibrillation)
        if (episode.to > part.from && episode.from < part.to)
            fibrillation.push_back({std::max(episode.from, part.from), std::min(episode.to, part.to)});
    analysis.rhythm = summariseRhythm(analysis.beats, std::move(fibrillation));
    // A pause counts even if it reaches beyond the part.
    analysis.rhythm->pauses = whole.rhythm->pauses;
    std::erase_if(analysis.rhythm->pauses,
                  [part](const beats::Episode& pause) { return pause.to <= part.from || pause.from >= part.to; });
    assessment.strips = selectEcgStrips(ecg, analysis);
    assessment.turbulence = computeTurbulence(analysis.beats);
    assessment.rhythm = std::move(analysis.rhythm);
}

/// Keeps the long intervals, which a tachogram without an ECG treats as gaps.
void addRhythmOfIntervals(BaroreflexAssessment& assessment, const formats::BeatTable& table, beats::Episode part)
{
    const Tachogram beats = Tachogram{table.times, table.intervalsMs, {}, {}, {}}.slice(part);
    if (!withoutMissing(assessment.beats.intervalsMs).empty())
        assessment.rhythm = beats::summariseIntervals(beats.times, beats.intervalsMs);
}

void warnOfPulseIntervals(BaroreflexAssessment& assessment, const Channel& pulse)
{
    constexpr Hertz minExactRateHz = 50;
    assessment.warnings.push_back(
        Message::tr("There is no ECG, so the intervals are those of the pulse wave \"%1\". Their variability is pulse "
                    "rate variability, and ectopic beats may be missed.")
            .arg(pulse.name));
    if (pulse.rate < minExactRateHz)
        assessment.warnings.push_back(
            Message::tr("At a sampling rate of %1 Hz, the changes from beat to beat are inexact.").arg(pulse.rate));
}

} // namespace

Result<void> addBeatsOfRecording(BaroreflexAssessment& assessment, const BaroreflexInput& source,
                                 const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis)
{
    if (!detection.ecg && !detection.pulse)
        return fail(ErrorKind::NoChannel, Message::tr("Baroreflex analysis requires an ECG. The channels are: %1.")
                                              .arg(joined(source.recording->channelNames(), ", ")));
    const std::vector<Channel>& channels = source.recording->channels;
    if (detection.ecgLooksLikePulse && source.names.ecg.empty())
        return fail(
            ErrorKind::NoChannel,
            //: %1 is a warning that a channel looks like a pulse wave.
            Message::tr("%1 If it is the ECG, choose it as the ECG channel.").arg(detection.nameConflicts.back()));
    const auto part = findRequestedPart(assessment.options, source.recording->duration());
    if (!part) return std::unexpected(part.error());
    const beats::BeatAnalysis refined = refineTiming(detection, analysis, assessment.options.point);
    assessment.beats = detection.ecg ? makeTachogram(refined, assessment.options.point) : makePulseTachogram(refined);
    assessment.warnings = analysis.warnings;
    if (detection.pulse) assessment.channels.ppg = channels[detection.pulse->channel].name;
    if (assessment.beats.size() > 0) addPressuresOfLine(assessment, detection, source);
    assessment.beats = assessment.beats.slice(*part);
    if (detection.ecg) {
        assessment.channels.ecg = channels[detection.ecg->channel].name;
        addRhythmOfEcg(assessment, channels[detection.ecg->channel], analysis, *part);
    } else {
        addRhythmOfIntervals(assessment, listPulseIntervals(refined), *part);
        warnOfPulseIntervals(assessment, channels[detection.pulse->channel]);
    }
    if (source.edits != beats::BeatEdits())
        assessment.warnings.push_back(Message::tr("The beats were corrected manually."));
    return {};
}

Result<void> addBeatsOfTable(BaroreflexAssessment& assessment, const formats::BeatTable& table)
{
    const auto aligned = alignBeats(table);
    if (!aligned) return std::unexpected(aligned.error());
    assessment.beats = makeTachogram(*aligned);
    assessment.warnings = aligned->table.warnings;
    if (!assessment.beats.systolic.empty() || !assessment.beats.transitMs.empty())
        assessment.pairing = aligned->pairing;
    const auto countValues = [](const auto& beats) {
        return withoutMissing(beats.systolic).size() + withoutMissing(beats.transitMs).size();
    };
    if (const std::size_t dropped = countValues(aligned->table) - countValues(assessment.beats); dropped > 0)
        assessment.warnings.push_back(
            //: PAT is the pulse arrival time. %1 is a count.
            Message::tr("Implausible pressure or PAT values excluded: %1.").arg(dropped));
    const auto part = findRequestedPart(assessment.options, assessment.beats.duration());
    if (!part) return std::unexpected(part.error());
    if (assessment.options.from || assessment.options.to) assessment.beats = assessment.beats.slice(*part);
    addRhythmOfIntervals(assessment, aligned->table, *part);
    return {};
}

} // namespace sphygma::baroreflex
