#include "core/base/log.h"
#include "core/base/version.h"
#include "core/jobs/job_pool.h"
#include "device/platform/signals.h"
#include "device/worker/interrupt.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/platform/display.h"
#include "ui/desktop/shell/workstation.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

using namespace Qt::StringLiterals;

namespace {

using namespace sphygma;

/// Parses the command line. Exits the program on --help, --version or an unknown option.
Result<ui::StartupOptions> parseCommandLine(const QApplication& application)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(u"Blood pressure and the baroreflex, live or recorded."_s);
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption demo(u"demo"_s, u"Open the demo database, and measure with the simulated device."_s);
    const QCommandLineOption device(u"device"_s, u"Measure with this device."_s, u"device"_s);
    const QCommandLineOption database(u"db"_s, u"Keep the records in this file, or at postgresql://…"_s, u"database"_s);
    parser.addOptions({demo, device, database});
    parser.addPositionalArgument(u"file"_s, u"A recording to open."_s, u"[file]"_s);
    parser.process(application);

    ui::StartupOptions startup{parser.isSet(demo), {}, {}, parser.positionalArguments().value(0)};
    if (parser.isSet(device)) startup.device = parser.value(device);
    if (parser.isSet(database)) {
        auto location = records::parseLocation(parser.value(database).toStdString());
        if (!location) return std::unexpected(location.error());
        startup.database = std::move(*location);
    }
    return startup;
}

} // namespace

int main(int argc, char** argv)
{
    // Qt aborts if there is no display. The offscreen platform lets --help and --version work without one.
    const bool display = platform::hasDisplay();
    if (!display) qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("sphygma"));
    QApplication::setApplicationName(QStringLiteral("sphygma"));
    QApplication::setApplicationDisplayName(QStringLiteral("Sphygma"));
    QApplication::setApplicationVersion(QString::fromUtf8(version()));
    QApplication::setDesktopFileName(QStringLiteral("sphygma"));

    const auto startup = parseCommandLine(application);
    if (!display) {
        std::fputs("There is no display for the window. sphygma-cli works without one.\n", stderr);
        return 1;
    }
    if (!startup) {
        std::fputs((startup.error().message.english() + '\n').c_str(), stderr);
        return 2;
    }

    startLog(logFolder(), "sphygma");
    // Report an exceeded file size limit as a write error, like a full disk, instead of being killed by the signal.
    platform::ignoreFileSizeLimit();
    // Do the same for an alarm pipe whose reader has exited.
    platform::ignoreBrokenPipes();
    JobPool pool;
    ui::LocalSettings settings;
    const ui::Workstation workstation(pool, settings, *startup, &device::watchForInterrupts());
    return QApplication::exec();
}
