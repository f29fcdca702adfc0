#pragma once

// What a technician types while the service tests run.

#include "device/procedures/procedure.h"
#include "device/station/reference_manometer.h"

namespace sphygma::cli {

/// False if there is no terminal to ask.
bool confirmOnTerminal(const std::string& question);

/// Takes the reference manometer's values from standard input, a line for each point.
class TypedManometer {
public:
    void serve(device::ServicePlan& plan) const { m_reference.serve(plan); }
    /// Never blocks. Gives false once a value is wanted that cannot come any more.
    bool follow(const device::Progress& progress);
    bool ranOut() const { return m_ranOut; }

private:
    std::optional<std::string> takeLine();

    device::TypedReference m_reference;
    std::string m_line;
    /// The number of the point that is asked for, and whether it has its value.
    std::optional<std::size_t> m_point;
    bool m_answered = false;
    bool m_ranOut = false;
};

} // namespace sphygma::cli
