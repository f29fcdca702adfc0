#pragma once

#include "core/cuff/analysis.h"

namespace sphygma::test {

struct Tremor {
    Hertz frequency = 0;
    /// Of the sinusoid, as a share of the largest pulse's height.
    Fraction amplitude = 0;
    double phase = 0;
    /// Whether its frequency sways by 5 % and its amplitude by 25 %, within some seconds.
    bool wanders = false;
};

/// The trace behind `clean`, with the tremor added, analysed anew.
cuff::CuffAnalysis analyseWithTremor(const cuff::CuffAnalysis& clean, const Tremor& tremor);

struct TremorTrial {
    std::size_t cleanGood = 0;
    std::size_t cleanFiltered = 0;
    std::size_t trials = 0;
    std::size_t good = 0;
    /// Good readings that lie more than 10 mmHg from that of the clean ramp.
    std::size_t moved = 0;
};

/// Seeded tremors of 1.5 to 6 Hz on each real ramp of the six rigs. Their size is 15 to 50 % of the largest pulse: in
/// half of them as amplitude, and in the others from peak to peak. A third of them wander.
TremorTrial runTremorTrial(const std::filesystem::path& data, std::size_t tremorsPerRamp);

} // namespace sphygma::test
