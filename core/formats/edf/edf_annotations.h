#pragma once

#include "core/signal/recording.h"

// The annotation lists of EDF+, and Sphygma's own use of them for gaps and notes.
namespace sphygma::formats {

struct EdfRecordNotes {
    /// When the record starts, if its first list says so.
    std::optional<Seconds> start;
    std::vector<Annotation> annotations;
    bool damaged = false;
};

/// Reads one record's share of an annotation signal.
EdfRecordNotes parseEdfAnnotations(std::string_view bytes);

/// With no text, this is the list that says when a record starts.
std::string edfListOf(const Annotation& annotation);

/// The text that marks a gap of one signal. `index` counts from 0.
std::string gapMarkFor(std::size_t index, std::string_view label);

/// Leads an annotation that stands for a comment line, in place of its "# ".
inline constexpr std::string_view edfNoteStart = "Sphygma: ";

} // namespace sphygma::formats
