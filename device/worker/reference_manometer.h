#pragma once

#include "device/worker/device_worker.h"

namespace sphygma::device {

/// Passes manually entered values of a reference manometer to a running service check.
class ManualReference {
public:
    /// Submits a value, from any thread. It accepts a decimal comma, and rejects a value that is implausibly far from
    /// `target`.
    Result<void> enter(std::string text, MmHg target) const;
    void attachTo(ServicePlan& plan) const;

private:
    std::shared_ptr<std::atomic<MmHg>> m_value = std::make_shared<std::atomic<MmHg>>(missing);
};

/// Makes the plan read its reference pressure from a second device, which stays connected as long as the plan or a copy
/// of it exists. The pool must outlive them.
Result<void> readReferenceFrom(JobPool& pool, const std::string& address, ServicePlan& plan);

/// Returns whether the address names the simulator, whose true pressure serves as the reference and whose cuff nobody
/// can be wearing.
bool isSimulator(std::string_view address);

} // namespace sphygma::device
