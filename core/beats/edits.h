#pragma once

#include "core/beats/beat_kinds.h"
#include "core/beats/detection.h"

namespace sphygma::beats {

/// The marks that a user has added to or removed from one channel, identified by their times.
struct MarkEdits {
    Series added;
    Series removed;
    /// The corrections apply only to the channel with this name, or to any channel if it is empty.
    std::string channel;

    void add(Seconds at);
    /// Has the same effect as calling `add` for each time in turn, but is faster for many.
    void addAll(SeriesView times);
    /// Removes a mark, whether it was added manually or detected.
    void remove(Seconds at);
    bool operator==(const MarkEdits&) const = default;
};

/// The class that a user has given to the beat at one time.
struct BeatLabel {
    Seconds at = 0;
    BeatKind kind = BeatKind::Normal;

    bool operator==(const BeatLabel&) const = default;
};

/// A label belongs to a beat within this time, so that it survives a small move of the R peak or a change of lead.
inline constexpr Seconds labelToleranceSeconds = 0.09;

/// A user's manual corrections of R peaks, beat classes, pulse feet and excluded segments. They are applied on top of
/// the detection, and change neither it nor the recording.
struct BeatEdits {
    MarkEdits peaks;
    MarkEdits feet;
    std::vector<Segment> excluded;
    /// Sorted by time.
    std::vector<BeatLabel> labels = std::vector<BeatLabel>(0);

    /// Returns `named`, with its empty names replaced by those of the corrected channels.
    ChannelNames completeChannelNames(ChannelNames named) const;
    /// Gives a class to the beats at these times, which must be in ascending order.
    void relabel(SeriesView times, BeatKind kind);
    void exclude(Seconds from, Seconds to);
    /// Cancels any exclusion between `from` and `to`.
    void include(Seconds from, Seconds to);
    bool operator==(const BeatEdits&) const = default;

    // These are the names that the first release used.
    [[deprecated("Use completeChannelNames.")]] ChannelNames channelsOr(ChannelNames named) const
    {
        return completeChannelNames(std::move(named));
    }
};

/// Returns the time of the largest ECG deflection within `radiusSeconds` of `time`, for a beat that the user has
/// clicked.
Seconds snapToEcgPeak(const Channel& ecg, Seconds time, Seconds radiusSeconds);

/// Returns the foot of the upstroke near `time`, or `time` itself if there is none. The detection must have a pulse
/// channel.
Seconds snapToPulseFoot(const BeatDetection& detection, Seconds time);

std::optional<ChannelDetection<RPeak>> applyPeakEdits(const BeatDetection& detection, const BeatEdits& edits);
std::optional<ChannelDetection<PulseWave>> applyPulseEdits(const BeatDetection& detection, const BeatEdits& edits);

} // namespace sphygma::beats
