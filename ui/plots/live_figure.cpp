#include "ui/plots/live_figure.h"

#include "ui/plots/cuff_figure.h"

namespace sphygma::ui {

Figure liveFigure(const Curve& pressure, const cuff::Analysis* live)
{
    constexpr Seconds growBy = 15;
    constexpr MmHg leastScale = 150;

    Figure figure =
        live != nullptr && live->train != nullptr ? cuffFigure(*live, {}, cuff::Axis::Time) : emptyCuffFigure();
    figure.markers.clear();
    for (Panel& panel : figure.panels)
        panel.points.clear();
    figure.range = {0, growBy * std::max(2.0, std::ceil(pressure.end() / growBy))};
    figure.panels.front().leastTop = leastScale;

    Trace& trace = figure.panels.front().traces.front();
    trace.x.clear();
    trace.y.clear();
    for (std::size_t i = 0; i < pressure.values.size(); ++i)
        trace.add({pressure.position(real(i)), pressure.values[i]});
    return figure;
}

} // namespace sphygma::ui
