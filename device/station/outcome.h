#pragma once

#include "core/cuff/analysis.h"
#include "device/control/plan.h"
#include "device/simulator/truth.h"
#include "device/station/tape.h"

#include <variant>

namespace sphygma::device {

struct RecordingPlan {
    Seconds duration = 0;
    /// If there is one, it gets the samples as they come.
    std::shared_ptr<Tape> tape = nullptr;
};

using Task = std::variant<ReadingPlan, RecordingPlan>;

/// What a task has left behind.
struct Outcome {
    /// Also after an abort, as far as it got.
    Recording recording;
    /// Why the task was cut short. There is then no analysis.
    std::optional<Error> abort;
    /// Of a reading that ran to its end: what `cuff` gives for the recording, with what the device adds.
    std::optional<cuff::Analysis> analysis;
    MmHg peak = 0;
    std::optional<simulator::Truth> truth;
    /// The device's, if it has one.
    std::string serial;
};

} // namespace sphygma::device
