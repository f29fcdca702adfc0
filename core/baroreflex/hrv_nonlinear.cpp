#include "core/baroreflex/hrv_nonlinear.h"

#include "core/jobs/parallel.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sphygma::baroreflex {
namespace {

/// Returns the root mean square of the profile around a straight line in each box.
double computeFluctuation(SeriesView profile, std::size_t box)
{
    const double middle = toDouble(box - 1) / 2;
    const double spread = toDouble(box * (box * box - 1)) / 12;
    double squares = 0;
    for (std::size_t first = 0; first + box <= profile.size(); first += box) {
        double sum = 0;
        double moment = 0;
        for (std::size_t i = 0; i < box; ++i) {
            const double value = profile[first + i] - profile[first];
            sum += value;
            moment += value * (toDouble(i) - middle);
            squares += value * value;
        }
        squares -= sum * sum / toDouble(box) + moment * moment / spread;
    }
    return std::sqrt(std::max(0.0, squares) / toDouble(profile.size() / box * box));
}

/// Returns the sample and the approximate entropy. Sorting the templates by their first value lets each be compared
/// with only those that can match.
std::pair<double, double> computeBlockEntropies(SeriesView values)
{
    const double tolerance = 0.2 * standardDeviation(values);
    if (tolerance < 1e-6) return {missing, missing};
    // The last template of two values has no third one.
    std::vector<std::array<double, 3>> templates(values.size() - 1);
    for (std::size_t i = 0; i < templates.size(); ++i)
        templates[i] = {values[i], values[i + 1], i + 2 < values.size() ? values[i + 2] : missing};
    std::ranges::sort(templates, {}, [](const auto& each) { return each[0]; });
    // The counts include each template's match with itself.
    std::vector<std::array<double, 2>> counts(templates.size(), {1, 1});
    std::array<double, 2> pairs{};
    for (std::size_t i = 0; i < templates.size(); ++i)
        for (std::size_t other = i + 1; other < templates.size() && templates[other][0] - templates[i][0] <= tolerance;
             ++other) {
            if (std::abs(templates[other][1] - templates[i][1]) > tolerance) continue;
            const double third = std::abs(templates[other][2] - templates[i][2]);
            const double matchesThree = third <= tolerance ? 1 : 0;
            for (const std::size_t each : {i, other})
                counts[each] = {counts[each][0] + 1, counts[each][1] + matchesThree};
            pairs = {pairs[0] + (std::isnan(third) ? 0 : 1), pairs[1] + matchesThree};
        }
    const double count = toDouble(templates.size());
    double approximate = 0;
    for (std::size_t i = 0; i < templates.size(); ++i) {
        approximate += std::log(counts[i][0] / count) / count;
        if (!std::isnan(templates[i][2])) approximate -= std::log(counts[i][1] / (count - 1)) / (count - 1);
    }
    return {pairs[1] > 0 ? std::log(pairs[0] / pairs[1]) : missing, approximate};
}

std::optional<double> meanIfAny(SeriesView values)
{
    const Series known = withoutMissing(values);
    return known.empty() ? std::nullopt : std::optional(mean(known));
}

} // namespace

std::optional<double> computeDfaExponent(SeriesView intervalsMs, std::size_t shortestBox, std::size_t longestBox)
{
    constexpr std::size_t minBoxes = 4;
    constexpr Milliseconds minFluctuationMs = 1e-3;
    if (intervalsMs.size() < minBoxes * longestBox) return std::nullopt;
    Series profile =
        toSeries(intervalsMs, [level = mean(intervalsMs)](Milliseconds interval) { return interval - level; });
    std::partial_sum(profile.begin(), profile.end(), profile.begin());
    Series logBoxes;
    Series logFluctuations;
    for (std::size_t box = shortestBox; box <= longestBox; ++box) {
        const Milliseconds fluctuation = computeFluctuation(profile, box);
        if (fluctuation < minFluctuationMs) return std::nullopt;
        logBoxes.push_back(std::log(toDouble(box)));
        logFluctuations.push_back(std::log(fluctuation));
    }
    return fitLine(logBoxes, logFluctuations).value().slope;
}

Entropies computeEntropies(SeriesView intervalsMs)
{
    constexpr std::size_t minIntervals = 200;
    constexpr std::size_t maxBlockIntervals = 5000;
    if (intervalsMs.size() < minIntervals) return {};
    const std::size_t blocks = (intervalsMs.size() + maxBlockIntervals - 1) / maxBlockIntervals;
    Series sample(blocks);
    Series approximate(blocks);
    parallelFor(blocks, [&](std::size_t number) {
        const std::size_t first = intervalsMs.size() * number / blocks;
        std::tie(sample[number], approximate[number]) =
            computeBlockEntropies(intervalsMs.subspan(first, intervalsMs.size() * (number + 1) / blocks - first));
    });
    return {meanIfAny(sample), meanIfAny(approximate)};
}

std::optional<Milliseconds> computeDecelerationCapacity(SeriesView intervalsMs)
{
    constexpr double maxLengtheningRatio = 1.05;
    constexpr std::size_t minDecelerations = 20;
    Series terms;
    for (std::size_t i = 2; i + 1 < intervalsMs.size(); ++i)
        if (intervalsMs[i] > intervalsMs[i - 1] && intervalsMs[i] <= maxLengtheningRatio * intervalsMs[i - 1])
            terms.push_back((intervalsMs[i] + intervalsMs[i + 1] - intervalsMs[i - 1] - intervalsMs[i - 2]) / 4);
    return withoutMissing(terms).size() >= minDecelerations ? meanIfAny(terms) : std::nullopt;
}

} // namespace sphygma::baroreflex
