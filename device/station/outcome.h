#pragma once

#include "core/clinical/vitals.h"
#include "core/cuff/analysis.h"
#include "device/base/plan.h"
#include "device/procedures/service_plan.h"
#include "device/simulator/truth.h"
#include "device/station/tape.h"

#include <variant>

namespace sphygma::device {

struct RecordingPlan {
    Seconds duration = 0;
    /// If there is one, it gets the samples as they come.
    std::shared_ptr<Tape> tape = nullptr;
};

using Task = std::variant<ReadingPlan, RecordingPlan, ServicePlan>;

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
    /// In place of the analysis, from a module that computes for itself.
    std::optional<clinical::Vitals> moduleReading = std::nullopt;
    /// It was such a module, whether it gave a reading or not.
    bool byModule = false;
    /// Of service tests, also as far as they got.
    std::optional<service::Check> check = std::nullopt;
    /// The device's name in the register, and the adjustment under which it measured.
    service::Standing standing = service::Standing();
};

} // namespace sphygma::device
