#include "core/api/cuff.h"

namespace sphygma {

Result<cuff::CuffAnalysis> analyseCuffFile(const std::filesystem::path& file, const cuff::LoadOptions& options,
                                           const std::optional<cuff::Profile>& profile)
{
    return catchAsError([&]() -> Result<cuff::CuffAnalysis> {
        const auto features = cuff::loadFeatures(file, options);
        if (!features) return std::unexpected(features.error());
        return cuff::analyse(*features, profile);
    });
}

} // namespace sphygma
