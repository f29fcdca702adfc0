#include "core/beats/quality.h"

#include "core/beats/outline.h"
#include "core/signal/filters.h"
#include "core/signal/kernels.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// Each beat's figure becomes the median of so many to either side.
constexpr std::size_t neighbours = 4;
/// No heart pauses so long and then goes on as before, but a lead that is off does.
constexpr Seconds longSilence = 8;

using Verdicts = std::vector<std::optional<Flaw>>;

Series smoothed(SeriesView values, std::size_t radius = neighbours)
{
    const std::size_t length = 2 * radius + 1;
    Series medians(values.size(), values.size() <= length ? median(values) : 0);
    if (values.size() <= length) return medians;

    // A column for each window.
    constexpr std::size_t width = 8 * kernels::lanes;
    const std::size_t windows = values.size() - 2 * radius;
    std::vector<float> narrow(values.size() + width);
    std::ranges::transform(values, narrow.begin(), [](double value) { return static_cast<float>(value); });
    std::vector<float> table(length * width);
    for (std::size_t first = 0; first < windows; first += width) {
        for (std::size_t row = 0; row < length; ++row)
            std::copy_n(&narrow[first + row], width, &table[row * width]);
        kernels::sortColumns(table, width);
        std::copy_n(&table[radius * width], std::min(width, windows - first), &medians[first + radius]);
    }
    // At the ends the window keeps its length.
    std::ranges::fill(std::span(medians).first(radius), medians[radius]);
    std::ranges::fill(std::span(medians).last(radius), medians[windows + radius - 1]);
    return medians;
}

bool hides(std::optional<Flaw> flaw)
{
    return flaw && hidesBeats(*flaw);
}

/// A short burst of noise amid sound beats spoils their shapes. While their height holds, the detector is still on
/// them.
void bridgeBursts(SeriesView heights, Verdicts& verdicts)
{
    constexpr std::size_t longest = 30;
    constexpr std::size_t context = 60;
    constexpr std::size_t leastSound = 10;
    for (std::size_t first = 0, end = 0; first < verdicts.size(); first = end + 1) {
        for (end = first; end < verdicts.size() && verdicts[end] == Flaw::Unreadable;)
            ++end;
        if (end == first || end - first > longest) continue;
        Series sound;
        for (std::size_t i = backBy(first, context); i < std::min(end + context, verdicts.size()); ++i)
            if (!verdicts[i]) sound.push_back(heights[i]);
        const double ratio = median(heights.subspan(first, end - first)) / median(sound);
        if (sound.size() >= leastSound && ratio > 0.6 && ratio < 2)
            std::ranges::fill(std::span(verdicts).subspan(first, end - first), Flaw::Movement);
    }
}

/// Noise looks like beats for a moment, by chance. So a few beats that pass between those that fail do not count.
void sinkIslands(Verdicts& verdicts, std::size_t smallest)
{
    for (auto first = verdicts.begin(); first != verdicts.end();) {
        const auto end = std::find_if(first, verdicts.end(), hides);
        const bool whole = first == verdicts.begin() && end == verdicts.end();
        const bool anyClean = std::count(first, end, std::nullopt) >= static_cast<std::ptrdiff_t>(smallest);
        if (!whole && !anyClean && end - first < 10 * static_cast<std::ptrdiff_t>(smallest))
            std::fill(first, end, Flaw::Unreadable);
        first = std::find_if_not(end, verdicts.end(), hides);
    }
}

/// A beat's verdict holds up to half-way to its neighbours.
Stretches stretchesOf(const Channel& channel, SeriesView times, const Verdicts& verdicts)
{
    std::vector<Stretch> flaws = plainFlawsOf(channel);
    for (std::size_t i = 0; i <= times.size(); ++i) {
        const Seconds before = i > 0 ? times[i - 1] : 0;
        const Seconds after = i < times.size() ? times[i] : channel.duration();
        if (after - before > longSilence || times.empty())
            flaws.push_back({before + (i > 0 ? 1 : 0), after - (i < times.size() ? 1 : 0), Flaw::Unreadable});
        if (i < times.size() && verdicts[i])
            flaws.push_back({i > 0 ? (before + after) / 2 : 0,
                             i + 1 < times.size() ? (after + times[i + 1]) / 2 : channel.duration(), *verdicts[i]});
    }
    return Stretches(flaws);
}

/// The height of the beats that are beyond doubt; 0 if there are none.
double soundHeightOf(SeriesView heights, const Verdicts& verdicts)
{
    Series sound;
    for (std::size_t i = 0; i < heights.size(); ++i)
        if (!verdicts[i]) sound.push_back(heights[i]);
    return sound.empty() ? 0 : median(sound);
}

/// Doubtful beats that are tiny beside the recording's sound ones are the hum of an open lead.
void markOpenLead(SeriesView heights, Verdicts& verdicts)
{
    constexpr Fraction tiny = 0.08;
    const double least = tiny * soundHeightOf(heights, verdicts);
    const Series local = smoothed(heights);
    for (std::size_t i = 0; i < heights.size(); ++i)
        if (verdicts[i] && local[i] < least) verdicts[i] = Flaw::LeadOff;
}

/// How much the heights change from beat to beat, or to the second next, in the calmest quarter of a minute or two.
/// A heart with ectopic beats has calm runs; noise has none.
Series unsteadinessOf(SeriesView heights)
{
    Series changes(heights.size());
    for (std::size_t i = 0; i < heights.size(); ++i) {
        const auto changeTo = [&](std::size_t away) {
            return std::abs(
                std::log(heights[i] / heights[i >= away ? i - away : std::min(i + away, heights.size() - 1)]));
        };
        changes[i] = std::min(changeTo(1), changeTo(2));
    }
    constexpr std::size_t radius = 60;
    constexpr std::size_t stride = 10;
    const Series local = smoothed(changes);
    for (std::size_t i = 0; i < changes.size(); ++i)
        changes[i] = i % stride == 0 ? quantile(around(local, i, radius), 0.25) : changes[i - 1];
    return changes;
}

std::optional<Flaw> verdictOnQrs(double likeness, double prominence, double unsteadiness)
{
    // Noise reaches either of these now and then, and seldom both.
    const double standing = std::min(std::log2(prominence / 2.5), 2.0);
    double evidence = (likeness - 0.7) / 0.1 + standing / (standing < 0 ? 0.4 : 0.6);
    // Moving electrodes give both, but of ever other heights. So do ectopic beats, which stand out more.
    evidence -= std::max(0.0, unsteadiness - 0.085) / 0.01 * std::clamp((9 - prominence) / 3, 0.0, 1.0);
    if (evidence < 1) return Flaw::Unreadable;
    return evidence < 3 ? std::optional(Flaw::Movement) : std::nullopt;
}

} // namespace

Stretches judgeEcg(const Channel& ecg, std::span<const RPeak> peaks)
{
    std::vector<Outline> outlines;
    outlines.reserve(peaks.size());
    for (const RPeak& peak : peaks)
        outlines.emplace_back(ecg, peak.at - 0.14, peak.at + 0.22);
    const Series likeness = smoothed(likenessesOf(outlines));
    const Series prominence = smoothed(seriesOf(peaks, [](const RPeak& peak) { return peak.prominence; }));

    Verdicts verdicts(peaks.size());
    const Series heights = seriesOf(peaks, [](const RPeak& peak) { return peak.height; });
    const Series unsteadiness = unsteadinessOf(heights);
    for (std::size_t i = 0; i < peaks.size(); ++i)
        verdicts[i] = verdictOnQrs(likeness[i], prominence[i], unsteadiness[i]);
    markOpenLead(heights, verdicts);
    bridgeBursts(heights, verdicts);
    sinkIslands(verdicts, 3);
    return stretchesOf(ecg, seriesOf(peaks, [](const RPeak& peak) { return peak.at; }), verdicts);
}

Stretches judgePulse(const Channel& pulse, std::span<const PulseWave> waves)
{
    const Series times = seriesOf(waves, [](const PulseWave& wave) { return wave.foot; });
    const Series heights = seriesOf(waves, [](const PulseWave& wave) { return wave.height; });
    std::vector<Outline> outlines;
    outlines.reserve(waves.size());
    for (const PulseWave& wave : waves)
        outlines.emplace_back(pulse, wave.steepest - 0.25, wave.steepest + 0.55);
    const Series own = likenessesOf(outlines);
    const Series likeness = smoothed(own);
    const Series unsteadiness = unsteadinessOf(heights);
    const Series usualHeight = smoothed(heights, 2 * neighbours);

    Verdicts verdicts(waves.size());
    for (std::size_t i = 0; i < waves.size(); ++i) {
        if (likeness[i] < 0.93 || own[i] < 0.7 || heights[i] > 2.5 * usualHeight[i]) verdicts[i] = Flaw::Movement;
        if (likeness[i] < (unsteadiness[i] > 0.125 ? 0.96 : 0.8)) verdicts[i] = Flaw::Unreadable;
    }
    markOpenLead(heights, verdicts);
    bridgeBursts(heights, verdicts);
    sinkIslands(verdicts, 6);
    return stretchesOf(pulse, times, verdicts);
}

} // namespace sphygma::beats
