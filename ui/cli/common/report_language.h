#pragma once

#include "ui/cli/common/arguments.h"
#include "ui/presentation/text/language.h"

namespace sphygma::cli {

/// For each command that can write a report or a plot.
void addLanguageOption(CLI::App& command);

/// While it lives, words are in the language of `--language`. So it is for drawing only: all that is printed stays
/// English. It needs a `DrawingWithoutDisplay`.
class ReportLanguage {
public:
    ReportLanguage();

private:
    ui::Speaking m_speaking;
};

} // namespace sphygma::cli
