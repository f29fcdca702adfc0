#pragma once

#include "core/cuff/screening.h"

namespace sphygma::cuff {

[[deprecated("Use rejectOutlierPulses.")]] inline void markStrayPulses(PulseTrain& train)
{
    rejectOutlierPulses(train);
}

[[deprecated("Use computePulseCorrelation.")]] inline double likenessOf(const PulseTrain& train)
{
    return computePulseCorrelation(train);
}

[[deprecated("Use checkPulsesAreArterial.")]] inline Result<void> checkPulsesAreReal(const PulseTrain& train)
{
    return checkPulsesAreArterial(train);
}

} // namespace sphygma::cuff
