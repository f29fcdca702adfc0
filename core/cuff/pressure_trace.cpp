#include "core/cuff/pressure_trace.h"

#include "core/base/limits.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

constexpr Hertz minCuffSampleRate = 15;
constexpr Hertz maxCuffSampleRate = 20'000;
constexpr Hertz pulseBandwidth = 25;
/// A gap this short hides no feature of a pulse, so it is interpolated without being reported.
constexpr Seconds maxHarmlessGap = 0.08;
/// A jump between two samples is a glitch if it exceeds both this size and this speed.
constexpr MmHg glitchSize = 10;
constexpr MmHgPerSecond glitchSpeed = 1000;
constexpr Seconds glitchRadius = 0.04;
/// A channel that spends time outside this range cannot be a cuff pressure in mmHg.
constexpr MmHg minTracePressure = -50;
constexpr MmHg maxTracePressure = 400;

/// Fills missing samples by linear interpolation and returns the gaps that are long enough to matter. At least one
/// sample must be valid.
std::vector<Gap> interpolateMissingSamples(Series& samples, Hertz rate)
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
            samples[i] = std::lerp(before, after, toDouble(i - first + 1) / toDouble(end - first + 1));
        if (toDouble(end - first) / rate > maxHarmlessGap)
            gaps.push_back({toDouble(first) / rate, toDouble(end) / rate});
    }
    return gaps;
}

/// Replaces spikes by the local median.
void removeGlitches(Series& samples, Hertz rate)
{
    const MmHg limit = std::max(glitchSize, glitchSpeed / rate);
    const std::size_t radius = std::clamp<std::size_t>(nearestIndex(glitchRadius * rate), 2, 50);
    for (std::size_t i = 0; i < samples.size() && samples.size() > 1; ++i) {
        if (std::abs(samples[i] - samples[i > 0 ? i - 1 : 1]) <= limit) continue;
        const MmHg localMedian = median(centredWindow(samples, i, radius));
        if (std::abs(samples[i] - localMedian) > limit) samples[i] = localMedian;
    }
}

/// Finds where a saturated sensor has clipped the pulses, which shows as repeated runs at the maximum value.
std::vector<Gap> findClippedRuns(SeriesView samples, Hertz rate)
{
    constexpr Seconds shortestClip = 0.05;
    constexpr std::size_t fewestClips = 3;
    const MmHg highest = std::ranges::max(samples);
    std::vector<Gap> runs;
    for (std::size_t first = 0; first < samples.size(); ++first) {
        std::size_t end = first;
        while (end < samples.size() && samples[end] == highest)
            ++end;
        if (end > first + 2 && toDouble(end - first) / rate >= shortestClip)
            runs.push_back({toDouble(first) / rate, toDouble(end) / rate});
        first = end;
    }
    if (runs.size() < fewestClips) runs.clear();
    return runs;
}

} // namespace

Result<double> findScaleToMmHg(const Channel& channel, Warnings& warnings)
{
    if (channel.unit.empty()) {
        warnings.push_back(Message::tr("Channel \"%1\" has no known unit and was read as mmHg.").arg(channel.name));
        return 1;
    }
    const auto unit = findUnit(channel.unit);
    if (unit && unit->quantity == Quantity::Pressure) return unit->size;
    return fail(ErrorKind::NoChannel,
                Message::tr("Channel \"%1\" is in %2, which is not a unit of pressure. Save it in mmHg or kPa.")
                    .arg(channel.name)
                    .arg(channel.unit));
}

Result<PressureTrace> makePressureTrace(const Channel& channel, Warnings& warnings)
{
    const auto mmHgPerUnit = findScaleToMmHg(channel, warnings);
    if (!mmHgPerUnit) return std::unexpected(mmHgPerUnit.error());
    const bool tooLong = channel.rate >= minCuffSampleRate && channel.duration() > 86'400.0 * maxCuffDays;
    if (channel.size() > maxCuffSamples || tooLong)
        return fail(ErrorKind::File, Message::tr("Channel \"%1\" is too long. A cuff pressure recording is limited to "
                                                 "%2 million samples and %3 days. Split the recording into parts.")
                                         .arg(channel.name)
                                         .arg(maxCuffSamples / 1'000'000)
                                         .arg(maxCuffDays));
    const auto recorded = channel.read(0, channel.size());
    if (std::ranges::all_of(recorded, [](float sample) { return std::isnan(sample); }))
        return fail(ErrorKind::NoChannel, Message::tr("Channel \"%1\" contains no values.").arg(channel.name));
    if (channel.rate > maxCuffSampleRate)
        return fail(ErrorKind::NoSamplingRate,
                    Message::tr("The time column implies a sampling rate of %1 Hz, which is too high for a cuff. Add "
                                "the unit to the column heading, or specify the sampling rate.")
                        .arg(channel.rate));
    if (channel.rate < minCuffSampleRate)
        return fail(ErrorKind::TooFewPulses, Message::tr("A sampling rate of %1 Hz is too low to detect pulses; at "
                                                         "least %2 Hz is needed. Check the unit of the time column.")
                                                 .arg(channel.rate, 2)
                                                 .arg(minCuffSampleRate));

    Series samples = toSeries(recorded, [&mmHgPerUnit](float sample) { return sample * *mmHgPerUnit; });
    PressureTrace trace;
    trace.gaps = interpolateMissingSamples(samples, channel.rate);
    if (!trace.gaps.empty())
        warnings.push_back(Message::tr("Samples are missing, first at %1 s. The affected pulses were excluded.")
                               .arg(trace.gaps.front().from, 1));
    removeGlitches(samples, channel.rate);
    if (const auto clipped = findClippedRuns(samples, channel.rate); !clipped.empty()) {
        warnings.push_back(Message::tr("The sensor saturates at %1 mmHg. The clipped pulses were excluded.")
                               .arg(std::ranges::max(samples)));
        trace.gaps.insert(trace.gaps.end(), clipped.begin(), clipped.end());
        std::ranges::sort(trace.gaps, {}, &Gap::from);
    }
    const Curve smooth{0, 1 / channel.rate, lowPass(samples, channel.rate, pulseBandwidth)};

    trace.pressure = {0, 1 / traceRate, Series(toTraceSamples(smooth.end()) + 1)};
    for (std::size_t i = 0; i < trace.pressure.values.size(); ++i)
        trace.pressure.values[i] = smooth.at(toDouble(i) / traceRate);

    const MmHg low = quantile(trace.pressure.values, 0.02);
    const MmHg high = quantile(trace.pressure.values, 0.98);
    if (low < minTracePressure || high > maxTracePressure)
        return fail(ErrorKind::Implausible, Message::tr("Channel \"%1\" ranges from %2 to %3 mmHg, which is "
                                                        "implausible for a cuff. Check its unit and its calibration.")
                                                .arg(channel.name)
                                                .arg(low)
                                                .arg(high));
    return trace;
}

} // namespace sphygma::cuff
