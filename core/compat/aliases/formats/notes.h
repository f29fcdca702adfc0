#pragma once

#include "core/formats/notes.h"

namespace sphygma::formats {

[[deprecated("Use formatNotes.")]] inline std::string notesOf(const Recording& recording)
{
    return formatNotes(recording);
}

[[deprecated("Use parseNotes.")]] inline void readNotes(std::string_view text, Recording& recording)
{
    parseNotes(text, recording);
}

} // namespace sphygma::formats
