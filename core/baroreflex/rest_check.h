#pragma once

#include "core/baroreflex/tachogram.h"

namespace sphygma::baroreflex {

/// Returns a sentence that says what shows that the patient was not at rest: a large change of the heart rate or of the
/// systolic pressure, as in a tilt or a Valsalva manoeuvre. Returns nothing if there is no such change.
std::optional<Message> findSignOfActivity(const Tachogram& beats);

} // namespace sphygma::baroreflex
