#pragma once

#include "app/records/readings/readings.h"
#include "app/records/service/equipment.h"
#include "device/station/outcome.h"

namespace sphygma::workflows {

/// `reading` with the numbers, the doubts and the profile of an analysis; or as a failed one, with the reason.
records::Reading withAnalysis(records::Reading reading, const cuff::Analysis& analysis);

/// What goes into the records after a measurement, which `circumstances` say whose it was and how it was taken.
/// None if the user stopped it, or it never began.
std::optional<records::NewReading> entryOf(const device::Outcome& outcome, records::Reading circumstances,
                                           const QString& address, const std::optional<cuff::Profile>& profile);

/// The reference of a simulated check for which none was named.
Message simulatorAsInstrument();

/// What goes into the records after service tests, which must have left a check.
records::StoredCheck checkOf(const device::Outcome& outcome, const QDateTime& at, const QString& instrument);

} // namespace sphygma::workflows
