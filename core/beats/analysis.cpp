#include "core/beats/analysis.h"

#include "core/beats/breathing.h"
#include "core/signal/statistics.h"

#include <fmt/core.h>

#include <algorithm>

namespace sphygma::beats {
namespace {

/// Fewer intervals give no rate.
constexpr std::size_t leastIntervals = 3;

std::optional<Seconds> intervalBefore(SeriesView times, std::size_t i, const Stretches& flaws)
{
    if (i == 0 || hidesBeats(flaws.flawIn(times[i - 1], times[i]).value_or(Flaw::Clipping))) return std::nullopt;
    return times[i] - times[i - 1];
}

Series intervalsOf(SeriesView times, const Stretches& flaws)
{
    Series intervals;
    for (std::size_t i = 0; i < times.size(); ++i)
        if (const auto interval = intervalBefore(times, i, flaws)) intervals.push_back(*interval);
    return intervals;
}

/// A burst of movement has upstrokes of its own, so only the pulses between such count, if there are enough.
Series steadyIntervalsOf(SeriesView feet, const Stretches& flaws)
{
    Series intervals;
    for (std::size_t i = 1; i < feet.size(); ++i)
        if (flaws.flawIn(feet[i - 1], feet[i]) < Flaw::Movement) intervals.push_back(feet[i] - feet[i - 1]);
    return intervals.size() >= leastIntervals ? intervals : intervalsOf(feet, flaws);
}

std::vector<Beat> beatsOf(const Channel& ecg, SeriesView peaks, const Stretches& flaws)
{
    const std::vector<BeatKind> kinds = kindsOf(ecg, peaks);
    std::vector<Beat> beats(peaks.size());
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        Beat& beat = beats[i];
        beat.r = peaks[i];
        beat.kind = flaws.flawIn(beat.r, beat.r) >= Flaw::Movement ? BeatKind::Doubtful : kinds[i];
        beat.interval = intervalBefore(peaks, i, flaws);
        const Seconds next = i + 1 < peaks.size() ? peaks[i + 1] - beat.r : beat.interval.value_or(1);
        if (!flaws.flawIn(beat.r, beat.r + std::min(next, 0.6))) beat.t = tWaveAfter(ecg, beat.r, next);
    }
    return beats;
}

/// Of the beats and pulses that nothing disturbs.
std::vector<BeatSeries> swaysOf(const Analysis& analysis, std::span<const RPeak> peaks)
{
    BeatSeries intervals;
    BeatSeries rHeights;
    BeatSeries pulseHeights;
    BeatSeries troughs;
    for (std::size_t i = 1; i < analysis.beats.size(); ++i) {
        const Beat& beat = analysis.beats[i];
        if (beat.kind != BeatKind::Normal || analysis.beats[i - 1].kind != BeatKind::Normal || !beat.interval) continue;
        intervals.add(beat.r, *beat.interval);
        if (peaks[i].height > 0 && !analysis.ecgFlaws.flawIn(beat.r, beat.r)) rHeights.add(beat.r, peaks[i].height);
    }
    for (std::size_t i = 1; i < analysis.pulses.size(); ++i) {
        const PulseWave& wave = analysis.pulses[i];
        const PulseWave& before = analysis.pulses[i - 1];
        if (wave.height <= 0 || analysis.pulseFlaws.flawIn(before.foot, wave.peak)) continue;
        pulseHeights.add(wave.foot, wave.height);
        troughs.add(wave.foot, wave.trough - analysis.pulses.front().trough);
        if (analysis.beats.empty()) intervals.add(wave.foot, wave.steepest - before.steepest);
    }
    return {intervals, rHeights, pulseHeights, troughs};
}

void warnOfFlaws(const Channel& channel, const Stretches& flaws, bool usable, Warnings& warnings)
{
    const Seconds hidden = flaws.lengthFrom(Flaw::Unreadable) - flaws.lengthFrom(Flaw::Excluded);
    if (!usable)
        warnings.push_back(Message::tr("\"%1\" has no usable beats.").arg(channel.name));
    else if (hidden >= 1)
        warnings.push_back(Message::tr("In %1 s of \"%2\" no beats can be told.").arg(hidden).arg(channel.name));
}

void warnOfDelay(Analysis& analysis)
{
    constexpr std::size_t mostNamed = 5;
    for (const DelayJump& jump : std::span(analysis.jumps).first(std::min(mostNamed, analysis.jumps.size())))
        analysis.warnings.push_back(
            Message::tr(
                "At %1 s the pulse's delay jumps from %2 to %3 ms. Arrival times before and after cannot be compared.")
                .arg(jump.at)
                .arg(1000 * jump.from)
                .arg(1000 * jump.to));
    if (analysis.jumps.size() > mostNamed)
        analysis.warnings.push_back(Message::tr("The delay jumps %1 times in all.").arg(analysis.jumps.size()));
}

void addArrivals(Analysis& analysis, SeriesView peaks, SeriesView feet, Clocks clocks)
{
    if (clocks == Clocks::Separate) {
        analysis.warnings.push_back(whySeparateClocksFail());
        return;
    }
    constexpr Fraction leastPaired = 0.5;
    const Pairing pairing = pairPulses(peaks, feet);
    const auto couldPair =
        std::ranges::count_if(peaks, [&analysis](Seconds r) { return !analysis.pulseFlaws.flawIn(r, r + 1); });
    const auto paired = std::ranges::count_if(pairing.pulses, [](const auto& pulse) { return pulse.has_value(); });
    if (!pairing.delay ||
        static_cast<double>(paired) < leastPaired * static_cast<double>(std::min(couldPair, std::ssize(feet)))) {
        analysis.warnings.push_back(
            Message::tr("The pulses do not follow the R peaks, so there are no arrival times."));
        return;
    }
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const auto pulse = pairing.pulses[i];
        if (!pulse || analysis.pulseFlaws.flawIn(feet[*pulse], feet[*pulse]) >= Flaw::Movement) continue;
        analysis.beats[i].pulse = pulse;
        analysis.beats[i].arrival = feet[*pulse] - peaks[i];
    }
    analysis.delay = pairing.delay;
    analysis.jumps = pairing.jumps;
    warnOfDelay(analysis);
}

} // namespace

Analysis analyse(const Detection& detection, const Edits& edits)
{
    const std::vector<Channel>& channels = detection.recording->channels;
    auto ecg = editedPeaksOf(detection, edits).value_or(Found<RPeak>());
    auto pulse = editedPulsesOf(detection, edits).value_or(Found<PulseWave>());
    const Series peaks = seriesOf(ecg.marks, [](const RPeak& peak) { return peak.at; });
    const Series feet = seriesOf(pulse.marks, [](const PulseWave& wave) { return wave.foot; });
    const Series peakIntervals = intervalsOf(peaks, ecg.flaws);
    const Series footIntervals = steadyIntervalsOf(feet, pulse.flaws);
    const bool ecgUsable = peakIntervals.size() >= leastIntervals;
    const bool pulseUsable = footIntervals.size() >= leastIntervals;

    Analysis analysis;
    analysis.warnings = detection.warnings;
    // Too few to use are still shown to whoever is putting them in.
    if (ecgUsable || !edits.peaks.added.empty()) analysis.beats = beatsOf(channels[ecg.channel], peaks, ecg.flaws);
    if (pulseUsable || !edits.feet.added.empty()) analysis.pulses = std::move(pulse.marks);
    analysis.ecgFlaws = std::move(ecg.flaws);
    analysis.pulseFlaws = std::move(pulse.flaws);
    if (!ecgUsable && !pulseUsable) {
        analysis.rates = fail(ErrorKind::NoBeats, Message::tr("There are no usable beats: the signal is flat, noise, "
                                                              "or too short. Check the electrodes and the sensor."));
        return analysis;
    }

    if (detection.ecg) warnOfFlaws(channels[ecg.channel], analysis.ecgFlaws, ecgUsable, analysis.warnings);
    if (detection.pulse) warnOfFlaws(channels[pulse.channel], analysis.pulseFlaws, pulseUsable, analysis.warnings);
    if (ecgUsable && pulseUsable) addArrivals(analysis, peaks, feet, detection.recording->clocks);
    analysis.rates =
        Rates{60 / mean(ecgUsable ? peakIntervals : footIntervals), breathingRateOf(swaysOf(analysis, ecg.marks))};
    return analysis;
}

} // namespace sphygma::beats
