#include "core/beats/classes/timing.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {

std::vector<BeatTiming> measureTiming(SeriesView intervals)
{
    constexpr std::size_t nearRadius = 4;
    constexpr std::size_t farRadius = 24;
    constexpr std::size_t farStride = 8;
    const Series known = withoutMissing(intervals);
    const Seconds usual = known.empty() ? 1 : median(known);
    const Series logs = toSeries(intervals, [usual](Seconds interval) {
        return std::log(std::isnan(interval) ? usual : std::clamp(interval, 0.15, 4.0));
    });
    Series changes(logs.size());
    for (std::size_t i = 1; i < logs.size(); ++i)
        changes[i] = std::abs(logs[i] - logs[i - 1]);

    std::vector<BeatTiming> timings;
    BeatTiming timing;
    for (std::size_t i = 0; i < logs.size(); ++i) {
        if (i % farStride == 0) {
            const std::size_t centre = std::min(i + farStride / 2, logs.size() - 1);
            const auto farQuantile = [centre](SeriesView values, Fraction fraction) {
                return static_cast<float>(quantile(centredWindow(values, centre, farRadius), fraction));
            };
            timing.farLow = farQuantile(logs, 0.25);
            timing.farMedian = farQuantile(logs, 0.5);
            timing.farHigh = farQuantile(logs, 0.75);
            timing.smallChange = farQuantile(changes, 0.25);
            timing.usualChange = farQuantile(changes, 0.5);
        }
        timing.interval = static_cast<float>(logs[i]);
        timing.nearMedian = static_cast<float>(median(centredWindow(logs, i, nearRadius)));
        timing.nearHigh = static_cast<float>(quantile(centredWindow(logs, i, nearRadius), 0.75));
        timings.push_back(timing);
    }
    return timings;
}

} // namespace sphygma::beats
