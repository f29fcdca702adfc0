#pragma once

#include "core/beats/analysis.h"
#include "core/reflection/correction.h"

// Method 2 on a recording.
namespace sphygma::reflection {

/// What is not known is NaN.
struct Pulse {
    /// The index of its wave, and of its R peak.
    std::size_t wave = 0;
    std::optional<std::size_t> beat;
    Seconds foot = 0;
    Milliseconds length = 0;
    double q = 0;
    bool activated = false;
    Hertz cut = 0;
    /// From the R peak to PK's steepest rise, and from the T wave to the minimum that ends the pulse.
    Milliseconds systolicTransit = missing;
    Milliseconds diastolicTransit = missing;
    /// Half the lag of D behind PK.
    Milliseconds ecgFreeTransit = missing;
    /// At half the height.
    Milliseconds width = 0;
    /// The pulse's height where the reflected wave has risen, over its own.
    Fraction reflectionIndex = missing;
    /// The central pulse pressure over this one, if PK is its shape and the mean pressure is the same.
    Fraction centralShare = missing;
};

/// One beat, upright.
struct Picture {
    Hertz rate = 0;
    Series measured;
    Correction correction;
};

struct Reflections {
    /// Those that are sound from their foot to the next.
    std::vector<Pulse> pulses;
    /// PM, PK and D. The last two have gaps where no pulse was corrected.
    Recording channels;
    std::optional<Picture> last;
};

/// The channels take three times the memory of the pulse.
enum class Keep : std::uint8_t { Channels, Figures };

/// There must be a pulse channel.
Reflections reflectionsOf(const beats::Detection& detection, const beats::Analysis& analysis, const Rule& rule,
                          Keep keep = Keep::Channels);

} // namespace sphygma::reflection
