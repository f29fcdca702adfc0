#pragma once

#include "core/baroreflex/assessment.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

/// The options that control how a file is read and its baroreflex is assessed.
struct BaroreflexArguments {
    beats::ChannelNames names;
    std::optional<Hertz> rate;
    baroreflex::BaroreflexOptions options;
};

void addBaroreflexOptions(CLI::App& command, BaroreflexArguments& arguments);

/// The signals of a file and their baroreflex assessment.
struct AssessedFile {
    baroreflex::BaroreflexInput source;
    baroreflex::BaroreflexAssessment assessment;
};

/// Reads and assesses a file. Error messages include the file's name.
Result<AssessedFile> assessFile(const std::string& file, const BaroreflexArguments& arguments,
                                FileRetention keeping = {});

} // namespace sphygma::cli
