#pragma once

#include "core/beats/rhythm/rhythm.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// Adds the key `rhythm`, the findings as text, and the urgent ones as the first warnings.
void addRhythm(Report& report, const std::optional<beats::Rhythm>& rhythm);

} // namespace sphygma::cli
