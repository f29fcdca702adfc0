#pragma once

#include "core/signal/recording.h"

// Recording metadata (origin, cuff and clocks) that Sphygma stores in the comment lines of a file.
namespace sphygma::formats {

std::string formatNotes(const Recording& recording);
/// Parses the comment lines at the start of a table or header, and sets the metadata of `recording`.
void parseNotes(std::string_view text, Recording& recording);

} // namespace sphygma::formats
