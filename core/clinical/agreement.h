#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma {

/// How readings differ from their reference values. A figure that too few differences cannot give is absent.
struct Agreement {
    std::size_t count = 0;
    std::optional<MmHg> bias;
    std::optional<MmHg> standardDeviation;
    std::optional<MmHg> meanAbsoluteError;
};

/// `differences` are reading minus reference.
Agreement agreementOf(SeriesView differences);

} // namespace sphygma
