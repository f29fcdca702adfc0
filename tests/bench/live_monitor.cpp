// Benchmarks the live monitor in the real window, offscreen: one minute in real time, then eight hours at 120 times
// that speed.
#include "core/base/files.h"
#include "core/base/log.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"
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
    const std::string status = test::orThrow(readFile("/proc/self/status"));
    return std::stod(status.substr(status.find("VmRSS:") + 6)) / 1000;
}

/// Returns the time to repaint the whole window. The monitor itself repaints only parts of it.
double frameMs(QWidget& window)
{
    constexpr int frames = 20;
    QElapsedTimer timer;
    timer.start();
    for (int i = 0; i < frames; ++i)
        window.repaint();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6 / frames;
}

void runLiveMonitor(const char* address, const std::function<void(QWidget&, workflows::LiveMonitor&)>& measure)
{
    const test::ScratchFolder scratch;
    JobPool pool;
    ui::LocalSettings settings((scratch / "settings.ini").c_str());
    settings.setAcquisitionUnit(address);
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
        runLiveMonitor("sim:", [](QWidget&, workflows::LiveMonitor& monitor) {
            const std::clock_t before = std::clock();
            runUntil(monitor, 105);
            fmt::print("At real speed: {:.1f} % of a core, with the simulator\n",
                       100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / 60);
        });
        runLiveMonitor("sim:speed=120", [](QWidget& window, workflows::LiveMonitor& monitor) {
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
