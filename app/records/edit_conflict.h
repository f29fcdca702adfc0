#pragma once

#include "app/records/store/row.h"

namespace sphygma::records {

/// Returns the fields of `edited` that differ from those that were `loaded`, so that an edit leaves other people's
/// changes alone. Throws if someone else has `stored` a different value in one of them. All three lists must have the
/// same columns in the same order.
Fields selectEditedFields(const Fields& loaded, const Fields& edited, const Fields& stored);

} // namespace sphygma::records
