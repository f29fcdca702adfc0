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

/// A part of a recording that the user has named.
struct NamedSegment {
    std::string name;
    beats::Episode time;
};

void addSegmentOption(CLI::App& command, std::vector<NamedSegment>& segments);

/// The baroreflex assessment of a file, and that of each of its segments.
struct AssessedFile {
    baroreflex::BaroreflexAssessment assessment;
    std::vector<Result<baroreflex::BaroreflexAssessment>> segments;
};

/// Reads and assesses a file. Error messages include the file's name.
Result<AssessedFile> assessFile(const std::string& file, const BaroreflexArguments& arguments,
                                std::span<const NamedSegment> segments);

} // namespace sphygma::cli
