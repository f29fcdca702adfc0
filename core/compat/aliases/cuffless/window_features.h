#pragma once

#include "core/cuffless/window_features.h"

#include <utility>

namespace sphygma::cuffless {

using Glance [[deprecated("Use WindowFeatures.")]] = WindowFeatures;

[[deprecated("Use analysisWindowLength.")]] inline constexpr const auto& glanceLength = analysisWindowLength;

[[deprecated("Use analyseWindow.")]] inline Result<WindowFeatures> glanceAt(Recording recent, Seconds start,
                                                                            const CufflessOptions& options)
{
    return analyseWindow(std::move(recent), start, options);
}

} // namespace sphygma::cuffless
