#pragma once

#include "app/records/records.h"

namespace sphygma::workflows {

/// Gives a database that has never been used a few made-up patients, with months of simulated readings up to today,
/// and marks it as the demo. It leaves the demo as it is, and refuses any other database.
Result<void> fillDemo(records::Records& records);

} // namespace sphygma::workflows
