#pragma once

#include "core/baroreflex/assessment.h"
#include "tests/support/records_helpers.h"

#include <random>

namespace sphygma::baroreflex {

/// Returns a table whose RR, PAT and systolic columns each contain a respiratory wave, a slower wave and noise.
inline formats::BeatTable oscillatingBeatTable(std::uint32_t seed, int beats = 400, Milliseconds rrAmplitude = 25)
{
    std::seed_seq seeds{seed};
    std::mt19937 random(seeds);
    std::normal_distribution noise;
    formats::BeatTable table;
    for (int i = 0; i < beats; ++i) {
        const double wave = std::sin(1.3 * i) + 0.7 * std::sin(0.55 * i);
        table.intervalsMs.push_back(900 + rrAmplitude * wave + 5 * noise(random));
        table.transitMs.push_back(220 - 2 * wave + noise(random));
        table.systolic.push_back(120 + 3 * wave + noise(random));
    }
    return table;
}

inline BaroreflexAssessment assessBeatTable(formats::BeatTable table, const BaroreflexOptions& options = {})
{
    return test::orThrow(assess(BaroreflexInput::fromTable(std::move(table)), options));
}

} // namespace sphygma::baroreflex
