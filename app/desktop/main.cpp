#include "core/base/log.h"
#include "core/base/version.h"
#include "core/jobs/job_pool.h"
#include "device/station/interrupt.h"
#include "ui/measure/measure_page.h"
#include "ui/shell/main_window.h"
#include "ui/shell/settings.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

int main(int argc, char** argv)
{
    using namespace sphygma;

    // Qt would abort. Without a display, the options and the help still work.
    const bool display = !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
                         !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
    if (!display) qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("sphygma"));
    QApplication::setApplicationName(QStringLiteral("sphygma"));
    QApplication::setApplicationDisplayName(QStringLiteral("Sphygma"));
    QApplication::setApplicationVersion(QString::fromUtf8(version()));

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "Blood pressure from a cuff, live or recorded."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption demo(QStringLiteral("demo"),
                                  QApplication::translate("main", "Measure with the simulated device."));
    const QCommandLineOption address(QStringLiteral("device"),
                                     QApplication::translate("main", "Measure with this device."),
                                     QStringLiteral("device"));
    parser.addOptions({demo, address});
    parser.addPositionalArgument(QStringLiteral("file"), QApplication::translate("main", "A recording to open."),
                                 QStringLiteral("[file]"));
    parser.process(application);
    if (!display) {
        std::fputs("There is no display for the window. sphygma-cli works without one.\n", stderr);
        return 1;
    }

    startLog(logFolder(), "sphygma");
    JobPool pool;
    ui::Settings settings;
    ui::MainWindow window(pool, settings, &device::watchForInterrupts());
    window.show();
    if (const QStringList files = parser.positionalArguments(); !files.isEmpty())
        window.measurePage().open(files.front());
    const QString usual = parser.isSet(demo) ? QStringLiteral("sim:") : settings.device();
    window.measurePage().chooseDevice(parser.isSet(address) ? parser.value(address) : usual);
    return QApplication::exec();
}
