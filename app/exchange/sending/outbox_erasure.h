#pragma once

#include "app/records/records.h"

namespace sphygma::exchange {

/// Makes sure that erasing the patient leaves no receiver with a value that is known to be wrong. It queues the
/// withdrawals that are still needed, and detaches them from the rows that the erasure removes. Returns how many of
/// them remain. Must be called inside the erasing transaction.
std::size_t prepareOutboxForErasure(records::AuditedTransaction& transaction, records::PatientKey patient);

} // namespace sphygma::exchange
