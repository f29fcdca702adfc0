#pragma once

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/signal/series.h"

namespace sphygma::formats {

/// Turns samples with time stamps into evenly spaced ones.
class TimeBase {
public:
    /// `stamps` has one time for each row, NaN where there is none; `lines` has the rows' line numbers.
    /// The even samples start at `origin`, or at the first stamp if that is less than a step away.
    /// The `columns` of the table share what may be filled into its holes.
    static Result<TimeBase> of(SeriesView stamps, std::span<const std::uint32_t> lines, Seconds origin,
                               std::size_t columns = 1);

    Hertz rate() const { return 1 / m_step; }
    /// One value for each row goes in. Evenly stamped values come out unchanged, others interpolated.
    /// A hole in time comes out as NaN.
    std::vector<float> evenSamples(SeriesView values) const;

private:
    bool spreadRepeatedStamps();
    void chooseStep();

    std::vector<std::size_t> m_rows;
    Series m_times;
    Seconds m_step = 1;
    Seconds m_longestStep = 1;
    bool m_even = false;
};

} // namespace sphygma::formats
