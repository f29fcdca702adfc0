#pragma once

#include "app/records/readings/readings.h"
#include "app/records/service/equipment.h"
#include "device/worker/device_task.h"

namespace sphygma::workflows {

/// Returns `reading` with the values, warnings and profile of an analysis or, if the analysis failed, with the reason.
records::Reading withAnalysis(records::Reading reading, const cuff::CuffAnalysis& analysis);

/// Converts a measurement's result to the reading to be stored. `circumstances` gives the patient and how the reading
/// was taken. Returns nothing if the user stopped the measurement or it never began.
std::optional<records::NewReading> toNewReading(const device::TaskResult& result, records::Reading circumstances,
                                                const QString& address, const std::optional<cuff::Profile>& profile);

/// Returns the name of the reference instrument for a simulated check in which none was named.
Message simulatorInstrumentName();

/// Converts the result of service tests to the check to be stored. The result must contain a check.
records::StoredCheck toStoredCheck(const device::TaskResult& result, const QDateTime& at, const QString& instrument);

} // namespace sphygma::workflows
