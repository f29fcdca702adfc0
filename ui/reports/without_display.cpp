#include "ui/reports/without_display.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <cstdio>

namespace sphygma::ui {
namespace {

Language& languageWithoutDisplay()
{
    static Language language = Language::English;
    return language;
}

} // namespace

DrawingWithoutDisplay::DrawingWithoutDisplay()
{
    static int count = 1;
    static std::string name = "sphygma";
    static char* argument = name.data();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt's remarks on a desktop session that is not there would land among the errors.
    QLoggingCategory::setFilterRules(QStringLiteral("default.warning=false"));
    m_application = std::make_unique<QGuiApplication>(count, &argument);
    if (!m_speaking.emplace(languageWithoutDisplay()).hasWords())
        std::fputs("The translation is not installed, so the words stay English.\n", stderr);
}

DrawingWithoutDisplay::~DrawingWithoutDisplay() = default;

void DrawingWithoutDisplay::setLanguage(Language language)
{
    languageWithoutDisplay() = language;
}

} // namespace sphygma::ui
