#pragma once

#include "core/clinical/traits.h"
#include "core/signal/series.h"

#include <filesystem>

namespace sphygma::test {

struct HealthySubject {
    clinical::Demographics demographics;
    Series intervalsMs;
};

/// Reads `healthy/rr.csv`.
std::vector<HealthySubject> loadHealthySubjects(const std::filesystem::path& data);

} // namespace sphygma::test
