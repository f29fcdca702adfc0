#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma {

/// The agreement of readings with their reference values: bias, SD and mean absolute error. A statistic is absent if
/// there are too few differences for it.
struct Agreement {
    std::size_t count = 0;
    std::optional<MmHg> bias;
    std::optional<MmHg> standardDeviation;
    std::optional<MmHg> meanAbsoluteError;
};

/// Each of `differences` is a reading minus its reference.
Agreement computeAgreement(SeriesView differences);

} // namespace sphygma
