#include "core/cuff/plausibility.h"

#include "core/cuff/tremor.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// A ramp should extend below the diastolic pressure by at least this much.
constexpr MmHg diastolicMargin = 3;
constexpr MmHg minPlausiblePulsePressure = 10;
constexpr PerPressure<MmHg> lowestRated{60, 35, 25};
constexpr PerPressure<MmHg> highestRated{260, 210, 180};

/// The reading depends on the pulses from this far below the diastolic to this far above the systolic pressure.
constexpr MmHg measuringRangeMargin = 5;

/// The values of a quality measure above which a reading has low confidence, or is rejected.
struct QualityLimits {
    double lowConfidence;
    double rejected;
};
/// Limits on the fraction of pulses in the measuring range that were rejected as outliers.
constexpr QualityLimits outlierFractionLimits{0.25, 0.5};
/// Limits on the RMS deviation of the pulse heights from their neighbours' trend, relative to the largest height.
constexpr QualityLimits scatterLimits{0.2, 0.36};
/// Limits on the widest interval of clamp pressure without a usable pulse, in mmHg.
constexpr QualityLimits pressureGapLimits{22, 35};

constexpr Seconds longestHarmlessGap = 2.7;
/// The deepest tolerated valley between two peaks of the pulse heights (after a 3-point moving average), relative to
/// the main peak.
constexpr Fraction deepestHarmlessValley = 0.12;

/// The envelope of the pulses is never much narrower than this, however narrow the true pulse pressure is.
constexpr MmHg narrowPulsePressure = 27;
/// A shell cuff's pulses grow with the pulse pressure. A height of this fraction of the diastolic pressure corresponds
/// to a pulse pressure of about 20 mmHg.
constexpr Fraction weakShellPulse = 0.11;
constexpr PerMinute slowestPulse = 37;

std::unexpected<Error> makeSystolicNotReachedError(const PulseTrain& train)
{
    return fail(ErrorKind::SystolicNotReached,
                Message::tr("The cuff was not inflated far enough above the systolic pressure: the pulses are still "
                            "large at the peak pressure of %1 mmHg. Inflate about 30 mmHg higher.")
                    .arg(std::ranges::max(train.clamp.values)));
}

std::unexpected<Error> makeDiastolicNotReachedError(const PulseTrain& train)
{
    return fail(ErrorKind::DiastolicNotReached,
                Message::tr("The pressure ramp does not reach the diastolic pressure: it goes no lower than %1 mmHg. "
                            "Extend it by about 20 mmHg at the low end.")
                    .arg(std::ranges::min(train.pressure.values)));
}

/// Returns the pulse pressure above which the method underestimates it. The limit is lower for a shell cuff.
MmHg maxReliablePulsePressure(MmHg diastolic, CuffKind kind)
{
    constexpr MmHg alwaysTrusted = 60;
    constexpr MmHg neverTrusted = 130;
    return std::clamp(kind == CuffKind::Shell ? 25 + 0.85 * diastolic : 1.5 * diastolic, alwaysTrusted, neverTrusted);
}

std::unexpected<Error> makeUnevenPulsesError()
{
    return fail(ErrorKind::Movement,
                Message::tr("The pulse amplitudes vary too much for a reading, because of movement or a very irregular "
                            "heartbeat. Keep the arm still and measure again."));
}

bool hasDiastolicCrossing(const EstimateSet& estimation)
{
    return estimation.readOffs[EstimateId::Dap1A] || estimation.readOffs[EstimateId::Dap4A];
}

Result<void> checkRampIsComplete(const PulseTrain& train, const EstimateSet& estimation,
                                 const ProfileConstants& constants)
{
    const auto& [systolic, mean, diastolic] = estimation.fused.pressures;
    const PowerCurve& heights = *estimation.fixedRatio;
    const Series& level = heights.level.values;
    const bool largestAtBottom = heights.level.position(toDouble(heights.peak)) <= heights.track.knots().front();
    if (largestAtBottom) return makeDiastolicNotReachedError(train);
    if (level.back() > constants.occludedHeight) return makeSystolicNotReachedError(train);
    if (!hasDiastolicCrossing(estimation)) return makeDiastolicNotReachedError(train);
    if (!systolic || *systolic > heights.track.pointAt(heights.level.end()).upper)
        return makeSystolicNotReachedError(train);
    if (!diastolic || !mean || *diastolic < std::ranges::min(train.pressure.values))
        return makeDiastolicNotReachedError(train);
    return {};
}

/// Measures of how much movement and missing data disturb the pulses between the diastolic and systolic pressure.
struct PulseDisturbance {
    Fraction outlierFraction = 0;
    Fraction heightScatter = 0;
    MmHg widestPressureGap = 0;
    Seconds longestGap = 0;

    bool isUneven(double QualityLimits::* limit) const
    {
        return outlierFraction > outlierFractionLimits.*limit || heightScatter > scatterLimits.*limit;
    }
};

PulseDisturbance measurePulseDisturbance(const PulseTrain& train, const PerPressure<MmHg>& pressures)
{
    PulseDisturbance found;
    Series heights;
    Series clamps{pressures.diastolic, pressures.systolic};
    std::size_t outliers = 0;
    Seconds gap = 0;
    for (const Pulse& pulse : train.pulses) {
        gap = pulse.fault == PulseRejection::Gap ? gap + pulse.length() : 0;
        if (pulse.spot.upper < pressures.diastolic - measuringRangeMargin ||
            pulse.spot.lower > pressures.systolic + measuringRangeMargin)
            continue;
        if (pulse.fault == PulseRejection::AbnormalLength || pulse.fault == PulseRejection::AbnormalHeight) ++outliers;
        found.longestGap = std::max(found.longestGap, gap);
        if (!pulse.usable()) continue;
        heights.push_back(pulse.height);
        clamps.push_back(std::clamp(pulse.spot.clamp, pressures.diastolic, pressures.systolic));
    }
    found.outlierFraction = toDouble(outliers) / toDouble(std::max<std::size_t>(outliers + heights.size(), 1));

    std::ranges::sort(clamps);
    for (std::size_t i = 1; i < clamps.size(); ++i)
        found.widestPressureGap = std::max(found.widestPressureGap, clamps[i] - clamps[i - 1]);

    Series squares;
    for (std::size_t i = 2; i + 2 < heights.size(); ++i) {
        const MmHg onCubic = (4 * (heights[i - 1] + heights[i + 1]) - heights[i - 2] - heights[i + 2]) / 6;
        squares.push_back(std::pow(heights[i] - onCubic, 2));
    }
    if (squares.size() > 2) found.heightScatter = std::sqrt(mean(squares)) / train.largestHeight();
    return found;
}

/// Arterial pulses grow to one maximum and then shrink, whereas movement adds a second peak. This returns the depth of
/// the valley between the peaks, relative to the maximum.
Fraction deepestValley(const PulseTrain& train)
{
    const Series heights = movingMean(toSeries(train.usable(), [](const Pulse* pulse) { return pulse->height; }), 1);
    const std::size_t top = indexOfMaximum(heights);
    MmHg deepest = 0;
    for (std::size_t i = 0; i < heights.size(); ++i) {
        const SeriesView outward = i < top ? SeriesView(heights).first(i + 1) : SeriesView(heights).subspan(i);
        const MmHg rival = std::ranges::max(outward);
        if (rival > 0.5 * heights[top]) deepest = std::max(deepest, rival - heights[i]);
    }
    return deepest / heights[top];
}

Result<void> checkDisturbance(const PulseTrain& train, CuffReading& reading)
{
    const PulseDisturbance found = measurePulseDisturbance(train, reading.pressures);
    if (found.isUneven(&QualityLimits::rejected)) return makeUnevenPulsesError();
    if (found.widestPressureGap > pressureGapLimits.rejected)
        return fail(
            ErrorKind::TooFewPulses,
            Message::tr(
                "No usable pulse was recorded over a range of %1 mmHg. Check for lost samples, and use a slower ramp.")
                .arg(found.widestPressureGap));

    if (found.isUneven(&QualityLimits::lowConfidence) || deepestValley(train) > deepestHarmlessValley)
        reading.doubts.push_back(Message::tr(
            "The pulse amplitudes are uneven, possibly because of movement. Keep the arm still and measure again."));
    if (hasTremor(train, reading.pressures.systolic))
        reading.doubts.push_back(Message::tr("A tremor or another rhythmic movement overlaps the pulses. Support the "
                                             "arm and measure again, or measure by auscultation."));
    if (found.longestGap > longestHarmlessGap)
        reading.doubts.push_back(
            Message::tr("Samples are missing between the systolic and diastolic pressure. Measure again."));
    if (found.widestPressureGap > pressureGapLimits.lowConfidence)
        reading.doubts.push_back(
            Message::tr("No usable pulse was recorded over a range of %1 mmHg.").arg(found.widestPressureGap));
    return {};
}

void addLowConfidenceReasons(const PulseTrain& train, CuffKind kind, CuffReading& reading)
{
    if (reading.rhythm.irregular)
        reading.doubts.push_back(Message::tr("The pulse is irregular, which makes any cuff reading less accurate. "
                                             "Repeat the reading, or measure by auscultation."));
    if (reading.pressures.diastolic < std::ranges::min(train.pressure.values) + diastolicMargin)
        reading.doubts.push_back(Message::tr(
            "The cuff pressure went only just below the diastolic pressure, which may be lower than shown."));
    const auto unrated = [&reading](Pressure p) {
        return reading.pressures[p] < lowestRated[p] || reading.pressures[p] > highestRated[p];
    };
    if (std::ranges::any_of(allPressures, unrated))
        reading.doubts.push_back(Message::tr("The pressure is outside the rated range of the method."));
    const MmHg pulsePressure = reading.pressures.systolic - reading.pressures.diastolic;
    if (pulsePressure > maxReliablePulsePressure(reading.pressures.diastolic, kind))
        reading.doubts.push_back(
            Message::tr("The pulse pressure is unusually wide, and the true value may be wider still."));
    if (pulsePressure < narrowPulsePressure ||
        (kind == CuffKind::Shell && train.largestHeight() < weakShellPulse * reading.pressures.diastolic))
        reading.doubts.push_back(Message::tr("The pulse pressure is very narrow, and the true value may be narrower "
                                             "still. Check the patient, and confirm by auscultation."));
    if (reading.rhythm.rate < slowestPulse)
        reading.doubts.push_back(
            Message::tr("The pulse rate is so low that beats may have been missed. Count the pulse manually."));
}

} // namespace

Result<CuffReading> assessReading(const PulseTrain& train, const EstimateSet& estimation,
                                  const ProfileConstants& constants, CuffKind kind)
{
    if (!estimation.fixedRatio)
        return fail(
            ErrorKind::TooFewPulses,
            Message::tr("The pulses do not form an oscillometric envelope. Deflate or inflate at a steady rate."));
    if (const auto whole = checkRampIsComplete(train, estimation, constants); !whole) {
        // Movement also distorts the envelope, and in that case advising a longer ramp would be wrong.
        const auto [low, high] =
            std::ranges::minmax(toSeries(train.usable(0.5), [](const Pulse* p) { return p->spot.clamp; }));
        const bool uneven = measurePulseDisturbance(train, {high, high, low}).isUneven(&QualityLimits::lowConfidence);
        return uneven ? makeUnevenPulsesError() : std::unexpected(whole.error());
    }

    const auto& [systolic, mean, diastolic] = estimation.fused.pressures;
    if (*systolic - *diastolic < minPlausiblePulsePressure || *mean <= *diastolic || *mean >= *systolic)
        return fail(ErrorKind::Implausible, Message::tr("The pressure estimates are inconsistent. Check that the "
                                                        "profile matches the cuff, and measure again."));

    CuffReading reading{{*systolic, *mean, *diastolic}, assessRhythm(train), {}};
    if (const auto undisturbed = checkDisturbance(train, reading); !undisturbed)
        return std::unexpected(undisturbed.error());
    addLowConfidenceReasons(train, kind, reading);
    return reading;
}

} // namespace sphygma::cuff
