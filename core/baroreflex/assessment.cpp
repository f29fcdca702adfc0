#include "core/baroreflex/assessment.h"

#include "core/baroreflex/assessed_beats.h"
#include "core/baroreflex/rest_check.h"
#include "core/base/version.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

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
    const auto percentOfIntervals = [&beats](IntervalExclusion reason) {
        return 100 * toDouble(beats.count(reason)) / toDouble(beats.size());
    };
    if (beats.size() == 0 && assessment.isFromPulses())
        return fail(ErrorKind::NoBeats, Message::tr("The pulse wave has no usable beats. Check the sensor."));
    if (beats.size() == 0)
        return fail(ErrorKind::NoBeats, Message::tr("The ECG has no usable beats. Check the electrodes."));
    if (isMostlyFibrillation(beats))
        return fail(ErrorKind::Fibrillation,
                    Message::tr("The rhythm is irregular for %1 % of the beats, as in atrial fibrillation. Baroreflex "
                                "sensitivity and heart rate variability can be measured only in sinus rhythm.")
                        .arg(percentOfIntervals(IntervalExclusion::Fibrillation)));
    if (isNearlyAllEctopic(beats))
        return fail(ErrorKind::TooFewAnchors,
                    Message::tr("Ectopic beats are so frequent that only %1 % of the intervals are usable. Baroreflex "
                                "sensitivity and heart rate variability can be measured only in sinus rhythm.")
                        .arg(percentOfIntervals(IntervalExclusion::None), 1));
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

void checkRest(BaroreflexAssessment& assessment)
{
    const auto activity = findSignOfActivity(assessment.beats);
    assessment.isAtRest = !activity;
    if (activity)
        assessment.warnings.insert(
            assessment.warnings.begin(),
            //: %1 is a sentence about the range of the heart rate or the pressure.
            Message::tr(
                "This does not look like rest. %1 Resting reference values do not apply, so analyse a quiet part.")
                .arg(*activity));
}

void useAllIntervals(BaroreflexAssessment& assessment)
{
    Tachogram& beats = assessment.beats;
    const std::size_t normal = beats.count(IntervalExclusion::None);
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (!std::isnan(beats.intervalsMs[i])) beats.omissions[i] = IntervalExclusion::None;
    if (const std::size_t added = beats.count(IntervalExclusion::None) - normal; added > 0)
        assessment.warnings.push_back(
            Message::tr("The correction is off. Intervals that would otherwise be excluded: %1.").arg(added));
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
    if (!options.excludesIntervals) useAllIntervals(assessment);
    const bool pressure = !assessment.beats.systolic.empty();
    if (options.source == AnchorSource::Pressure && !pressure && assessment.beats.size() > 0)
        return fail(ErrorKind::NoChannel,
                    Message::tr("Pressure-based anchor beats require an arterial or finger pressure in mmHg, or a "
                                "column named sbp_mmHg. Neither was found."));

    const bool onlyPressure = pressure && assessment.beats.transitMs.empty();
    assessment.response = computePrimaryBprsa(
        assessment, options.source.value_or(onlyPressure ? AnchorSource::Pressure : AnchorSource::PulseArrival));
    if (isMostlyFibrillation(assessment.beats) || isNearlyAllEctopic(assessment.beats)) return assessment;

    assessment.variability = options.detrends ? computeDetrendedHrv(assessment.beats) : computeHrv(assessment.beats);
    if (pressure && assessment.variability) {
        assessment.sequences = computeSequenceMethod(assessment.beats, options.lag);
        assessment.spectralGain = computeSpectralGain(assessment.beats);
        assessment.xbrs = computeXbrs(assessment.beats);
    }
    if (pressure && !onlyPressure && !options.source)
        if (auto response = computeBprsa(assessment.beats, AnchorSource::Pressure, options.rule))
            assessment.fromPressure = std::move(*response);
    checkRest(assessment);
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

Result<BaroreflexAssessment> assessTable(const BaroreflexInput& source, const BaroreflexOptions& options)
{
    BaroreflexAssessment assessment = makeEmptyAssessment(source, options);
    if (const auto added = addBeatsOfTable(assessment, *source.table); !added) return std::unexpected(added.error());
    auto result = completeAssessment(std::move(assessment));
    if (result) warnIfPairingMatters(*result);
    return result;
}

} // namespace

bool BaroreflexAssessment::isHeartRateTooHigh() const
{
    constexpr PerMinute maxRestingRateBpm = 110;
    return variability && variability->heartRate() > maxRestingRateBpm;
}

bool BaroreflexAssessment::meetsCutOffConditions() const
{
    // The recordings lasted 30 minutes.
    constexpr Seconds minUsableSeconds = 20 * 60;
    constexpr Seconds maxDurationSeconds = 45 * 60;
    return options.rule == AnchorRule{.required = options.rule.required} && options.excludesIntervals && isAtRest &&
           !isHeartRateTooHigh() && !isFromPulses() && beats.usableDuration() >= minUsableSeconds &&
           beats.duration() <= maxDurationSeconds;
}

const BprsaResult* BaroreflexAssessment::pressureResponse() const
{
    if (response && response->source == AnchorSource::Pressure) return &*response;
    return fromPressure ? &*fromPressure : nullptr;
}

Result<BaroreflexAssessment> assess(const BaroreflexInput& source, const BaroreflexOptions& options)
{
    return std::move(assessEach(source, std::span(&options, 1)).front());
}

Result<BaroreflexAssessment> assess(const BaroreflexInput& source, const beats::BeatDetection& detection,
                                    const beats::BeatAnalysis& analysis, const BaroreflexOptions& options)
{
    BaroreflexAssessment assessment = makeEmptyAssessment(source, options);
    if (const auto added = addBeatsOfRecording(assessment, source, detection, analysis); !added)
        return std::unexpected(added.error());
    return completeAssessment(std::move(assessment));
}

std::vector<Result<BaroreflexAssessment>> assessEach(const BaroreflexInput& source,
                                                     std::span<const BaroreflexOptions> options)
{
    std::vector<Result<BaroreflexAssessment>> results;
    if (source.table) {
        for (const BaroreflexOptions& each : options)
            results.push_back(assessTable(source, each));
        return results;
    }
    const auto detection = detect(source.recording, source.edits.completeChannelNames(source.names));
    if (!detection) return {options.size(), std::unexpected(detection.error())};
    const beats::BeatAnalysis analysis = analyse(*detection, source.edits);
    for (const BaroreflexOptions& each : options)
        results.push_back(assess(source, *detection, analysis, each));
    return results;
}

bool areComparable(const BaroreflexOptions& a, AnchorSource sourceOfA, const BaroreflexOptions& b,
                   AnchorSource sourceOfB)
{
    // The required intervals change how many anchors there are, but not what is measured.
    AnchorRule rule = b.rule;
    rule.required = a.rule.required;
    return sourceOfA == sourceOfB && a.rule == rule && a.excludesIntervals == b.excludesIntervals &&
           (sourceOfA != AnchorSource::PulseArrival || a.point == b.point);
}

} // namespace sphygma::baroreflex
