#include "core/base/log.h"
#include "core/base/version.h"
#include "core/jobs/job_pool.h"
#include "device/station/interrupt.h"
#include "ui/look/wording.h"
#include "ui/measure/measure_page.h"
#include "ui/shell/main_window.h"
#include "ui/shell/settings.h"

#include <QApplication>
#include <QCommandLineParser>

#include <csignal>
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
    parser.setApplicationDescription(
        QApplication::translate("main", "Blood pressure and the baroreflex, live or recorded."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption demo(
        QStringLiteral("demo"),
        QApplication::translate("main", "Open the demo database, and measure with the simulated device."));
    const QCommandLineOption address(QStringLiteral("device"),
                                     QApplication::translate("main", "Measure with this device."),
                                     QStringLiteral("device"));
    const QCommandLineOption database(
        QStringLiteral("db"), QApplication::translate("main", "Keep the records in this file, or at postgresql://…"),
        QStringLiteral("database"));
    parser.addOptions({demo, address, database});
    parser.addPositionalArgument(QStringLiteral("file"), QApplication::translate("main", "A recording to open."),
                                 QStringLiteral("[file]"));
    parser.process(application);
    if (!display) {
        std::fputs("There is no display for the window. sphygma-cli works without one.\n", stderr);
        return 1;
    }

    startLog(logFolder(), "sphygma");
    // A file that may not grow is an error to report, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    // So is a pipe for the alarms whose reader has gone.
    std::signal(SIGPIPE, SIG_IGN);
    JobPool pool;
    ui::Settings settings;
    const bool inDemo = parser.isSet(demo) && !parser.isSet(database);
    const auto location =
        inDemo ? records::demoLocation()
               : records::parseLocation(
                     (parser.isSet(database) ? parser.value(database) : settings.database()).toStdString());
    if (!location && parser.isSet(database)) {
        std::fputs((location.error().message.english() + '\n').c_str(), stderr);
        return 2;
    }

    ui::MainWindow window(pool, settings, &device::watchForInterrupts());
    window.show();
    const QStringList files = parser.positionalArguments();
    if (!files.isEmpty())
        window.measurePage().open(files.front());
    else if (!parser.isSet(address))
        window.showPage(ui::MainWindow::Page::Patients);
    if (location)
        window.desk().open(*location, inDemo ? ui::Desk::Contents::Demo : ui::Desk::Contents::AsFound);
    else
        emit window.desk().notice(ui::Wording::of(location.error().message));
    if (inDemo && files.isEmpty()) window.desk().openPatient(QStringLiteral("001"), [] {});
    const QString usual = parser.isSet(demo) ? QStringLiteral("sim:") : settings.device();
    window.measurePage().chooseDevice(parser.isSet(address) ? parser.value(address) : usual);
    return QApplication::exec();
}
