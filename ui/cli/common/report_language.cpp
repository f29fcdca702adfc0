#include "ui/cli/common/report_language.h"

#include <cstdio>

namespace sphygma::cli {
namespace {

ui::Language& chosenLanguage()
{
    static ui::Language language = ui::Language::English;
    return language;
}

} // namespace

void addLanguageOption(CLI::App& command)
{
    addChoice(command, "--language", chosenLanguage(), "Of the report or plot. By default English");
}

ReportLanguage::ReportLanguage() : m_speaking(chosenLanguage(), QLocale::system())
{
    if (!m_speaking.hasWords()) std::fputs("The translation is not installed, so the words stay English.\n", stderr);
}

} // namespace sphygma::cli
