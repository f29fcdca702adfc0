#pragma once

#include "core/base/message.h"
#include "core/clinical/pressures.h"
#include "core/cuff/rhythm.h"

namespace sphygma::cuff {

enum class ReadingQuality : std::uint8_t {
    Good = 0,
    LowConfidence = 1,
    Doubtful [[deprecated("Use LowConfidence.")]] = LowConfidence,
};

/// The result of a cuff measurement: the three pressures, the pulse rhythm, and any reasons for low confidence.
struct CuffReading {
    PerPressure<MmHg> pressures;
    PulseRhythm rhythm;
    /// The reasons for low confidence, for which the reading should be repeated. Empty for a good reading.
    Warnings doubts;

    ReadingQuality quality() const { return doubts.empty() ? ReadingQuality::Good : ReadingQuality::LowConfidence; }
};

} // namespace sphygma::cuff
