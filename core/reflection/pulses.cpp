#include "core/reflection/pulses.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::reflection {
namespace {

/// A beat is cut this long before its foot, where the trough lies.
constexpr Seconds beforeFoot = 0.04;

/// A pulse much longer than its neighbours hides one that was missed.
bool isWholePulse(std::span<const beats::PulseWave> waves, std::size_t index)
{
    constexpr std::size_t radius = 4;
    Series lengths;
    for (std::size_t i = backBy(index, radius); i <= index + radius && i + 1 < waves.size(); ++i)
        lengths.push_back(waves[i + 1].foot - waves[i].foot);
    const Seconds length = waves[index + 1].foot - waves[index].foot;
    return length >= 0.25 && length <= std::min(2.5, 1.7 * median(lengths));
}

void addShape(Pulse& pulse, const Picture& picture)
{
    constexpr Seconds riseOfReflection = 0.05;
    const Series& measured = picture.measured;
    const auto [low, high] = std::ranges::minmax(measured);
    const double half = std::midpoint(low, high);
    for (std::size_t i = 1; i < measured.size(); ++i) {
        const auto [from, to] = std::minmax(measured[i - 1], measured[i]);
        const Fraction above = to > from ? std::clamp((to - half) / (to - from), 0.0, 1.0) : real(to > half ? 1 : 0);
        pulse.width += 1000 * above / picture.rate;
    }
    const Correction& correction = picture.correction;
    if (correction.reflected) {
        pulse.ecgFreeTransit = 1000 * (*correction.reflected - correction.steepest) / 2;
        const Curve curve{0, 1 / picture.rate, measured};
        pulse.reflectionIndex = (curve.at(*correction.reflected + riseOfReflection) - low) / (high - low);
    }
    const auto [lowest, highest] = std::ranges::minmax(correction.corrected);
    const double level = mean(measured);
    if (level > lowest) pulse.centralShare = (highest - lowest) / (level - lowest) * (level - low) / (high - low);
}

void addTransits(Pulse& pulse, const Picture& picture, Seconds start, const beats::Beat& beat)
{
    pulse.systolicTransit = 1000 * (start + picture.correction.steepest - beat.r);
    if (!beat.t) return;
    // On a flat tail the lowest sample is anywhere, so the last one that is about as low counts.
    const Series& measured = picture.measured;
    const double lowest = std::ranges::min(SeriesView(measured).last(measured.size() / 4));
    const double level = lowest + 0.02 * (std::ranges::max(measured) - lowest);
    std::size_t last = measured.size() - 1;
    while (last > 0 && measured[last] > level)
        --last;
    const Seconds minimum = start + real(last) / picture.rate;
    pulse.diastolicTransit = 1000 * (minimum - beat.t->peak);
}

} // namespace

Reflections reflectionsOf(const beats::Detection& detection, const beats::Analysis& analysis, const Rule& rule)
{
    Channel pm = detection.recording->channels[detection.pulse.value().channel];
    if (detection.pulsePolarity == beats::Polarity::UpsideDown)
        std::ranges::transform(pm.samples, pm.samples.begin(), std::negate());
    pm.name = "PM";
    Channel pk{"PK", pm.unit, pm.rate, std::vector(pm.samples.size(), static_cast<float>(missing))};
    std::vector<std::optional<std::size_t>> beatOf(analysis.pulses.size());
    for (std::size_t i = 0; i < analysis.beats.size(); ++i)
        if (const auto wave = analysis.beats[i].pulse) beatOf[*wave] = i;

    Reflections found;
    for (std::size_t i = 0; i + 1 < analysis.pulses.size(); ++i) {
        const Seconds foot = analysis.pulses[i].foot;
        const Seconds next = analysis.pulses[i + 1].foot;
        if (foot < beforeFoot || !isWholePulse(analysis.pulses, i) ||
            analysis.pulseFlaws.flawIn(foot, next) >= beats::Flaw::Movement)
            continue;
        const std::size_t first = nearestIndex((foot - beforeFoot) * pm.rate);
        const std::size_t last = std::min(nearestIndex((next - beforeFoot) * pm.rate), pm.samples.size() - 1);
        Series measured = seriesOf(std::span(pm.samples).subspan(first, last - first + 1), std::identity());
        auto correction = std::isnan(mean(measured)) ? std::nullopt : correct(measured, pm.rate, rule);
        if (!correction) continue;

        std::ranges::transform(correction->corrected, &pk.samples[first],
                               [](double value) { return static_cast<float>(value); });
        Pulse pulse{i, beatOf[i], foot, 1000 * (next - foot), correction->q, correction->activated, correction->cut};
        found.last = {pm.rate, std::move(measured), std::move(*correction)};
        addShape(pulse, *found.last);
        if (pulse.beat) addTransits(pulse, *found.last, real(first) / pm.rate, analysis.beats[*pulse.beat]);
        found.pulses.push_back(pulse);
    }
    Channel d{"D", pm.unit, pm.rate, pm.samples};
    std::ranges::transform(pm.samples, pk.samples, d.samples.begin(), std::minus());
    found.channels.origin = detection.recording->origin;
    found.channels.channels = {std::move(pm), std::move(pk), std::move(d)};
    return found;
}

} // namespace sphygma::reflection
