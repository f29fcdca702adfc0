// The live monitor in the real window, off the screen: a minute at real speed, then eight hours at 120 times that.
#include "core/base/files.h"
#include "core/base/log.h"
#include "tests/support/clinic.h"
#include "tests/support/files.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/shell/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QPushButton>

#include <fmt/core.h>

namespace {

using namespace sphygma;

void runUntil(const workflows::LiveMonitor& monitor, Seconds time)
{
    while (monitor.signalBuffer().end() < time)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

double residentMegabytes()
{
    const std::string status = test::sure(readFile("/proc/self/status"));
    return std::stod(status.substr(status.find("VmRSS:") + 6)) / 1000;
}

/// To paint the whole window, which the monitor itself never does.
double frameMs(QWidget& window)
{
    constexpr int frames = 20;
    QElapsedTimer timer;
    timer.start();
    for (int i = 0; i < frames; ++i)
        window.repaint();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6 / frames;
}

void watchAt(const char* box, const std::function<void(QWidget&, workflows::LiveMonitor&)>& measure)
{
    const test::Scratch scratch;
    JobPool pool;
    ui::LocalSettings settings((scratch / "settings.ini").c_str());
    settings.setAcquisitionUnit(box);
    ui::MainWindow window(pool, settings);
    window.resize(1366, 700);
    window.show();
    window.showPage<ui::MonitorPage>();
    window.findChild<QPushButton*>("watchLive")->click();
    workflows::LiveMonitor& monitor = window.page<ui::MonitorPage>().liveMonitor();
    runUntil(monitor, 45);
    records::Reading reading;
    reading.vitals = {120, 80, {}, {}};
    monitor.calibrateWith(reading, 40);
    measure(window, monitor);
}

} // namespace

int main(int argc, char** argv)
{
    const auto ran = catchAsError([&]() -> Result<void> {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        startLog({}, "bench");
        const QApplication application(argc, argv);
        watchAt("sim:", [](QWidget&, workflows::LiveMonitor& monitor) {
            const std::clock_t before = std::clock();
            runUntil(monitor, 105);
            fmt::print("At real speed: {:.1f} % of a core, with the simulator\n",
                       100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / 60);
        });
        watchAt("sim:speed=120", [](QWidget& window, workflows::LiveMonitor& monitor) {
            window.findChild<QPushButton*>("liveTrendsTab")->click();
            for (int hour = 1; hour <= 8; ++hour) {
                const std::clock_t before = std::clock();
                runUntil(monitor, hour * 3600);
                fmt::print("Hour {}: {:.1f} s of processor time, {:.1f} MB, {:.1f} ms a whole frame\n", hour,
                           static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC, residentMegabytes(),
                           frameMs(window));
            }
        });
        return {};
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return 0;
}
