#include "ui/presentation/reports/without_display.h"

#include <QGuiApplication>
#include <QLoggingCategory>

namespace sphygma::ui {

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
    m_speaking.emplace(Language::English);
}

DrawingWithoutDisplay::~DrawingWithoutDisplay() = default;

} // namespace sphygma::ui
