#pragma once

#include "core/cuff/analysis.h"

namespace sphygma::cuff {

using Analysis [[deprecated("Use CuffAnalysis.")]] = CuffAnalysis;

[[deprecated("Use isUnderinflated.")]] inline bool topWasTooLow(const CuffAnalysis& analysis)
{
    return isUnderinflated(analysis);
}

[[deprecated("Use collectRemarks.")]] inline Warnings remarksOf(const CuffAnalysis& analysis)
{
    return collectRemarks(analysis);
}

} // namespace sphygma::cuff
