#include "core/cuff/estimates.h"

#include <algorithm>

namespace sphygma::cuff {

static_assert(std::ranges::is_sorted(allEstimates, {}, &EstimateInfo::estimate) &&
                  allEstimates.size() == static_cast<std::size_t>(allEstimates.back().estimate) + 1,
              "allEstimates is indexed by Estimate");

std::optional<EstimateId> findEstimate(std::string_view name)
{
    const auto* info = std::ranges::find(allEstimates, name, &EstimateInfo::name);
    return info == allEstimates.end() ? std::nullopt : std::optional(info->estimate);
}

} // namespace sphygma::cuff
