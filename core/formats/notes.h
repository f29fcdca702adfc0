#pragma once

#include "core/signal/recording.h"

// What Sphygma says about a recording in the comment lines of its file.
namespace sphygma::formats {

std::string notesOf(const Recording& recording);
/// Looks at the start of a table, or at a header.
void readNotes(std::string_view text, Recording& recording);

} // namespace sphygma::formats
