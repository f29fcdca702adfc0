#pragma once

#include "core/signal/series.h"

#include <filesystem>

namespace sphygma::test {

/// The ODI3 of a recorded night, through the same replay as `trigger`.
double computeOdi3(const std::filesystem::path& header);

/// The ODI3 of each night of `data/oximetry`.
struct OximetryScores {
    /// Those with 15 or more apnoea minutes an hour.
    Series patients;
    Series controls;
};

OximetryScores scoreOximetry(const std::filesystem::path& data);

/// The scored breathing events an hour of a night of `data/nights`.
double loadEventsPerHour(const std::filesystem::path& header);

} // namespace sphygma::test
