#include "ui/presentation/figures/live_figure.h"

#include "ui/presentation/figures/cuff_figure.h"

namespace sphygma::ui {

Figure makeLiveCuffFigure(const Curve& pressure, const cuff::CuffAnalysis* live)
{
    constexpr Seconds timeAxisStep = 15;
    constexpr MmHg minimumPressureTop = 150;
    constexpr MmHg pressureAxisStep = 50;

    Figure figure = live != nullptr && live->train != nullptr ? makeCuffFigure(*live, {}, cuff::RampAxis::Time)
                                                              : makeEmptyCuffFigure();
    figure.markers.clear();
    for (Panel& panel : figure.panels)
        panel.points.clear();
    figure.range = {0, timeAxisStep * std::max(2.0, std::ceil(pressure.end() / timeAxisStep))};

    PlotTrace& trace = figure.panels.front().traces.front();
    trace.x.clear();
    trace.y.clear();
    for (std::size_t i = 0; i < pressure.values.size(); ++i)
        trace.add({pressure.position(toDouble(i)), pressure.values[i]});
    // The y axis grows in steps so that it does not rescale continuously while the pressure rises.
    const MmHg highest = std::ranges::max(pressure.values.empty() ? Series{0} : pressure.values);
    figure.panels.front().minimumTop =
        std::max(minimumPressureTop, pressureAxisStep * std::ceil(highest / pressureAxisStep));
    return figure;
}

} // namespace sphygma::ui
