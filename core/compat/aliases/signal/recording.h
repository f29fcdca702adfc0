#pragma once

#include "core/signal/recording.h"

namespace sphygma {

using Clocks [[deprecated("Use ClockSharing.")]] = ClockSharing;

[[deprecated("Use separateClocksMessage.")]] inline Message whySeparateClocksFail()
{
    return separateClocksMessage();
}

using CuffNotes [[deprecated("Use CuffMetadata.")]] = CuffMetadata;

} // namespace sphygma
