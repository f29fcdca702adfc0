#pragma once

#include "core/signal/recording.h"

// The time-stamped annotation lists (TALs) of EDF+, which Sphygma also uses to store gaps and notes.
namespace sphygma::formats {

/// The annotations in one EDF+ data record. `damaged` is set if a list could not be parsed.
struct EdfRecordAnnotations {
    /// The record's start time, if its first list is a time-keeping annotation.
    std::optional<Seconds> start;
    std::vector<Annotation> annotations;
    bool damaged = false;
};

/// Parses the bytes of an annotation signal in one data record.
EdfRecordAnnotations parseEdfAnnotations(std::string_view bytes);

/// Formats an annotation as a TAL. With an empty text, the result is a record's time-keeping annotation.
std::string formatEdfAnnotation(const Annotation& annotation);

/// Returns the annotation text that marks a gap in one signal. `index` is zero-based.
std::string formatGapMarker(std::size_t index, std::string_view label);

/// The prefix of an annotation that holds a comment line. It replaces the line's "# ".
inline constexpr std::string_view edfNotePrefix = "Sphygma: ";

} // namespace sphygma::formats
