#pragma once

#include "core/clinical/vitals.h"
#include "core/cuff/analysis.h"
#include "device/base/measurement_plan.h"
#include "device/procedures/service_plan.h"
#include "device/simulator/ground_truth.h"
#include "device/worker/recording_buffer.h"

#include <variant>

namespace sphygma::device {

/// The settings for recording all channels without using the cuff.
struct RecordingPlan {
    Seconds duration = 0;
    /// If set, this buffer receives the samples as they arrive.
    std::shared_ptr<RecordingBuffer> buffer = nullptr;
};

using DeviceTask = std::variant<MeasurementPlan, RecordingPlan, ServicePlan>;

/// The result of a measurement, recording or service check on a device.
struct TaskResult {
    /// The samples recorded, even if the task was aborted.
    Recording recording;
    /// The error that aborted the task. If it is set, there is no analysis.
    std::optional<Error> error;
    /// The analysis of a completed measurement. It equals the result of the `cuff` command for the recording, plus what
    /// the device knows about an error's cause.
    std::optional<cuff::CuffAnalysis> analysis;
    MmHg peak = 0;
    std::optional<simulator::GroundTruth> truth;
    /// The device's serial number, if it has one.
    std::string serial;
    /// The reading of an NIBP module, which takes the place of the analysis.
    std::optional<clinical::Vitals> moduleReading = std::nullopt;
    /// Whether the device is an NIBP module, even if it gave no reading.
    bool isFromModule = false;
    /// The results of the service tests, including those completed before an interruption.
    std::optional<service::CheckResults> check = std::nullopt;
    /// The device's key in the equipment register, and the sensor adjustment with which it measured.
    service::ServiceStatus serviceStatus = service::ServiceStatus();
};

} // namespace sphygma::device
