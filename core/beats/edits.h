#pragma once

#include "core/beats/detection.h"

namespace sphygma::beats {

/// Corrections to the marks of one channel, by their times.
struct MarkEdits {
    Series added;
    Series removed;
    /// They hold for the channel of this name only; if it is empty, for any.
    std::string channel;

    void add(Seconds at);
    /// The same for each in turn, but quick for many.
    void addAll(SeriesView times);
    /// One that was added, or one that was found.
    void remove(Seconds at);
    bool operator==(const MarkEdits&) const = default;
};

/// What a person has corrected. It is laid over the detection, and changes neither that nor the recording.
struct Edits {
    MarkEdits peaks;
    MarkEdits feet;
    std::vector<Stretch> excluded;

    /// Where `named` leaves the choice open, the channels that were corrected.
    ChannelNames channelsOr(ChannelNames named) const;
    void exclude(Seconds from, Seconds to);
    /// Takes back what is excluded between the two.
    void include(Seconds from, Seconds to);
    bool operator==(const Edits&) const = default;
};

/// The tallest tip of the ECG within `reach`, for a beat that someone has pointed at.
Seconds tipNear(const Channel& ecg, Seconds time, Seconds reach);

/// The foot of the upstroke there, or else `time` itself. There must be a pulse channel.
Seconds footNear(const Detection& detection, Seconds time);

std::optional<Found<RPeak>> editedPeaksOf(const Detection& detection, const Edits& edits);
std::optional<Found<PulseWave>> editedPulsesOf(const Detection& detection, const Edits& edits);

} // namespace sphygma::beats
