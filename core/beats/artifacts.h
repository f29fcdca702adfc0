#pragma once

#include "core/signal/recording.h"

#include <span>

namespace sphygma::beats {

/// The kinds of artefact in a segment of a signal, in order of increasing severity.
enum class Artifact : std::uint8_t {
    /// The beats are kept, but their amplitudes are not used.
    Clipping,
    /// The beats are kept, but none is classified as normal.
    Movement,
    // Segments of the following kinds have no beats.
    Unreadable,
    LeadOff,
    Gap,
    Excluded,
};

constexpr auto namesOf(Artifact /*tag*/)
{
    return std::array{"clipping", "movement", "unreadable", "lead-off", "gap", "excluded"};
}

constexpr bool hidesBeats(Artifact artifact)
{
    return artifact >= Artifact::Unreadable;
}

/// A time range of a signal that is affected by one kind of artefact.
struct Segment {
    Seconds from = 0;
    Seconds to = 0;
    Artifact flaw = Artifact::Excluded;

    bool operator==(const Segment&) const = default;
};

/// The artefact segments of one signal, sorted by time. They do not overlap: where two would, the more severe artefact
/// applies.
class ArtifactSegments {
public:
    ArtifactSegments() = default;
    explicit ArtifactSegments(std::span<const Segment> segments);

    const std::vector<Segment>& all() const { return m_segments; }
    /// Returns the most severe artefact between the two times, if there is any.
    std::optional<Artifact> worstArtifactIn(Seconds from, Seconds to) const;
    bool hidesBeatAt(Seconds time) const;
    /// Returns the total duration of the segments whose artefact is `minSeverity` or worse.
    Seconds totalDuration(Artifact minSeverity) const;

    // These are the names that the first release used.
    [[deprecated("Use worstArtifactIn.")]] std::optional<Artifact> flawIn(Seconds from, Seconds to) const
    {
        return worstArtifactIn(from, to);
    }
    [[deprecated("Use hidesBeatAt.")]] bool hideBeatAt(Seconds time) const { return hidesBeatAt(time); }
    [[deprecated("Use totalDuration.")]] Seconds lengthFrom(Artifact minSeverity) const
    {
        return totalDuration(minSeverity);
    }

private:
    std::vector<Segment> m_segments;
};

/// Finds the artefacts that show without beat detection: gaps, a flat line, and clipping at the signal's maximum or
/// minimum.
std::vector<Segment> findSampleArtifacts(const Channel& channel);

} // namespace sphygma::beats
