#pragma once

#include "core/cuff/cuff_features.h"

namespace sphygma::cuff {

using Evidence [[deprecated("Use CuffFeatures.")]] = CuffFeatures;

[[deprecated("Use extractFeatures.")]] inline Result<std::shared_ptr<const CuffFeatures>>
gatherEvidence(const Recording& recording, std::string_view channelName = {})
{
    return extractFeatures(recording, channelName);
}

using ReadOptions [[deprecated("Use LoadOptions.")]] = LoadOptions;

[[deprecated("Use loadFeatures.")]] inline Result<std::shared_ptr<const CuffFeatures>>
loadEvidence(const std::filesystem::path& file, const LoadOptions& options = {})
{
    return loadFeatures(file, options);
}

} // namespace sphygma::cuff
