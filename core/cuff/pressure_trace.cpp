#include "core/cuff/pressure_trace.h"

#include "core/base/limits.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

constexpr Hertz lowestRate = 15;
constexpr Hertz highestRate = 20'000;
constexpr Hertz pulseBandwidth = 25;
/// A hole this short hides no feature of a pulse.
constexpr Seconds longestBridge = 0.08;
/// No pulse jumps by this much between two samples, nor at this speed.
constexpr MmHg glitchSize = 10;
constexpr MmHgPerSecond glitchSpeed = 1000;
constexpr Seconds glitchRadius = 0.04;
/// A channel that spends time outside these is not in mmHg.
constexpr MmHg lowestPressure = -50;
constexpr MmHg highestPressure = 400;

/// Fills the holes with straight lines, and gives those that matter. At least one sample must be there.
std::vector<Gap> bridgeHoles(Series& samples, Hertz rate)
{
    std::vector<Gap> gaps;
    for (std::size_t first = 0; first < samples.size(); ++first) {
        if (!std::isnan(samples[first])) continue;
        std::size_t end = first;
        while (end < samples.size() && std::isnan(samples[end]))
            ++end;
        const MmHg before = samples[first > 0 ? first - 1 : end];
        const MmHg after = end < samples.size() ? samples[end] : before;
        for (std::size_t i = first; i < end; ++i)
            samples[i] = std::lerp(before, after, real(i - first + 1) / real(end - first + 1));
        if (real(end - first) / rate > longestBridge) gaps.push_back({real(first) / rate, real(end) / rate});
    }
    return gaps;
}

void removeGlitches(Series& samples, Hertz rate)
{
    const MmHg limit = std::max(glitchSize, glitchSpeed / rate);
    const std::size_t radius = std::clamp<std::size_t>(nearestIndex(glitchRadius * rate), 2, 50);
    for (std::size_t i = 0; i < samples.size() && samples.size() > 1; ++i) {
        if (std::abs(samples[i] - samples[i > 0 ? i - 1 : 1]) <= limit) continue;
        const MmHg usual = median(around(samples, i, radius));
        if (std::abs(samples[i] - usual) > limit) samples[i] = usual;
    }
}

/// Where a saturated sensor has cut the tops off the pulses: runs at the very highest value, again and again.
std::vector<Gap> clippedRuns(SeriesView samples, Hertz rate)
{
    constexpr Seconds shortestClip = 0.05;
    constexpr std::size_t fewestClips = 3;
    const MmHg highest = std::ranges::max(samples);
    std::vector<Gap> runs;
    for (std::size_t first = 0; first < samples.size(); ++first) {
        std::size_t end = first;
        while (end < samples.size() && samples[end] == highest)
            ++end;
        if (end > first + 2 && real(end - first) / rate >= shortestClip)
            runs.push_back({real(first) / rate, real(end) / rate});
        first = end;
    }
    if (runs.size() < fewestClips) runs.clear();
    return runs;
}

} // namespace

Result<double> mmHgPerUnitOf(const Channel& channel, Warnings& warnings)
{
    if (channel.unit.empty()) {
        warnings.push_back(Message::tr("Channel \"%1\" names no known unit, and was read as mmHg.").arg(channel.name));
        return 1;
    }
    const auto unit = findUnit(channel.unit);
    if (unit && unit->quantity == Quantity::Pressure) return unit->size;
    return fail(ErrorKind::NoChannel,
                Message::tr("Channel \"%1\" is in %2, which is no unit of pressure. Save it in mmHg or kPa.")
                    .arg(channel.name)
                    .arg(channel.unit));
}

Result<PressureTrace> traceOf(const Channel& channel, Warnings& warnings)
{
    const auto mmHgPerUnit = mmHgPerUnitOf(channel, warnings);
    if (!mmHgPerUnit) return std::unexpected(mmHgPerUnit.error());
    const bool tooLong = channel.rate >= lowestRate && channel.duration() > 86'400.0 * longestCuffDays;
    if (channel.size() > mostCuffSamples || tooLong)
        return fail(ErrorKind::File, Message::tr("Channel \"%1\" is too long for a cuff's pressure, which may have %2 "
                                                 "million samples and %3 days. Split the recording into parts.")
                                         .arg(channel.name)
                                         .arg(mostCuffSamples / 1'000'000)
                                         .arg(longestCuffDays));
    const auto recorded = channel.read(0, channel.size());
    if (std::ranges::all_of(recorded, [](float sample) { return std::isnan(sample); }))
        return fail(ErrorKind::NoChannel, Message::tr("Channel \"%1\" holds no values.").arg(channel.name));
    if (channel.rate > highestRate)
        return fail(ErrorKind::NoRate,
                    Message::tr("By its time column the recording has %1 samples a second, which no cuff has. "
                                "Put the column's unit into its title, or give the sampling rate.")
                        .arg(channel.rate));
    if (channel.rate < lowestRate)
        return fail(ErrorKind::TooFewPulses,
                    Message::tr("At %1 samples a second, pulses cannot be seen; %2 are needed. "
                                "Check the unit of the time column.")
                        .arg(channel.rate, 2)
                        .arg(lowestRate));

    Series samples = seriesOf(recorded, [&mmHgPerUnit](float sample) { return sample * *mmHgPerUnit; });
    PressureTrace trace;
    trace.gaps = bridgeHoles(samples, channel.rate);
    if (!trace.gaps.empty())
        warnings.push_back(
            Message::tr("Samples are missing, for the first time at %1 s. The pulses there were left out.")
                .arg(trace.gaps.front().from, 1));
    removeGlitches(samples, channel.rate);
    if (const auto clipped = clippedRuns(samples, channel.rate); !clipped.empty()) {
        warnings.push_back(
            Message::tr("The sensor shows nothing above %1 mmHg. The pulses that reach it were left out.")
                .arg(std::ranges::max(samples)));
        trace.gaps.insert(trace.gaps.end(), clipped.begin(), clipped.end());
        std::ranges::sort(trace.gaps, {}, &Gap::from);
    }
    const Curve smooth{0, 1 / channel.rate, lowPass(samples, channel.rate, pulseBandwidth)};

    trace.pressure = {0, 1 / traceRate, Series(samplesIn(smooth.end()) + 1)};
    for (std::size_t i = 0; i < trace.pressure.values.size(); ++i)
        trace.pressure.values[i] = smooth.at(real(i) / traceRate);

    const MmHg low = quantile(trace.pressure.values, 0.02);
    const MmHg high = quantile(trace.pressure.values, 0.98);
    if (low < lowestPressure || high > highestPressure)
        return fail(ErrorKind::Implausible, Message::tr("Channel \"%1\" runs from %2 to %3 mmHg, which no cuff does. "
                                                        "Check its unit and its calibration.")
                                                .arg(channel.name)
                                                .arg(low)
                                                .arg(high));
    return trace;
}

} // namespace sphygma::cuff
