#include "ui/presentation/figures/figure.h"

#include <algorithm>
#include <cmath>

namespace sphygma::ui {

void PlotTrace::add(QPointF point)
{
    x.append(point.x());
    y.append(point.y());
}

std::optional<double> PlotTrace::valueNear(double position) const
{
    if (x.isEmpty()) return std::nullopt;
    const auto [low, high] = std::ranges::minmax(x);
    const auto nearest = std::ranges::min_element(x, {}, [position](double at) { return std::abs(at - position); });
    const double value = y[nearest - x.begin()];
    if (position < low || position > high || std::isnan(value)) return std::nullopt;
    return value;
}

AxisRange Panel::range() const
{
    if (fixedRange) return *fixedRange;
    AxisRange all{0, minimumTop};
    for (const PlotTrace& trace : traces) {
        // Crosses mark excluded pulses, which may be artefacts of any size and must not set the scale.
        if (trace.style == TraceStyle::Crosses) continue;
        for (const double value : trace.y)
            if (!std::isnan(value)) all = {std::min(all.low, value), std::max(all.high, value)};
    }
    const double margin = std::max(0.07 * all.size(), 0.1);
    return {all.low - margin / 2, all.high + margin};
}

AxisRange Panel::fittedRange(double minimumSpan) const
{
    AxisRange all{NAN, NAN};
    for (const PlotTrace& trace : traces) {
        for (qsizetype i = 0; i < trace.y.size(); ++i) {
            const double spread = trace.yError.value(i);
            all = {std::fmin(all.low, trace.y[i] - spread), std::fmax(all.high, trace.y[i] + spread)};
        }
    }
    if (std::isnan(all.size())) return {};
    const double margin = std::max(0.08 * all.size(), (minimumSpan - all.size()) / 2);
    return {all.low - margin, all.high + margin};
}

} // namespace sphygma::ui
