// Measures the response times of the real window, offscreen. tests/bench/performance.py runs this program and reads one
// line per figure: its name and a time in milliseconds.

#include "app/workflows/devices/device_probe.h"
#include "core/base/log.h"
#include "core/beats/beat_groups.h"
#include "tests/support/fake_serial_port.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/desktop/monitoring/live/sweep_view.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/shell/main_window.h"

#include <QApplication>
#include <QPushButton>
#include <QRegularExpression>

#include <fmt/core.h>

#include <future>

namespace {

using namespace sphygma;
using Clock = std::chrono::steady_clock;

Milliseconds millisecondsSince(Clock::time_point start)
{
    return std::chrono::duration<Milliseconds, std::milli>(Clock::now() - start).count();
}

void printQuantile(std::string_view name, Series times, Fraction level = 1)
{
    std::ranges::sort(times);
    fmt::print("{} {:.1f}\n", name, times.at(nearestIndex(level * toDouble(times.size() - 1))));
    std::fflush(stdout);
}

/// An application that records the longest event, and counts the paint events of the watched widget class.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        if (receiver->thread() != thread()) return QApplication::notify(receiver, event);
        const auto start = Clock::now();
        // A scroll area is painted through its viewport, which is a child widget.
        if (event->type() == QEvent::Paint &&
            (receiver->inherits(watched) || (receiver->parent() && receiver->parent()->inherits(watched))))
            ++paints;
        const bool handled = QApplication::notify(receiver, event);
        longestEvent = std::max(longestEvent, millisecondsSince(start));
        return handled;
    }

    static void runUntil(const std::function<bool()>& reached)
    {
        while (!reached())
            processEvents(QEventLoop::WaitForMoreEvents);
    }

    /// Returns the time from `start` until `reached` is true and the watched widget has been painted afterwards.
    Milliseconds timeToPaint(Clock::time_point start, const std::function<bool()>& reached) const
    {
        int before = paints;
        runUntil([&] {
            if (!reached()) before = paints;
            return paints > before;
        });
        return millisecondsSince(start);
    }

    const char* watched = "sphygma::ui::MultichannelView";
    int paints = 0;
    Milliseconds longestEvent = 0;
};

/// The main window, with an empty database open.
struct Workstation {
    Workstation()
    {
        window.resize(1920, 1080);
        window.show();
        window.app().session.open(records::fileLocation(scratch / "records.sqlite"));
        Application::runUntil([this] { return !window.app().database.isBusy(); });
        Application::processEvents();
    }

    test::ScratchFolder scratch;
    JobPool pool;
    ui::LocalSettings settings{(scratch / "settings.ini").c_str()};
    ui::MainWindow window{pool, settings};
};

void timeRecordingViewer(Application& application, const char* file)
{
    Workstation station;
    station.window.showPage<ui::MonitorPage>();
    Application::processEvents();
    ui::RecordingDocument& document = station.window.page<ui::MonitorPage>().document();
    ui::ViewerState& timeline = document.viewerState();
    application.longestEvent = 0;
    auto start = Clock::now();
    document.open(file);
    printQuantile("first-picture",
                  {application.timeToPaint(start, [&] { return timeline.displayRecording() != nullptr; })});
    Application::runUntil([&] { return !document.isBusy(); });
    printQuantile("beats-found", {millisecondsSince(start)});

    // Zoom out from ten seconds to the whole day and back in, scrolling all the time.
    Series frames;
    for (int frame = 0; frame < 400; ++frame) {
        const Seconds inView = 10 * std::pow(timeline.fullRange().high / 10, 1 - std::abs(frame - 200) / 200.0);
        const Seconds from = timeline.fullRange().high / 3 + frame * inView / 50;
        start = Clock::now();
        timeline.setVisibleRange({from, from + inView});
        frames.push_back(application.timeToPaint(start, [] { return true; }));
    }
    printQuantile("frame", frames, 0.95);

    Series edits;
    for (std::size_t beat = 5000; beat < 50'000; beat += 5000) {
        const Seconds peak = timeline.analysis().beats.at(beat).r;
        start = Clock::now();
        document.editMark(timeline.displayRecording()->detection.ecg.value().channel, peak, peak + 0.05, false);
        edits.push_back(application.timeToPaint(start, [&] { return timeline.analysis().beats.at(beat).r != peak; }));
        Application::runUntil([&] { return !document.isBusy(); });
    }
    printQuantile("edit", edits, 0.5);

    // Relabel the largest group, which has nearly all the beats of the day.
    Series relabellings;
    const Series group = std::ranges::max(groupBeats(timeline.analysis().beats), {}, [](const beats::BeatGroup& each) {
                             return each.times.size();
                         }).times;
    for (const beats::BeatKind kind :
         {beats::BeatKind::Premature, beats::BeatKind::Aberrant, beats::BeatKind::Normal}) {
        const auto before = timeline.sharedAnalysis();
        start = Clock::now();
        document.relabel(group, kind);
        relabellings.push_back(application.timeToPaint(start, [&] { return timeline.sharedAnalysis() != before; }));
        Application::runUntil([&] { return !document.isBusy(); });
    }
    printQuantile("relabel", relabellings, 0.5);
    printQuantile("blocked", {application.longestEvent});
}

/// Keeps every thread of a job pool busy while this object exists.
class BusyPool {
public:
    explicit BusyPool(JobPool& pool) : m_pool(pool)
    {
        for (std::size_t i = 0; i < pool.threadCount(); ++i)
            m_jobs.push_back(pool.submit([](const JobContext& job) {
                while (!job.stop.stop_requested()) {
                }
            }));
    }
    ~BusyPool()
    {
        for (const JobId job : m_jobs)
            m_pool.cancel(job);
    }
    BusyPool(const BusyPool&) = delete;
    BusyPool& operator=(const BusyPool&) = delete;

private:
    JobPool& m_pool;
    std::vector<JobId> m_jobs;
};

/// Measures the time from writing a sample to a pseudo-terminal until the curve is painted.
void timeCuffSampleDisplay(Application& application)
{
    const test::FakeSerialPort terminal;
    Workstation station;
    auto& page = station.window.page<ui::MeasurePage>();
    page.selectDevice(QString::fromStdString("text:" + terminal.port() + ",rate=100"));
    Application::runUntil([&] { return station.window.app().devices.snapshot().info != nullptr; });
    page.measureOnce({});
    Application::runUntil([&] {
        return page.measurement().progress() &&
               station.window.app().devices.snapshot().progress.phase != device::MeasurementPhase::Waiting;
    });
    const BusyPool busy(station.pool);
    application.watched = "QCustomPlot";
    Series times;
    for (int step = 1; step <= 150; ++step) {
        const auto start = Clock::now();
        terminal.print(fmt::format("{0}\n{0}\n{0}\n{0}\n", step));
        times.push_back(
            application.timeToPaint(start, [&] { return station.window.app().devices.snapshot().pressure == step; }));
    }
    printQuantile("cuff-sample", times, 0.95);
}

/// Measures the time from a packet's arrival in the device thread until the sweep is painted.
void timeWaveformDisplay(Application& application)
{
    Workstation station;
    station.settings.setAcquisitionUnit("sim:");
    station.window.showPage<ui::MonitorPage>();
    station.window.findChild<QPushButton*>("watchLive")->click();
    const auto& recent = station.window.page<ui::MonitorPage>().liveMonitor().signalBuffer();
    Application::runUntil([&] { return recent.end() > 1; });
    const auto* sweep = station.window.findChild<ui::SweepView*>();
    const BusyPool busy(station.pool);
    application.watched = "sphygma::ui::SweepView";
    Series times;
    for (int packet = 0; packet < 150; ++packet) {
        auto arrival = std::async(std::launch::async, [&recent, before = recent.end()] {
                           while (recent.end() == before)
                               std::this_thread::sleep_for(std::chrono::microseconds(200));
                           return std::pair(Clock::now(), recent.end());
                       }).share();
        application.timeToPaint({}, [&] {
            return arrival.wait_for(std::chrono::seconds(0)) == std::future_status::ready &&
                   sweep->drawnUpTo() > arrival.get().second - 1e-6;
        });
        times.push_back(millisecondsSince(arrival.get().first));
    }
    printQuantile("wave-sample", times, 0.95);
}

/// Measures the time from a stop request until the vent command is sent.
void timeVentCommand()
{
    static const QRegularExpression vent("> 00 .. 12 ");
    Series times;
    for (int trial = 0; trial < 5; ++trial) {
        Workstation station;
        auto& page = station.window.page<ui::MeasurePage>();
        page.selectDevice("sim:");
        Application::runUntil([&] { return station.window.app().devices.snapshot().info != nullptr; });
        page.measureOnce({});
        workflows::DeviceProbe probe(station.window.app().devices);
        Application::runUntil([&] { return station.window.app().devices.snapshot().pressure > 10; });
        test::orThrow(probe.startCapture({}));
        const BusyPool busy(station.pool);
        Application::runUntil([&] { return station.window.app().devices.snapshot().pressure > 20; });
        const auto start = Clock::now();
        station.window.app().devices.stop();
        while (!vent.match(QString::fromStdString(probe.captureText())).hasMatch())
            std::this_thread::sleep_for(std::chrono::microseconds(200));
        times.push_back(millisecondsSince(start));
    }
    printQuantile("vent", times);
}

} // namespace

int main(int argc, char** argv)
{
    const auto ran = catchAsError([&]() -> Result<void> {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        startLog({}, "bench");
        Application application(argc, argv);
        const std::string_view task = argc > 1 ? argv[1] : "";
        if (task == "start") {
            const Workstation station;
            printQuantile("ready", {0});
        } else if (task == "review" && argc > 2) {
            timeRecordingViewer(application, argv[2]);
        } else {
            timeCuffSampleDisplay(application);
            timeWaveformDisplay(application);
            timeVentCommand();
        }
        return {};
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return ran ? 0 : 1;
}
