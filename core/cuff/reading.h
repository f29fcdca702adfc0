#pragma once

#include "core/base/message.h"
#include "core/clinical/pressures.h"
#include "core/cuff/rhythm.h"

namespace sphygma::cuff {

enum class Quality : std::uint8_t { Good, Doubtful };

struct Reading {
    PerPressure<MmHg> pressures;
    Rhythm rhythm;
    /// Why the reading should be repeated. A good one has none.
    Warnings doubts;

    Quality quality() const { return doubts.empty() ? Quality::Good : Quality::Doubtful; }
};

} // namespace sphygma::cuff
