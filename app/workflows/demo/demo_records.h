#pragma once

#include "app/records/records.h"

namespace sphygma::workflows {

/// Fills an unused database with a few fictitious patients and months of simulated readings up to today, and marks it
/// as the demo. An existing demo database is left unchanged, and any other database is refused.
Result<void> populateDemoDatabase(records::Records& records);

} // namespace sphygma::workflows
