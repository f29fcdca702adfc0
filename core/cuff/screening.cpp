#include "core/cuff/screening.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The limits of a usable pulse's length, as multiples of the period.
constexpr double minRelativePulseLength = 0.55;
constexpr double maxRelativePulseLength = 1.6;
/// The largest deviation of a pulse from the trend, and the largest change of the trend per pulse, both in natural
/// logarithms of height.
constexpr double maxLogHeightDeviation = 0.5;
constexpr double maxLogHeightSlope = 0.3;
constexpr std::size_t trendRadius = 3;
constexpr MmHg envelopeWidth = 90;

constexpr std::size_t minUsableCuffPulses = 6;
constexpr MmHg smallestPulse = 0.2;
constexpr double minCuffPulseCorrelation = 0.8;
/// An aperiodic signal below this amplitude means that there is no pulse. A larger one could be hiding a pulse.
constexpr MmHg quietCuffAmplitude = 0.8;
/// Over a ramp this long, the height of arterial pulses varies by more than this ratio, unless the pulse pressure is
/// wider still. Pump ripple keeps its height.
constexpr Fraction rippleHeightRatio = 0.7;
constexpr MmHg rippleRampSpan = 80;
/// Such a wide pulse pressure gives large pulses that peak early in their cycle.
constexpr MmHg smallestWidePulse = 1.5;
constexpr Fraction latestArterialPeak = 0.42;

/// Predicts the value at `centre` from its neighbours, by Theil-Sen regression.
double predictTheilSen(SeriesView values, std::size_t centre)
{
    std::vector<std::size_t> neighbours;
    for (std::size_t i = saturatingSub(centre, trendRadius); i < std::min(centre + trendRadius + 1, values.size()); ++i)
        if (i != centre) neighbours.push_back(i);
    Series slopes;
    for (const std::size_t a : neighbours)
        for (const std::size_t b : neighbours)
            if (a < b) slopes.push_back((values[b] - values[a]) / toDouble(b - a));
    const double slope = std::clamp(median(slopes), -maxLogHeightSlope, maxLogHeightSlope);
    return median(
        toSeries(neighbours, [&](std::size_t i) { return values[i] + slope * (toDouble(centre) - toDouble(i)); }));
}

Series extractSystole(const PulseTrain& train, const Pulse& pulse)
{
    Series systole(toTraceSamples(0.75 * train.period));
    for (std::size_t i = 0; i < systole.size(); ++i)
        systole[i] = train.pulsatile.at(pulse.upstrokeTime - 0.15 * train.period + toDouble(i) / traceRate);
    return systole;
}

bool isPumpRipple(const PulseTrain& train)
{
    const auto pulses = train.usable();
    const Series heights = toSeries(pulses, [](const Pulse* pulse) { return pulse->height; });
    const Series peaks =
        toSeries(pulses, [](const Pulse* pulse) { return toDouble(pulse->peak) / toDouble(pulse->contour.size()); });
    if (median(heights) >= smallestWidePulse && median(peaks) <= latestArterialPeak) return false;
    return std::abs(pulses.front()->spot.clamp - pulses.back()->spot.clamp) > rippleRampSpan &&
           quantile(heights, 0.1) > rippleHeightRatio * quantile(heights, 0.9);
}

} // namespace

void rejectOutlierPulses(PulseTrain& train)
{
    std::vector<Pulse*> accepted;
    for (Pulse& pulse : train.pulses) {
        const double length = pulse.length() / train.period;
        if (pulse.usable() && (length < minRelativePulseLength || length > maxRelativePulseLength))
            pulse.fault = PulseRejection::AbnormalLength;
        if (pulse.usable()) accepted.push_back(&pulse);
    }
    if (accepted.size() < minUsableCuffPulses) return;

    const Series levels = toSeries(accepted, [](const Pulse* pulse) { return std::log(pulse->height); });
    const Series clamps = toSeries(accepted, [](const Pulse* pulse) { return pulse->spot.clamp; });
    for (std::size_t i = 0; i < accepted.size(); ++i) {
        // On a fast ramp the neighbours lie far down both flanks, so the tolerance is widened to keep the envelope's
        // top.
        const SeriesView near = centredWindow(clamps, i, trendRadius);
        const double bend = std::pow((near.back() - near.front()) / envelopeWidth, 2);
        if (std::abs(levels[i] - predictTheilSen(levels, i)) > maxLogHeightDeviation + bend)
            accepted[i]->fault = PulseRejection::AbnormalHeight;
    }
}

double computePulseCorrelation(const PulseTrain& train)
{
    const auto large = train.usable(0.5);
    Series correlations;
    for (std::size_t i = 1; i < large.size(); ++i)
        correlations.push_back(correlation(extractSystole(train, *large[i - 1]), extractSystole(train, *large[i])));
    return correlations.empty() ? 0 : median(correlations);
}

Result<void> checkPulsesAreArterial(const PulseTrain& train)
{
    const MmHg largest = train.largestHeight();
    const bool enough = train.usable().size() >= minUsableCuffPulses;
    const bool alike = computePulseCorrelation(train) >= minCuffPulseCorrelation;
    if (largest < smallestPulse || (!alike && largest < quietCuffAmplitude) || (enough && isPumpRipple(train)))
        return fail(
            ErrorKind::NoPulse,
            Message::tr(
                "No pulse was detected in the cuff pressure. Check that the cuff is on the arm and fits snugly."));
    if (!enough)
        return fail(ErrorKind::TooFewPulses, Message::tr("The pressure ramp contains too few pulses, because it is too "
                                                         "fast or incomplete. It should last at least 20 seconds."));
    if (!alike)
        return fail(ErrorKind::Noise, Message::tr("No pulse could be detected because of noise or movement. Check that "
                                                  "the cuff is on the arm, keep the arm still, and measure again."));
    return {};
}

} // namespace sphygma::cuff
