#pragma once

#include "core/baroreflex/acquisition_quality.h"

#include <utility>

namespace sphygma::baroreflex {

using Yield [[deprecated("Use AcquisitionQuality.")]] = AcquisitionQuality;

[[deprecated("Use assessAcquisitionQuality.")]] inline Result<AcquisitionQuality>
yieldOf(std::shared_ptr<const Recording> recording)
{
    return assessAcquisitionQuality(std::move(recording));
}

} // namespace sphygma::baroreflex
