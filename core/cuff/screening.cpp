#include "core/cuff/screening.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// Relative to the period.
constexpr double shortestPulse = 0.55;
constexpr double longestUsablePulse = 1.6;
/// In natural logarithms of height: how far a pulse may be off the trend, and the trend may move in one pulse.
constexpr double furthestOffTrend = 0.5;
constexpr double steepestTrend = 0.3;
constexpr std::size_t trendRadius = 3;
constexpr MmHg envelopeWidth = 90;

constexpr std::size_t fewestPulses = 6;
constexpr MmHg smallestPulse = 0.2;
constexpr double leastLikeness = 0.8;
/// What is smaller than this and does not beat is a quiet cuff; what is larger could hide a pulse.
constexpr MmHg quietCuff = 0.8;
/// An artery's pulses change by more than this over a ramp this long, unless the pulse pressure is wider still. A
/// pump's ripple does not.
constexpr Fraction evenHeights = 0.7;
constexpr MmHg longRamp = 80;
/// So wide a pulse pressure gives large pulses, which peak early in their cycle.
constexpr MmHg smallestWidePulse = 1.5;
constexpr Fraction latestArterialPeak = 0.42;

/// What the neighbours' trend expects at `centre`, by medians (Theil and Sen).
double trendAt(SeriesView values, std::size_t centre)
{
    std::vector<std::size_t> neighbours;
    for (std::size_t i = backBy(centre, trendRadius); i < std::min(centre + trendRadius + 1, values.size()); ++i)
        if (i != centre) neighbours.push_back(i);
    Series slopes;
    for (const std::size_t a : neighbours)
        for (const std::size_t b : neighbours)
            if (a < b) slopes.push_back((values[b] - values[a]) / real(b - a));
    const double slope = std::clamp(median(slopes), -steepestTrend, steepestTrend);
    return median(seriesOf(neighbours, [&](std::size_t i) { return values[i] + slope * (real(centre) - real(i)); }));
}

Series systoleOf(const PulseTrain& train, const Pulse& pulse)
{
    Series systole(samplesIn(0.75 * train.period));
    for (std::size_t i = 0; i < systole.size(); ++i)
        systole[i] = train.pulsatile.at(pulse.upstrokeTime - 0.15 * train.period + real(i) / traceRate);
    return systole;
}

bool isRipple(const PulseTrain& train)
{
    const auto pulses = train.usable();
    const Series heights = seriesOf(pulses, [](const Pulse* pulse) { return pulse->height; });
    const Series peaks =
        seriesOf(pulses, [](const Pulse* pulse) { return real(pulse->peak) / real(pulse->contour.size()); });
    if (median(heights) >= smallestWidePulse && median(peaks) <= latestArterialPeak) return false;
    return std::abs(pulses.front()->spot.clamp - pulses.back()->spot.clamp) > longRamp &&
           quantile(heights, 0.1) > evenHeights * quantile(heights, 0.9);
}

} // namespace

void markStrayPulses(PulseTrain& train)
{
    std::vector<Pulse*> sound;
    for (Pulse& pulse : train.pulses) {
        const double length = pulse.length() / train.period;
        if (pulse.usable() && (length < shortestPulse || length > longestUsablePulse))
            pulse.fault = PulseFault::OffBeat;
        if (pulse.usable()) sound.push_back(&pulse);
    }
    if (sound.size() < fewestPulses) return;

    const Series levels = seriesOf(sound, [](const Pulse* pulse) { return std::log(pulse->height); });
    const Series clamps = seriesOf(sound, [](const Pulse* pulse) { return pulse->spot.clamp; });
    for (std::size_t i = 0; i < sound.size(); ++i) {
        // On a fast ramp the neighbours lie far down both flanks, and the top of the envelope is no outlier.
        const SeriesView near = around(clamps, i, trendRadius);
        const double bend = std::pow((near.back() - near.front()) / envelopeWidth, 2);
        if (std::abs(levels[i] - trendAt(levels, i)) > furthestOffTrend + bend) sound[i]->fault = PulseFault::OffTrend;
    }
}

double likenessOf(const PulseTrain& train)
{
    const auto large = train.usable(0.5);
    Series likenesses;
    for (std::size_t i = 1; i < large.size(); ++i)
        likenesses.push_back(correlation(systoleOf(train, *large[i - 1]), systoleOf(train, *large[i])));
    return likenesses.empty() ? 0 : median(likenesses);
}

Result<void> checkPulsesAreReal(const PulseTrain& train)
{
    const MmHg largest = train.largestHeight();
    const bool enough = train.usable().size() >= fewestPulses;
    const bool alike = likenessOf(train) >= leastLikeness;
    if (largest < smallestPulse || (!alike && largest < quietCuff) || (enough && isRipple(train)))
        return fail(ErrorKind::NoPulse, Message::tr("There is no pulse in the cuff's pressure. Check that the cuff is "
                                                    "on an arm, and fits snugly."));
    if (!enough)
        return fail(ErrorKind::TooFewPulses, Message::tr("The ramp holds too few pulses: it is too fast, or cut off. "
                                                         "Let it take 20 seconds or more."));
    if (!alike)
        return fail(ErrorKind::Noise, Message::tr("Noise or movement hides the pulse, if there is one. Check that the "
                                                  "cuff is on an arm, keep the arm still, and measure again."));
    return {};
}

} // namespace sphygma::cuff
