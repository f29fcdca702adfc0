#pragma once

#include "core/signal/recording.h"

// Annotation files in the MIT format. A text is the type's mnemonic, then a blank and the auxiliary text if any.
namespace sphygma::formats {

struct WfdbAnnotations {
    std::vector<Annotation> annotations;
    /// Whether the file's end mark was reached.
    bool whole = false;
};

/// Times count frames, unless the file names a resolution of its own.
WfdbAnnotations parseWfdbAnnotations(std::string_view bytes, Hertz frameRate);

/// A text that is no mnemonic becomes a comment.
std::string wfdbAnnotationsOf(const Recording& recording, Hertz frameRate, Warnings& losses);

} // namespace sphygma::formats
