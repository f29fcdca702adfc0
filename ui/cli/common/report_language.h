#pragma once

#include "ui/cli/common/arguments.h"
#include "ui/presentation/text/language.h"

namespace sphygma::cli {

/// Adds --language to a command that can write a report or a plot.
void addLanguageOption(CLI::App& command);

/// Switches translations to the --language for its lifetime. Use it only while drawing a report or plot, because
/// printed output is always English. It requires a `OffscreenApplication`.
class ReportLanguage {
public:
    ReportLanguage();

private:
    ui::ScopedLocale m_locale;
};

} // namespace sphygma::cli
