#include "core/baroreflex/assessment.h"

#include "core/base/text.h"
#include "core/base/version.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

void addSystolicPressures(BaroreflexAssessment& assessment, const beats::BeatDetection& detection,
                          const BaroreflexInput& source)
{
    const auto line = beats::withPressureLine(detection, source.names);
    if (!line) return;
    const Channel& channel = source.recording->channels[line->pulse->channel];
    const auto unit = findUnit(channel.unit);
    if (channel.unit.empty() || (unit && unit->quantity == Quantity::Pressure))
        assessment.beats.systolic =
            extractSystolicPressures(analyse(*line, source.edits), channel, unit ? unit->size : 1);
    if (assessment.beats.systolic.empty())
        assessment.warnings.push_back(
            Message::tr("Channel \"%1\" has no systolic pressures in mmHg that follow the R peaks.").arg(channel.name));
    else
        assessment.channels.arterial = channel.name;
}

Result<void> addBeatsOfRecording(BaroreflexAssessment& assessment, const BaroreflexInput& source,
                                 const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis)
{
    if (!detection.ecg)
        return fail(ErrorKind::NoChannel, Message::tr("Baroreflex analysis requires an ECG. The channels are: %1.")
                                              .arg(joined(source.recording->channelNames(), ", ")));
    const std::vector<Channel>& channels = source.recording->channels;
    if (detection.ecgLooksLikePulse && source.names.ecg.empty())
        return fail(
            ErrorKind::NoChannel,
            //: %1 is a warning that a channel looks like a pulse wave.
            Message::tr("%1 If it is the ECG, choose it as the ECG channel.").arg(detection.nameConflicts.back()));
    assessment.beats = makeTachogram(analysis, assessment.options.point);
    assessment.warnings = analysis.warnings;
    assessment.rhythm = analysis.rhythm;
    if (analysis.rhythm) assessment.strips = selectEcgStrips(channels[detection.ecg->channel], analysis);
    assessment.channels.ecg = channels[detection.ecg->channel].name;
    if (detection.pulse) assessment.channels.ppg = channels[detection.pulse->channel].name;
    if (assessment.beats.size() > 0) addSystolicPressures(assessment, detection, source);
    if (source.edits != beats::BeatEdits())
        assessment.warnings.push_back(Message::tr("The beats were corrected manually."));
    return {};
}

bool isMostlyFibrillation(const Tachogram& beats)
{
    return beats.count(IntervalExclusion::Fibrillation) >
           std::max(beats.count(IntervalExclusion::None), beats.count(IntervalExclusion::Ectopic));
}

/// The few intervals that are left then say nothing about the sinus node, and many of them are misclassified.
bool isNearlyAllEctopic(const Tachogram& beats)
{
    constexpr std::size_t maxExcludedPerUsable = 4;
    return beats.count(IntervalExclusion::Ectopic) + beats.count(IntervalExclusion::Fibrillation) >
           maxExcludedPerUsable * beats.count(IntervalExclusion::None);
}

Result<BprsaResult> computePrimaryBprsa(const BaroreflexAssessment& assessment, AnchorSource source)
{
    const Tachogram& beats = assessment.beats;
    const auto percentOf = [&beats](IntervalExclusion reason) {
        return 100 * toDouble(beats.count(reason)) / toDouble(beats.size());
    };
    if (beats.size() == 0)
        return fail(ErrorKind::NoBeats, Message::tr("The ECG has no usable beats. Check the electrodes."));
    if (isMostlyFibrillation(beats))
        return fail(ErrorKind::Fibrillation,
                    Message::tr("The rhythm is irregular for %1 % of the beats, as in atrial fibrillation. Baroreflex "
                                "sensitivity and heart rate variability can be measured only in sinus rhythm.")
                        .arg(percentOf(IntervalExclusion::Fibrillation)));
    if (isNearlyAllEctopic(beats))
        return fail(ErrorKind::TooFewAnchors,
                    Message::tr("Ectopic beats are so frequent that only %1 % of the intervals are usable. Baroreflex "
                                "sensitivity and heart rate variability can be measured only in sinus rhythm.")
                        .arg(percentOf(IntervalExclusion::None), 1));
    if ((source == AnchorSource::PulseArrival && beats.transitMs.empty()) ||
        (source == AnchorSource::Pressure && beats.systolic.empty()))
        return fail(
            ErrorKind::TooFewAnchors,
            Message::tr(
                "There are no anchor beats. A pulse wave or a pressure signal that follows the R peaks is required."));

    auto response = computeBprsa(beats, source, assessment.options.rule);
    if (response) return response;
    const Message& cause = response.error().message;
    return fail(
        ErrorKind::TooFewAnchors,
        beats.count(IntervalExclusion::None) == beats.size()
            //: %1 is a sentence that says why there is no result.
            ? Message::tr("%1 Beats in the recording: %2.").arg(cause).arg(beats.size())
            //: %1 is a sentence that says why there is no result.
            : Message::tr("%1 Intervals in total: %2; next to an ectopic beat: %3; excluded for other reasons: %4.")
                  .arg(cause)
                  .arg(beats.size())
                  .arg(beats.count(IntervalExclusion::Ectopic))
                  .arg(beats.size() - beats.count(IntervalExclusion::None) - beats.count(IntervalExclusion::Ectopic)));
}

void addReliabilityWarnings(BaroreflexAssessment& assessment)
{
    constexpr std::size_t minReliableAnchors = 60;
    constexpr Milliseconds fixedRateRmssdMs = 3;
    if (const std::size_t irregular = assessment.beats.count(IntervalExclusion::Fibrillation); irregular > 0)
        assessment.warnings.push_back(
            Message::tr(
                "%1 beats were excluded because the rhythm is irregular, as in atrial fibrillation. Review the ECG.")
                .arg(irregular));
    if (assessment.response && assessment.response->anchors.size() < minReliableAnchors)
        assessment.warnings.push_back(Message::tr("The baroreflex sensitivity (BPRSA) is based on only %1 anchor "
                                                  "beats. A longer recording would be more reliable.")
                                          .arg(assessment.response->anchors.size()));
    if (assessment.isHeartRateTooHigh())
        assessment.warnings.push_back(
            Message::tr("The heart rate is %1 bpm. Was the patient at rest and in sinus rhythm?")
                .arg(assessment.variability->heartRate()));
    if (assessment.variability && assessment.variability->rmssd < fixedRateRmssdMs)
        assessment.warnings.push_back(
            Message::tr("The RR intervals hardly vary. If the rhythm is paced, none of these results is meaningful."));
}

BaroreflexAssessment makeEmptyAssessment(const BaroreflexInput& source, const BaroreflexOptions& options)
{
    BaroreflexAssessment assessment;
    assessment.options = options;
    assessment.origin = source.origin();
    assessment.software = version();
    return assessment;
}

/// Computes all results from the assessment's tachogram.
Result<BaroreflexAssessment> completeAssessment(BaroreflexAssessment assessment)
{
    const BaroreflexOptions& options = assessment.options;
    const bool pressure = !assessment.beats.systolic.empty();
    if (options.source == AnchorSource::Pressure && !pressure && assessment.beats.size() > 0)
        return fail(ErrorKind::NoChannel,
                    Message::tr("Pressure-based anchor beats require an arterial or finger pressure in mmHg, or a "
                                "column named sbp_mmHg. Neither was found."));

    const bool onlyPressure = pressure && assessment.beats.transitMs.empty();
    assessment.response = computePrimaryBprsa(
        assessment, options.source.value_or(onlyPressure ? AnchorSource::Pressure : AnchorSource::PulseArrival));
    if (isMostlyFibrillation(assessment.beats) || isNearlyAllEctopic(assessment.beats)) return assessment;

    assessment.variability = computeHrv(assessment.beats);
    if (pressure && assessment.variability) {
        assessment.sequences = computeSequenceMethod(assessment.beats, options.lag);
        assessment.spectralGain = computeSpectralGain(assessment.beats);
    }
    if (pressure && !onlyPressure && !options.source)
        if (auto response = computeBprsa(assessment.beats, AnchorSource::Pressure, options.rule))
            assessment.fromPressure = std::move(*response);
    addReliabilityWarnings(assessment);
    return assessment;
}

/// The wrong row pairing makes a normal baroreflex look weak, so if the pairing was only assumed, the other one is
/// tried too.
void warnIfPairingMatters(BaroreflexAssessment& assessment)
{
    constexpr double minRatioForWarning = 1.5;
    if (assessment.pairing != RowPairing::AssumedStart || !assessment.response) return;
    Tachogram shifted = assessment.beats;
    for (Series* column : {&shifted.transitMs, &shifted.systolic}) {
        if (column->empty()) continue;
        column->pop_back();
        column->insert(column->begin(), missing);
    }
    const auto other = computeBprsa(shifted, assessment.response->source, assessment.options.rule);
    const auto& index = assessment.response->indexMs;
    if (other && other->indexMs.low > std::max(index.high, 0.0) &&
        other->indexMs.value > minRatioForWarning * index.value)
        assessment.warnings.push_back(
            Message::tr(
                "No exact time column shows which beat each interval belongs to. If each row's interval ends at its "
                "beat, the baroreflex sensitivity (BPRSA) is %1 ms instead. Export the table with the beat times.")
                .arg(other->indexMs.value, 2));
}

} // namespace

bool BaroreflexAssessment::isHeartRateTooHigh() const
{
    constexpr PerMinute maxRestingRateBpm = 110;
    return variability && variability->heartRate() > maxRestingRateBpm;
}

const BprsaResult* BaroreflexAssessment::pressureResponse() const
{
    if (response && response->source == AnchorSource::Pressure) return &*response;
    return fromPressure ? &*fromPressure : nullptr;
}

Result<BaroreflexAssessment> assess(const BaroreflexInput& source, const BaroreflexOptions& options)
{
    if (!source.table) {
        const auto detection = detect(source.recording, source.edits.completeChannelNames(source.names));
        if (!detection) return std::unexpected(detection.error());
        return assess(source, *detection, analyse(*detection, source.edits), options);
    }
    const auto aligned = alignBeats(*source.table);
    if (!aligned) return std::unexpected(aligned.error());
    BaroreflexAssessment assessment = makeEmptyAssessment(source, options);
    assessment.beats = makeTachogram(*aligned);
    assessment.warnings = aligned->table.warnings;
    if (!withoutMissing(assessment.beats.intervalsMs).empty())
        assessment.rhythm = beats::summariseIntervals(aligned->table.times, aligned->table.intervalsMs);
    if (!assessment.beats.systolic.empty() || !assessment.beats.transitMs.empty())
        assessment.pairing = aligned->pairing;
    const auto countValues = [](const auto& beats) {
        return withoutMissing(beats.systolic).size() + withoutMissing(beats.transitMs).size();
    };
    if (const std::size_t dropped = countValues(aligned->table) - countValues(assessment.beats); dropped > 0)
        assessment.warnings.push_back(
            //: PAT is the pulse arrival time. %1 is a count.
            Message::tr("Implausible pressure or PAT values excluded: %1.").arg(dropped));
    auto result = completeAssessment(std::move(assessment));
    if (result) warnIfPairingMatters(*result);
    return result;
}

Result<BaroreflexAssessment> assess(const BaroreflexInput& source, const beats::BeatDetection& detection,
                                    const beats::BeatAnalysis& analysis, const BaroreflexOptions& options)
{
    BaroreflexAssessment assessment = makeEmptyAssessment(source, options);
    if (const auto added = addBeatsOfRecording(assessment, source, detection, analysis); !added)
        return std::unexpected(added.error());
    return completeAssessment(std::move(assessment));
}

bool areComparable(const BaroreflexOptions& a, AnchorSource sourceOfA, const BaroreflexOptions& b,
                   AnchorSource sourceOfB)
{
    return sourceOfA == sourceOfB && a.rule == b.rule &&
           (sourceOfA != AnchorSource::PulseArrival || a.point == b.point);
}

} // namespace sphygma::baroreflex
