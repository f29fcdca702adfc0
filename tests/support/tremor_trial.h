#pragma once

#include "core/cuff/analysis.h"

namespace sphygma::test {

/// A sinusoidal tremor to add to the cuff pressure.
struct Tremor {
    Hertz frequency = 0;
    /// The amplitude of the sinusoid, as a fraction of the height of the largest pulse.
    Fraction amplitude = 0;
    double phase = 0;
    /// Whether the frequency is modulated by 5 % and the amplitude by 25 %, over several seconds.
    bool isModulated = false;
};

/// Adds the tremor to the pressure trace of `clean`, and analyses the result.
cuff::CuffAnalysis analyseWithTremor(const cuff::CuffAnalysis& clean, const Tremor& tremor);

/// Counts how often an added tremor changes a reading without lowering its confidence.
struct TremorTrial {
    std::size_t cleanGood = 0;
    std::size_t cleanFiltered = 0;
    std::size_t trials = 0;
    std::size_t good = 0;
    /// The number of good readings that differ by more than 10 mmHg from the reading without tremor.
    std::size_t shifted = 0;
};

/// Adds seeded tremors of 1.5 to 6 Hz to each real cuff recording of the six devices. Their size is 15 to 50 % of the
/// largest pulse, taken as the amplitude in half of them and as peak to peak in the rest. A third of them are
/// modulated.
TremorTrial runTremorTrial(const std::filesystem::path& data, std::size_t tremorsPerRamp);

} // namespace sphygma::test
