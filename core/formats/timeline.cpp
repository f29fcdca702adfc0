#include "core/formats/timeline.h"

#include <algorithm>

namespace sphygma::formats {

double maxMissingSamples(double sampleCount)
{
    constexpr double alwaysAllowed = 16e6;
    constexpr double perRealSample = 20;
    constexpr double absoluteLimit = 5e8;
    return std::min(alwaysAllowed + perRealSample * sampleCount, absoluteLimit);
}

Timeline::Timeline(std::span<const TimelineSegment> segments, Seconds maxTotalGap, Warnings& warnings)
{
    constexpr Seconds shortenedGap = 10;
    constexpr Seconds harmlessOverlap = 0.01;
    Seconds fileEnd = 0;
    bool shortened = false;
    bool overlapped = false;
    for (const TimelineSegment& segment : segments) {
        Seconds gap = segment.start - fileEnd;
        if (gap < -harmlessOverlap && !overlapped) {
            overlapped = true;
            warnings.push_back(Message::tr("The file's timestamps jump backwards at %1 s. The remaining data was "
                                           "appended directly, so later times differ from those in the file.")
                                   .arg(m_end, 1));
        }
        if (gap > maxTotalGap + harmlessOverlap && !shortened) {
            shortened = true;
            warnings.push_back(Message::tr("The gap of %1 s at %2 s is too long and was shortened, so later times "
                                           "differ from those in the file.")
                                   .arg(gap)
                                   .arg(m_end, 1));
        }
        gap = gap > maxTotalGap ? std::min(shortenedGap, maxTotalGap / 2) : std::max(gap, 0.0);
        maxTotalGap -= gap;
        m_fileStarts.push_back(segment.start);
        m_starts.push_back(m_end + gap);
        m_end += gap + segment.duration;
        fileEnd = segment.start + segment.duration;
    }
}

Seconds Timeline::mapFromFileTime(Seconds fileTime) const
{
    // This binary search is written out because a clock that jumps backwards leaves the start times unsorted, which the
    // standard algorithms do not allow.
    std::size_t low = 0;
    for (std::size_t high = m_fileStarts.size(); high - low > 1;) {
        const std::size_t middle = (low + high) / 2;
        (m_fileStarts[middle] <= fileTime ? low : high) = middle;
    }
    if (m_starts.empty() || fileTime < m_fileStarts[low]) return fileTime;
    const Seconds time = m_starts[low] + (fileTime - m_fileStarts[low]);
    return low + 1 < m_starts.size() ? std::min(time, m_starts[low + 1]) : time;
}

} // namespace sphygma::formats
