#pragma once

#include "core/cuffless/course.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

Json jsonOf(const std::optional<cuffless::PressureRhythm>& rhythm);

/// A calibration that does not fit is its `failure`.
Report reflectionOf(const cuffless::Observation& seen, const cuffless::Setting& setting, cuffless::Options options,
                    Detail detail = Detail::EachBeat);

Report cufflessOf(const cuffless::Observation& seen, const cuffless::Course& course, const cuffless::Setting& setting,
                  const cuffless::Options& options, Detail detail = Detail::EachBeat);

} // namespace sphygma::cli
