#pragma once

#include "core/base/message.h"
#include "core/base/units.h"

#include <span>

namespace sphygma::formats {

/// Returns how many missing samples may be filled in for a recording with `sampleCount` real ones. A gap takes memory
/// but no space in the file, so without a limit one wrong number could exhaust the memory.
double maxMissingSamples(double sampleCount);

/// A gap-free part of a recording, timed by the file's own clock.
struct TimelineSegment {
    Seconds start = 0;
    Seconds duration = 0;
};

/// Places a recording's segments on a time axis that starts at 0, keeping the gaps between them. A segment that
/// overlaps the previous one is placed directly after it, and a gap that would take the total above `maxTotalGap` is
/// shortened. Both cases add a warning.
class Timeline {
public:
    Timeline(std::span<const TimelineSegment> segments, Seconds maxTotalGap, Warnings& warnings);

    Seconds segmentStart(std::size_t segment) const { return m_starts[segment]; }
    Seconds end() const { return m_end; }
    /// Converts a time on the file's clock to a time on this timeline.
    Seconds mapFromFileTime(Seconds fileTime) const;

    // These are the names that the first release used.
    [[deprecated("Use segmentStart.")]] Seconds startOf(std::size_t segment) const { return segmentStart(segment); }
    [[deprecated("Use mapFromFileTime.")]] Seconds placed(Seconds fileTime) const { return mapFromFileTime(fileTime); }

private:
    std::vector<Seconds> m_fileStarts;
    std::vector<Seconds> m_starts;
    Seconds m_end = 0;
};

} // namespace sphygma::formats
