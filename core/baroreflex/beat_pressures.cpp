#include "core/baroreflex/beat_pressures.h"

#include "core/baroreflex/screening.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sphygma::baroreflex {
namespace {

/// Returns the highest 12 ms mean in the whole systole. In stiff arteries that comes well after the wave's first peak.
double findSystolicPeak(const Channel& pressure, const beats::PulseWave& wave)
{
    constexpr Seconds systoleSeconds = 0.25;
    const std::size_t width = std::max<std::size_t>(1, nearestIndex(0.012 * pressure.rate));
    const std::size_t end = std::min(
        nearestIndex(std::max(wave.peak, wave.steepest + systoleSeconds) * pressure.rate) + width, pressure.size());
    double top = missing;
    for (std::size_t i = nearestIndex(wave.steepest * pressure.rate); i + width <= end; ++i)
        top = std::fmax(top, mean(toSeries(pressure.read(i, width), std::identity())));
    return top;
}

/// Returns the index of the pulse of each interval's first beat.
std::vector<std::optional<std::size_t>> listPulsesOfIntervals(const beats::BeatAnalysis& line)
{
    std::vector<std::optional<std::size_t>> pulses(
        saturatingSub(line.beats.empty() ? line.pulses.size() : line.beats.size(), 1));
    for (std::size_t i = 0; i < pulses.size(); ++i)
        pulses[i] = line.beats.empty() ? i : line.beats[i].pulse;
    return pulses;
}

} // namespace

Series extractSystolicPressures(const beats::BeatAnalysis& line, const Channel& pressure, double mmHgPerUnit)
{
    Series systolic = toSeries(listPulsesOfIntervals(line), [&](std::optional<std::size_t> pulse) {
        if (!pulse || line.pulseFlaws.worstArtifactIn(line.pulses[*pulse].peak, line.pulses[*pulse].peak))
            return missing;
        return mmHgPerUnit * findSystolicPeak(pressure, line.pulses[*pulse]);
    });
    removeSpikes(systolic, 10);
    const MmHg medianSystolic = median(withoutMissing(systolic));
    return medianSystolic >= 40 && medianSystolic <= 300 ? systolic : Series();
}

void addBeatPressures(Tachogram& beats, const beats::BeatAnalysis& line, const Channel& pressure, double mmHgPerUnit)
{
    beats.systolic = extractSystolicPressures(line, pressure, mmHgPerUnit);
    if (beats.systolic.size() != beats.size() || line.pulses.empty()) beats.systolic.clear();
    beats.diastolic = beats.meanPressure = Series(beats.systolic.size(), missing);
    const auto pulses = listPulsesOfIntervals(line);
    for (std::size_t i = 0; i < beats.systolic.size(); ++i) {
        if (std::isnan(beats.systolic[i])) continue;
        const beats::PulseWave& wave = line.pulses[*pulses[i]];
        beats.diastolic[i] = mmHgPerUnit * wave.trough;
        if (std::isnan(beats.intervalsMs[i])) continue;
        const std::size_t end =
            std::min(nearestIndex((wave.foot + beats.intervalsMs[i] / 1000) * pressure.rate), pressure.size());
        const std::size_t first = std::min(nearestIndex(wave.foot * pressure.rate), end);
        const SampleBlock samples = pressure.read(first, end - first);
        beats.meanPressure[i] =
            mmHgPerUnit * std::reduce(samples.begin(), samples.end(), 0.0) / toDouble(samples.size());
    }
}

std::optional<SeriesStatistics> summariseColumn(const Tachogram& beats, SeriesView column)
{
    constexpr std::size_t minValues = 10;
    const Series values = withoutMissing(beats.maskExcluded(column));
    if (values.size() < minValues) return std::nullopt;
    return SeriesStatistics{mean(values), standardDeviation(values)};
}

} // namespace sphygma::baroreflex
