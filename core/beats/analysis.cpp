#include "core/beats/analysis.h"

#include "core/beats/memo.h"
#include "core/jobs/parallel.h"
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

/// The time from an R peak within which its T wave is sought, if nothing disturbs that.
std::optional<Seconds> roomForTWave(std::span<const Beat> beats, std::size_t i, const Stretches& flaws)
{
    const Seconds next = i + 1 < beats.size() ? beats[i + 1].r - beats[i].r : beats[i].interval.value_or(1);
    return flaws.flawIn(beats[i].r, beats[i].r + std::min(next, 0.6)) ? std::nullopt : std::optional(next);
}

std::vector<Beat> beatsOf(const Channel& ecg, SeriesView peaks, const Stretches& flaws, const Analysis& before,
                          std::vector<Outline>& outlines)
{
    std::vector<Beat> beats(peaks.size());
    const auto known = before.memo ? std::span(before.beats) : std::span<const Beat>();
    // Each beat's place among those that are known, or their end.
    std::vector<std::size_t> places(peaks.size());
    for (std::size_t i = 0, place = 0; i < peaks.size(); ++i) {
        beats[i].r = peaks[i];
        beats[i].interval = intervalBefore(peaks, i, flaws);
        while (place < known.size() && known[place].r < peaks[i])
            ++place;
        places[i] = place < known.size() && known[place].r == peaks[i] ? place : known.size();
    }
    outlines.resize(peaks.size());
    inParallel(peaks.size(), beatsPerPiece, [&](std::size_t i) {
        const bool isKnown = places[i] < known.size();
        outlines[i] = isKnown ? before.memo->outlines[places[i]] : outlineOfQrs(ecg, peaks[i]);
        const auto room = roomForTWave(beats, i, flaws);
        if (isKnown && room == roomForTWave(known, places[i], before.ecgFlaws))
            beats[i].t = known[places[i]].t;
        else if (room)
            beats[i].t = tWaveAfter(ecg, peaks[i], *room);
    });
    const std::vector<BeatKind> kinds = kindsOf(outlines, peaks);
    for (std::size_t i = 0; i < peaks.size(); ++i)
        beats[i].kind = flaws.flawIn(peaks[i], peaks[i]) >= Flaw::Movement ? BeatKind::Doubtful : kinds[i];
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
    std::vector<BeatSeries> sways;
    for (BeatSeries* series : {&intervals, &rHeights, &pulseHeights, &troughs})
        sways.push_back(std::move(*series));
    return sways;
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

void addArrivals(Analysis& analysis, SeriesView peaks, SeriesView feet, const Pairing& pairing, Clocks clocks)
{
    if (clocks == Clocks::Separate) {
        analysis.warnings.push_back(whySeparateClocksFail());
        return;
    }
    constexpr Fraction leastPaired = 0.5;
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
    Analysis analysis = reanalyse(detection, edits);
    analysis.memo.reset();
    return analysis;
}

Analysis reanalyse(const Detection& detection, const Edits& edits, const Analysis& before)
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
    const auto memo = std::make_shared<Memo>();
    analysis.memo = memo;
    Pairing pairing;
    const Clocks clocks = detection.recording->clocks;
    together(
        [&] {
            // Too few to use are still shown to whoever is putting them in.
            if (ecgUsable || !edits.peaks.added.empty())
                analysis.beats = beatsOf(channels[ecg.channel], peaks, ecg.flaws, before, memo->outlines);
        },
        [&] {
            if (ecgUsable && pulseUsable && clocks == Clocks::Shared) pairing = pairPulses(peaks, feet);
        });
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
    if (ecgUsable && pulseUsable) addArrivals(analysis, peaks, feet, pairing, clocks);
    memo->sways = swaysOf(analysis, ecg.marks);
    memo->breathing = before.memo ? breathingWindowsOf(memo->sways, before.memo->sways, before.memo->breathing)
                                  : breathingWindowsOf(memo->sways);
    analysis.rates = Rates{60 / mean(ecgUsable ? peakIntervals : footIntervals), breathingRateIn(memo->breathing)};
    return analysis;
}

} // namespace sphygma::beats
