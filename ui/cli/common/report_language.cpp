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
    addChoiceOption(command, "--language", chosenLanguage(), "The language of the report or plot. Default: English");
}

ReportLanguage::ReportLanguage() : m_locale(chosenLanguage(), QLocale::system())
{
    if (!m_locale.hasTranslations()) std::fputs("The translation is not installed, so English is used.\n", stderr);
}

} // namespace sphygma::cli
