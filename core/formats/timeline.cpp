#include "core/formats/timeline.h"

#include <algorithm>

namespace sphygma::formats {

double mostMissingBeside(double held)
{
    constexpr double alwaysAllowed = 16e6;
    constexpr double perSampleHeld = 20;
    constexpr double neverMore = 5e8;
    return std::min(alwaysAllowed + perSampleHeld * held, neverMore);
}

Timeline::Timeline(std::span<const Stretch> stretches, Seconds mostInGaps, Warnings& warnings)
{
    constexpr Seconds shortenedGap = 10;
    constexpr Seconds harmlessOverlap = 0.01;
    Seconds fileEnd = 0;
    bool shortened = false;
    bool overlapped = false;
    for (const Stretch& stretch : stretches) {
        Seconds gap = stretch.start - fileEnd;
        if (gap < -harmlessOverlap && !overlapped) {
            overlapped = true;
            warnings.push_back(Message::tr("The file's clock runs back at %1 s. What follows was put directly after, "
                                           "so later times are not the file's.")
                                   .arg(m_end, 1));
        }
        if (gap > mostInGaps + harmlessOverlap && !shortened) {
            shortened = true;
            warnings.push_back(Message::tr("The gap of %1 s at %2 s is too long to keep. It was shortened, so later "
                                           "times are not the file's.")
                                   .arg(gap)
                                   .arg(m_end, 1));
        }
        gap = gap > mostInGaps ? std::min(shortenedGap, mostInGaps / 2) : std::max(gap, 0.0);
        mostInGaps -= gap;
        m_fileStarts.push_back(stretch.start);
        m_starts.push_back(m_end + gap);
        m_end += gap + stretch.duration;
        fileEnd = stretch.start + stretch.duration;
    }
}

Seconds Timeline::placed(Seconds fileTime) const
{
    // Bisected by hand, because a clock that runs back leaves the starts unsorted.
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
