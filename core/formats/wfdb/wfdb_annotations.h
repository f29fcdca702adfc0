#pragma once

#include "core/signal/recording.h"

// Reads and writes annotation files in the MIT format. An annotation's text is its type's mnemonic, followed by a space
// and the auxiliary text if there is one.
namespace sphygma::formats {

/// The result of parsing a WFDB annotation file.
struct WfdbAnnotations {
    std::vector<Annotation> annotations;
    /// Whether the end-of-file marker was reached.
    bool whole = false;
};

/// Times in the file are counted in frames, unless the file declares its own time resolution.
WfdbAnnotations parseWfdbAnnotations(std::string_view bytes, Hertz frameRate);

/// Encodes the recording's annotations. A text that is not a mnemonic becomes a comment annotation.
std::string encodeWfdbAnnotations(const Recording& recording, Hertz frameRate, Warnings& losses);

} // namespace sphygma::formats
