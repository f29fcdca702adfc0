#pragma once

#include "core/baroreflex/assessment.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

/// How a file is read and assessed.
struct ReflexArguments {
    beats::ChannelNames names;
    std::optional<Hertz> rate;
    baroreflex::Options options;
};

void addReflexOptions(CLI::App& command, ReflexArguments& arguments);

struct Assessed {
    baroreflex::Source source;
    baroreflex::Assessment found;
};

/// Errors name the file.
Result<Assessed> assessFile(const std::string& file, const ReflexArguments& arguments, Keeping keeping = {});

} // namespace sphygma::cli
