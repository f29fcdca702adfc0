#include "ui/presentation/reports/offscreen_application.h"

#include <QGuiApplication>
#include <QLoggingCategory>

namespace sphygma::ui {

OffscreenApplication::OffscreenApplication()
{
    static int count = 1;
    static std::string name = "sphygma";
    static char* argument = name.data();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt's warnings about the missing desktop session would otherwise be mixed with the program's error output.
    QLoggingCategory::setFilterRules(QStringLiteral("default.warning=false"));
    m_application = std::make_unique<QGuiApplication>(count, &argument);
    m_locale.emplace(Language::English);
}

OffscreenApplication::~OffscreenApplication() = default;

} // namespace sphygma::ui
