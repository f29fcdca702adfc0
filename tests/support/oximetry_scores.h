#pragma once

#include "core/signal/series.h"

#include <filesystem>

namespace sphygma::test {

/// Computes the ODI3 of a recorded night, with the same replay as the `trigger` command.
double computeOdi3(const std::filesystem::path& header);

/// The ODI3 of each night of `data/oximetry`.
struct OximetryScores {
    /// The nights with 15 or more minutes of apnoea per hour.
    Series patients;
    Series controls;
};

OximetryScores scoreOximetry(const std::filesystem::path& data);

/// Loads the number of scored respiratory events per hour for a night in `data/nights`.
double loadEventsPerHour(const std::filesystem::path& header);

} // namespace sphygma::test
