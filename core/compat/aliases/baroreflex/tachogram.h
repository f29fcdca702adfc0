#pragma once

#include "core/baroreflex/tachogram.h"

namespace sphygma::baroreflex {

using Omission [[deprecated("Use IntervalExclusion.")]] = IntervalExclusion;

using Run [[deprecated("Use BeatRange.")]] = BeatRange;

template <typename Test>
[[deprecated("Use findRuns.")]] std::vector<BeatRange> runsWhere(std::size_t count, const Test& predicate)
{
    return findRuns(count, predicate);
}

[[deprecated("Use makeTachogram.")]] inline Tachogram tachogramOf(const AlignedBeats& aligned)
{
    return makeTachogram(aligned);
}

[[deprecated("Use makeTachogram.")]] inline Tachogram tachogramOf(const formats::BeatTable& table)
{
    return makeTachogram(table);
}

[[deprecated("Use makeTachogram.")]] inline Tachogram tachogramOf(const beats::BeatAnalysis& analysis,
                                                                  PulseFiducial point)
{
    return makeTachogram(analysis, point);
}

[[deprecated("Use extractSystolicPressures.")]] inline Series systolicOf(const beats::BeatAnalysis& line,
                                                                         const Channel& pressure, double mmHgPerUnit)
{
    return extractSystolicPressures(line, pressure, mmHgPerUnit);
}

} // namespace sphygma::baroreflex
