#pragma once

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/signal/series.h"

namespace sphygma::formats {

/// Resamples timestamped rows onto a uniform time grid.
class TimeBase {
public:
    /// `timestamps` has one time per row, or NaN where there is none, and `lines` has the rows' line numbers. The grid
    /// starts at `origin`, or at the first timestamp if that is less than one step later. The limit on samples that are
    /// filled into gaps is shared among the table's `columns`.
    static Result<TimeBase> fromTimestamps(SeriesView timestamps, std::span<const std::uint32_t> lines, Seconds origin,
                                           std::size_t columns = 1);

    Hertz rate() const { return 1 / m_step; }
    /// Takes one value per row. Evenly spaced values are returned unchanged, and others are interpolated linearly. Gaps
    /// in time become NaN.
    std::vector<float> resample(SeriesView values) const;

    // These are the names that the first release used.
    [[deprecated("Use fromTimestamps.")]] static Result<TimeBase>
    of(SeriesView timestamps, std::span<const std::uint32_t> lines, Seconds origin, std::size_t columns = 1)
    {
        return fromTimestamps(timestamps, lines, origin, columns);
    }
    [[deprecated("Use resample.")]] std::vector<float> evenSamples(SeriesView values) const { return resample(values); }

private:
    bool spreadRepeatedTimestamps();
    void chooseStep();

    std::vector<std::size_t> m_rows;
    Series m_times;
    Seconds m_step = 1;
    Seconds m_maxStep = 1;
    bool m_isUniform = false;
};

} // namespace sphygma::formats
