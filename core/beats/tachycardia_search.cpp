#include "core/beats/tachycardia_search.h"

#include "core/beats/beat_kinds.h"
#include "core/beats/beat_range.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {
namespace {

constexpr Seconds minTachycardiaIntervalSeconds = 0.25;
constexpr Seconds maxTachycardiaIntervalSeconds = 0.5;

/// Searches from the beat `from` towards the beat at `limit`, and adds each complex that is like the one before.
void followTachycardia(const Channel& ecg, RPeak from, Seconds limit, std::vector<RPeak>& found)
{
    constexpr Seconds stepSeconds = 0.01;
    constexpr double minCorrelation = 0.955;
    constexpr double maxLogAmplitudeRatio = 0.3;
    const double direction = limit > from.at ? 1 : -1;
    const double amplitude = extractQrsTemplate(ecg, from.at).amplitude();
    for (;;) {
        const BeatTemplate shape = extractQrsTemplate(ecg, from.at);
        const Seconds reach =
            std::min(maxTachycardiaIntervalSeconds, std::abs(limit - from.at) - minTachycardiaIntervalSeconds);
        std::pair best(minCorrelation, from.at);
        for (int step = 0; minTachycardiaIntervalSeconds + step * stepSeconds <= reach; ++step) {
            const Seconds time = from.at + direction * (minTachycardiaIntervalSeconds + step * stepSeconds);
            const BeatTemplate other = extractQrsTemplate(ecg, time);
            if (std::abs(std::log(other.amplitude() / amplitude)) < maxLogAmplitudeRatio)
                best = std::max(best, {other.correlationWith(shape), time});
        }
        if (best.second == from.at) return;
        from.at = best.second;
        found.push_back(from);
    }
}

/// Returns whether a run of blunt peaks is short, and follows a clear beat that is much sharper. In a longer run the
/// detector has learned the shape and the rate for itself.
bool isWideBurst(std::span<const RPeak> peaks, BeatRange run)
{
    constexpr std::size_t maxRunBeats = 12;
    constexpr Fraction maxSharpnessRatio = 0.7;
    constexpr double minProminenceRatio = 8;
    if (run.size() < 2 || run.size() > maxRunBeats || run.first == 0) return false;
    const RPeak& before = peaks[run.first - 1];
    return before.prominence > minProminenceRatio &&
           median(toSeries(peaks.subspan(run.first, run.size()), std::mem_fn(&RPeak::sharpness))) <
               maxSharpnessRatio * before.sharpness;
}

} // namespace

void addMissedTachycardiaBeats(const Channel& ecg, std::vector<RPeak>& peaks)
{
    constexpr Fraction maxWideSharpnessRatio = 0.8;
    const double maxSharpness = maxWideSharpnessRatio * quantile(toSeries(peaks, std::mem_fn(&RPeak::sharpness)), 0.6);
    std::vector<RPeak> added;
    for (const BeatRange run :
         findRuns(peaks.size(), [&](std::size_t i) { return peaks[i].sharpness < maxSharpness; })) {
        if (!isWideBurst(peaks, run)) continue;
        for (std::size_t i = run.first - 1; i < std::min(run.end, peaks.size() - 1); ++i) {
            const std::size_t before = added.size();
            if (i >= run.first) followTachycardia(ecg, peaks[i], peaks[i + 1].at, added);
            if (i + 1 < run.end)
                followTachycardia(ecg, peaks[i + 1], added.size() > before ? added.back().at : peaks[i].at, added);
        }
    }
    if (added.empty()) return;
    peaks.insert(peaks.end(), added.begin(), added.end());
    std::ranges::sort(peaks, {}, &RPeak::at);
}

} // namespace sphygma::beats
