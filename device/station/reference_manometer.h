#pragma once

#include "device/station/station.h"

namespace sphygma::device {

/// A reference manometer whose values someone types in.
class TypedReference {
public:
    /// From any thread. Takes a decimal comma too, and refuses what is too far from the point's `target` to be meant.
    Result<void> enter(std::string text, MmHg target) const;
    void serve(ServicePlan& plan) const;

private:
    std::shared_ptr<std::atomic<MmHg>> m_value = std::make_shared<std::atomic<MmHg>>(missing);
};

/// Lets the plan read its reference from a second device, for as long as it or a copy lives. The pool must outlive
/// that.
Result<void> readReferenceFrom(JobPool& pool, const std::string& address, ServicePlan& plan);

/// Its true pressure serves as the reference, and nobody can be wearing its cuff.
bool isSimulator(std::string_view address);

} // namespace sphygma::device
