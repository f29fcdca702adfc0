#pragma once

#include "core/formats/edf/edf_annotations.h"

namespace sphygma::formats {

using EdfRecordNotes [[deprecated("Use EdfRecordAnnotations.")]] = EdfRecordAnnotations;

[[deprecated("Use formatEdfAnnotation.")]] inline std::string edfListOf(const Annotation& annotation)
{
    return formatEdfAnnotation(annotation);
}

[[deprecated("Use formatGapMarker.")]] inline std::string gapMarkFor(std::size_t index, std::string_view label)
{
    return formatGapMarker(index, label);
}

[[deprecated("Use edfNotePrefix.")]] inline constexpr const auto& edfNoteStart = edfNotePrefix;

} // namespace sphygma::formats
