#include "ui/presentation/figures/live_figure.h"

#include "ui/presentation/figures/cuff_figure.h"

namespace sphygma::ui {

Figure liveFigure(const Curve& pressure, const cuff::Analysis* live)
{
    constexpr Seconds growBy = 15;
    constexpr MmHg leastScale = 150;
    constexpr MmHg riseBy = 50;

    Figure figure =
        live != nullptr && live->train != nullptr ? cuffFigure(*live, {}, cuff::Axis::Time) : emptyCuffFigure();
    figure.markers.clear();
    for (Panel& panel : figure.panels)
        panel.points.clear();
    figure.range = {0, growBy * std::max(2.0, std::ceil(pressure.end() / growBy))};

    Trace& trace = figure.panels.front().traces.front();
    trace.x.clear();
    trace.y.clear();
    for (std::size_t i = 0; i < pressure.values.size(); ++i)
        trace.add({pressure.position(real(i)), pressure.values[i]});
    // In steps, so that the scale stands still while the curve rises.
    const MmHg highest = std::ranges::max(pressure.values.empty() ? Series{0} : pressure.values);
    figure.panels.front().leastTop = std::max(leastScale, riseBy * std::ceil(highest / riseBy));
    return figure;
}

} // namespace sphygma::ui
