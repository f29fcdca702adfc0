#include "ui/presentation/figures/figure.h"

#include <algorithm>
#include <cmath>

namespace sphygma::ui {

void Trace::add(QPointF point)
{
    x.append(point.x());
    y.append(point.y());
}

std::optional<double> Trace::near(double position) const
{
    if (x.isEmpty()) return std::nullopt;
    const auto [low, high] = std::ranges::minmax(x);
    const auto nearest = std::ranges::min_element(x, {}, [position](double at) { return std::abs(at - position); });
    const double value = y[nearest - x.begin()];
    if (position < low || position > high || std::isnan(value)) return std::nullopt;
    return value;
}

Range Panel::range() const
{
    if (scale) return *scale;
    Range all{0, leastTop};
    for (const Trace& trace : traces) {
        // A pulse that was left out may be an artefact of any size.
        if (trace.stroke == Stroke::Crosses) continue;
        for (const double value : trace.y)
            if (!std::isnan(value)) all = {std::min(all.low, value), std::max(all.high, value)};
    }
    const double margin = std::max(0.07 * all.size(), 0.1);
    return {all.low - margin / 2, all.high + margin};
}

Range Panel::closeRange(double leastSize) const
{
    Range all{NAN, NAN};
    for (const Trace& trace : traces) {
        for (qsizetype i = 0; i < trace.y.size(); ++i) {
            const double spread = trace.spread.value(i);
            all = {std::fmin(all.low, trace.y[i] - spread), std::fmax(all.high, trace.y[i] + spread)};
        }
    }
    if (std::isnan(all.size())) return {};
    const double margin = std::max(0.08 * all.size(), (leastSize - all.size()) / 2);
    return {all.low - margin, all.high + margin};
}

} // namespace sphygma::ui
