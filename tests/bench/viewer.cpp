// The time to move the Monitor page's view and paint it, for a minute and for a day of ECG and pulse at 250 Hz.

#include "device/simulator/heart_recording.h"
#include "ui/look/style.h"
#include "ui/monitor/lanes_view.h"
#include "ui/monitor/overview_strip.h"

#include <QApplication>

#include <benchmark/benchmark.h>

#include <map>

namespace {

using namespace sphygma;

ui::Timeline& timelineOf(Seconds duration)
{
    static std::map<Seconds, ui::Timeline> made;
    ui::Timeline& timeline = made[duration];
    if (timeline.study()) return timeline;
    simulator::HeartScene scene;
    scene.duration = duration;
    scene.ventricularEvery = 47;
    const auto study = std::make_shared<const ui::Study>(
        ui::Study::of(std::make_shared<const Recording>(record(scene).recording), {}));
    timeline.showStudy(study, std::make_shared<const beats::Analysis>(analyse(study->detection)));
    return timeline;
}

void frame(benchmark::State& state)
{
    ui::Timeline& timeline = timelineOf(static_cast<Seconds>(state.range(0)));
    ui::LanesView lanes(timeline);
    ui::OverviewStrip overview(timeline);
    lanes.resize(1130, 400);
    overview.resize(1130, 44);
    const auto inView = static_cast<Seconds>(state.range(1));
    for (Seconds start = 0; state.KeepRunning(); start += inView / 100) {
        timeline.setVisible({start, start + inView});
        benchmark::DoNotOptimize(lanes.grab());
        benchmark::DoNotOptimize(overview.grab());
    }
}

BENCHMARK(frame)
    ->ArgNames({"length_s", "in_view_s"})
    ->Args({60, 10})
    ->Args({60, 60})
    ->Args({86'400, 10})
    ->Args({86'400, 3600})
    ->Args({86'400, 86'400})
    ->Unit(benchmark::kMillisecond);

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    ui::applyTheme(ui::Theme::Light);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
