#include "core/cuff/trust.h"

#include "core/cuff/tremor.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// A ramp should pass the diastolic pressure by this much.
constexpr MmHg diastolicMargin = 3;
constexpr MmHg leastPulsePressure = 10;
constexpr PerPressure<MmHg> lowestRated{60, 35, 25};
constexpr PerPressure<MmHg> highestRated{260, 210, 180};

/// Pulses count as carrying the reading from this far below the diastolic to this far above the systolic pressure.
constexpr MmHg zoneMargin = 5;

struct Limits {
    double doubtful;
    double refused;
};
/// The share of those pulses that had to be left out.
constexpr Limits strayLimits{0.25, 0.5};
/// The RMS departure of their heights from their neighbours', relative to the largest.
constexpr Limits scatterLimits{0.2, 0.36};
/// The longest stretch of the clamp pressure without a usable pulse, in mmHg.
constexpr Limits holeLimits{22, 35};

constexpr Seconds longestHarmlessGap = 2.7;
/// The deepest valley that the heights, averaged in threes, may have before a second hill, relative to the first.
constexpr Fraction deepestHarmlessValley = 0.12;

/// The pulses' envelope is never much narrower than this, however narrow the pulse pressure is.
constexpr MmHg narrowPulsePressure = 27;
/// A shell cuff's pulses grow with the pulse pressure. This share of the diastolic pressure stands for about 20 mmHg.
constexpr Fraction weakShellPulse = 0.11;
constexpr PerMinute slowestPulse = 37;

std::unexpected<Error> tooLow(const PulseTrain& train)
{
    return fail(ErrorKind::SystolicNotReached,
                Message::tr("The ramp never reached the systolic pressure, or not far enough beyond it: the pulses are "
                            "still large at its top, %1 mmHg. Inflate about 30 mmHg higher.")
                    .arg(std::ranges::max(train.clamp.values)));
}

std::unexpected<Error> cutOff(const PulseTrain& train)
{
    return fail(ErrorKind::DiastolicNotReached,
                Message::tr("The ramp is cut off before the diastolic pressure: it goes no lower than %1 mmHg. Let it "
                            "run about 20 mmHg lower.")
                    .arg(std::ranges::min(train.pressure.values)));
}

/// Beyond this the estimates come out too close together. A shell cuff's do so sooner.
MmHg widestPulsePressure(MmHg diastolic, CuffKind kind)
{
    constexpr MmHg alwaysTrusted = 60;
    constexpr MmHg neverTrusted = 130;
    return std::clamp(kind == CuffKind::Shell ? 25 + 0.85 * diastolic : 1.5 * diastolic, alwaysTrusted, neverTrusted);
}

std::unexpected<Error> tooUneven()
{
    return fail(ErrorKind::Movement, Message::tr("The pulses are too uneven for a reading, from movement or a very "
                                                 "irregular heartbeat. Keep the arm still and measure again."));
}

bool diastolicWasSeen(const Estimation& estimation)
{
    return estimation.readOffs[Estimate::Dap1A] || estimation.readOffs[Estimate::Dap4A];
}

Result<void> checkRampIsWhole(const PulseTrain& train, const Estimation& estimation, const Constants& constants)
{
    const auto& [systolic, mean, diastolic] = estimation.fused.pressures;
    const PowerCurve& heights = *estimation.fixedRatio;
    const Series& level = heights.level.values;
    const bool largestAtBottom = heights.level.position(real(heights.peak)) <= heights.track.knots().front();
    if (largestAtBottom) return cutOff(train);
    if (level.back() > constants.occludedHeight) return tooLow(train);
    if (!diastolicWasSeen(estimation)) return cutOff(train);
    if (!systolic || *systolic > heights.track.spotAt(heights.level.end()).upper) return tooLow(train);
    if (!diastolic || !mean || *diastolic < std::ranges::min(train.pressure.values)) return cutOff(train);
    return {};
}

struct Disturbance {
    Fraction strayShare = 0;
    Fraction heightScatter = 0;
    MmHg longestHole = 0;
    Seconds longestGap = 0;

    bool isUneven(double Limits::* limit) const
    {
        return strayShare > strayLimits.*limit || heightScatter > scatterLimits.*limit;
    }
};

Disturbance disturbanceOf(const PulseTrain& train, const PerPressure<MmHg>& pressures)
{
    Disturbance found;
    Series heights;
    Series clamps{pressures.diastolic, pressures.systolic};
    std::size_t stray = 0;
    Seconds gap = 0;
    for (const Pulse& pulse : train.pulses) {
        gap = pulse.fault == PulseFault::Gap ? gap + pulse.length() : 0;
        if (pulse.spot.upper < pressures.diastolic - zoneMargin || pulse.spot.lower > pressures.systolic + zoneMargin)
            continue;
        if (pulse.fault == PulseFault::OffBeat || pulse.fault == PulseFault::OffTrend) ++stray;
        found.longestGap = std::max(found.longestGap, gap);
        if (!pulse.usable()) continue;
        heights.push_back(pulse.height);
        clamps.push_back(std::clamp(pulse.spot.clamp, pressures.diastolic, pressures.systolic));
    }
    found.strayShare = real(stray) / real(std::max<std::size_t>(stray + heights.size(), 1));

    std::ranges::sort(clamps);
    for (std::size_t i = 1; i < clamps.size(); ++i)
        found.longestHole = std::max(found.longestHole, clamps[i] - clamps[i - 1]);

    Series squares;
    for (std::size_t i = 2; i + 2 < heights.size(); ++i) {
        const MmHg onCubic = (4 * (heights[i - 1] + heights[i + 1]) - heights[i - 2] - heights[i + 2]) / 6;
        squares.push_back(std::pow(heights[i] - onCubic, 2));
    }
    if (squares.size() > 2) found.heightScatter = std::sqrt(mean(squares)) / train.largestHeight();
    return found;
}

/// An artery's pulses grow to one maximum and shrink again. A bout of movement adds a second hill.
Fraction deepestValley(const PulseTrain& train)
{
    const Series heights = movingMean(seriesOf(train.usable(), [](const Pulse* pulse) { return pulse->height; }), 1);
    const std::size_t top = indexOfMaximum(heights);
    MmHg deepest = 0;
    for (std::size_t i = 0; i < heights.size(); ++i) {
        const SeriesView outward = i < top ? SeriesView(heights).first(i + 1) : SeriesView(heights).subspan(i);
        const MmHg rival = std::ranges::max(outward);
        if (rival > 0.5 * heights[top]) deepest = std::max(deepest, rival - heights[i]);
    }
    return deepest / heights[top];
}

Result<void> checkDisturbance(const PulseTrain& train, Reading& reading)
{
    const Disturbance found = disturbanceOf(train, reading.pressures);
    if (found.isUneven(&Limits::refused)) return tooUneven();
    if (found.longestHole > holeLimits.refused)
        return fail(ErrorKind::TooFewPulses, Message::tr("No usable pulse was recorded over %1 mmHg of the ramp. Check "
                                                         "for lost samples, and use a slower ramp.")
                                                 .arg(found.longestHole));

    if (found.isUneven(&Limits::doubtful) || deepestValley(train) > deepestHarmlessValley)
        reading.doubts.push_back(
            Message::tr("The pulses are uneven, as with movement. Keep the arm still and measure again."));
    if (hasTremor(train, reading.pressures.systolic))
        reading.doubts.push_back(Message::tr("A tremor or another rhythmic movement is mixed with the pulses. Support "
                                             "the arm and measure again, or use a stethoscope."));
    if (found.longestGap > longestHarmlessGap)
        reading.doubts.push_back(Message::tr("Samples are missing where they matter most. Measure again."));
    if (found.longestHole > holeLimits.doubtful)
        reading.doubts.push_back(
            Message::tr("No usable pulse was recorded over %1 mmHg of the ramp.").arg(found.longestHole));
    return {};
}

void addDoubts(const PulseTrain& train, CuffKind kind, Reading& reading)
{
    if (reading.rhythm.irregular)
        reading.doubts.push_back(Message::tr(
            "The pulse is irregular, which makes any cuff less exact. Repeat the reading, or use a stethoscope."));
    if (reading.pressures.diastolic < std::ranges::min(train.pressure.values) + diastolicMargin)
        reading.doubts.push_back(
            Message::tr("The ramp goes hardly lower than the diastolic pressure, which may be lower than shown."));
    const auto unrated = [&reading](Pressure p) {
        return reading.pressures[p] < lowestRated[p] || reading.pressures[p] > highestRated[p];
    };
    if (std::ranges::any_of(allPressures, unrated))
        reading.doubts.push_back(Message::tr("The pressure lies outside the range that the method is meant for."));
    const MmHg pulsePressure = reading.pressures.systolic - reading.pressures.diastolic;
    if (pulsePressure > widestPulsePressure(reading.pressures.diastolic, kind))
        reading.doubts.push_back(
            Message::tr("The two pressures lie unusually far apart, and may truly lie further apart still."));
    if (pulsePressure < narrowPulsePressure ||
        (kind == CuffKind::Shell && train.largestHeight() < weakShellPulse * reading.pressures.diastolic))
        reading.doubts.push_back(Message::tr("The pulse pressure is very narrow, and may truly be narrower still. "
                                             "Check the patient, and confirm with a stethoscope."));
    if (reading.rhythm.rate < slowestPulse)
        reading.doubts.push_back(
            Message::tr("The pulse is so slow that beats may have been missed. Count it by hand."));
}

} // namespace

Result<Reading> judge(const PulseTrain& train, const Estimation& estimation, const Constants& constants, CuffKind kind)
{
    if (!estimation.fixedRatio)
        return fail(ErrorKind::TooFewPulses,
                    Message::tr("The pulses form no curve over the cuff's pressure. Use an even ramp."));
    if (const auto whole = checkRampIsWhole(train, estimation, constants); !whole) {
        // Movement spoils the envelope too, and then a longer ramp is the wrong advice.
        const auto [low, high] =
            std::ranges::minmax(seriesOf(train.usable(0.5), [](const Pulse* p) { return p->spot.clamp; }));
        const bool uneven = disturbanceOf(train, {high, high, low}).isUneven(&Limits::doubtful);
        return uneven ? tooUneven() : std::unexpected(whole.error());
    }

    const auto& [systolic, mean, diastolic] = estimation.fused.pressures;
    if (*systolic - *diastolic < leastPulsePressure || *mean <= *diastolic || *mean >= *systolic)
        return fail(ErrorKind::Implausible, Message::tr("The estimates contradict each other. Check that the profile "
                                                        "suits the cuff, and measure again."));

    Reading reading{{*systolic, *mean, *diastolic}, rhythmOf(train), {}};
    if (const auto calm = checkDisturbance(train, reading); !calm) return std::unexpected(calm.error());
    addDoubts(train, kind, reading);
    return reading;
}

} // namespace sphygma::cuff
