#pragma once

#include "core/beats/beat.h"

namespace sphygma::beats {

// The findings about the heart rhythm. All of them are automatic, and need a physician's confirmation.

/// A shorter RR interval is not reported as a pause.
inline constexpr Seconds minPauseSeconds = 2;
/// A pause of this length is highlighted, and raises an alarm in the live monitor.
inline constexpr Seconds longPauseSeconds = 3;
/// A longer time without beats is a pause only if both the ECG and the pulse wave show it.
inline constexpr Seconds maxUnconfirmedPauseSeconds = 90;
/// A longer time is never taken for a pause.
inline constexpr Seconds maxAsystoleSeconds = 600;

/// A period from one time to another, such as a pause from R peak to R peak.
struct Episode {
    Seconds from = 0;
    Seconds to = 0;

    Seconds duration() const { return to - from; }
    bool operator==(const Episode&) const = default;
};

/// Three or more consecutive ectopic beats of one class.
struct EctopicRun {
    /// From the first of the beats to the last.
    Episode time;
    std::size_t beats = 0;

    PerMinute rate() const { return 60 * toDouble(beats - 1) / time.duration(); }
    bool isTachycardia() const { return rate() > 100; }
    bool isSustained() const { return time.duration() >= 30; }
    bool operator==(const EctopicRun&) const = default;
};

/// The ectopic beats of one class.
struct Ectopy {
    std::size_t count = 0;
    std::vector<Episode> couplets;
    std::vector<EctopicRun> runs;
    /// The periods in which every second or every third beat is ectopic, at least three times running.
    std::vector<Episode> bigeminy;
    std::vector<Episode> trigeminy;

    /// Returns the run with the most beats. There must be one.
    const EctopicRun& longestRun() const;
    std::optional<EctopicRun> longestTachycardia() const;
    bool operator==(const Ectopy&) const = default;
};

/// The mean heart rate over about ten seconds.
struct HeartRateAt {
    Episode time;
    PerMinute rate = 0;

    bool operator==(const HeartRateAt&) const = default;
};

/// The rhythm of a recording or of a series of RR intervals.
struct Rhythm {
    std::size_t beatCount = 0;
    std::size_t unclassifiedCount = 0;
    /// The sum of the known RR intervals. Nothing is known about the rest of the recording.
    Seconds analysedDuration = 0;
    PerMinute meanRate = 0;
    /// Both are empty if no ten seconds are free of artefacts.
    std::optional<HeartRateAt> slowest;
    std::optional<HeartRateAt> fastest;
    /// The last pause ends with the recording if the heart had not beaten again by then.
    std::vector<Episode> pauses;
    std::vector<Episode> fibrillation;
    /// The share of the analysed time in atrial fibrillation. Empty if there are too few beats to recognise it.
    std::optional<Percent> fibrillationBurden;
    /// Both are empty for a series of intervals, which has no waveforms to classify.
    std::optional<Ectopy> supraventricular;
    std::optional<Ectopy> ventricular;

    /// Returns the share of all beats.
    Percent burdenPercent(const Ectopy& ectopy) const { return 100 * toDouble(ectopy.count) / toDouble(beatCount); }
    /// There must be a pause.
    const Episode& longestPause() const;
    std::size_t longPauseCount() const;
    bool isFromEcg() const { return ventricular.has_value(); }
    bool operator==(const Rhythm&) const = default;
};

/// Returns a sentence for each finding that must not be overlooked: long pauses, ventricular tachycardia, atrial
/// fibrillation, sustained supraventricular tachycardia and extreme heart rates.
Warnings listUrgentFindings(const Rhythm& rhythm);

/// Summarises classified beats, whose known intervals of `minPauseSeconds` or more must all be pauses.
Rhythm summariseRhythm(std::span<const Beat> beats, std::vector<Episode> fibrillation);

/// Does the same without an ECG. Each interval starts at the time with the same index, and is NaN if it is unknown. A
/// pause cannot be told from missed beats here.
Rhythm summariseIntervals(SeriesView times, SeriesView intervalsMs);

} // namespace sphygma::beats
