#include "core/beats/qrs_path.h"

#include "core/signal/kernels.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

namespace sphygma::beats {
namespace {

constexpr Seconds qrsRefractorySeconds = 0.2;
constexpr std::size_t maxReferenceBeats = 9;

constexpr double qrsRejectionScore = -4;

/// Single precision is sufficient for scores.
double logRatio(double a, double b)
{
    return std::log(static_cast<float>(a / b));
}

double unitGaussian(double sigmas)
{
    return std::exp(static_cast<float>(-0.5 * sigmas * sigmas));
}

double computeClutterNoise(const QrsContext& context)
{
    const QrsWeights& w = qrsWeights;
    return context.clutter > 0 ? w.clutterNoise * std::max(0.0, w.clutterNoiseFrom + std::log(context.clutter)) : 0;
}

/// Scores a candidate. If it cannot reach `qrsRejectionScore` even with a perfect match, the template match is skipped.
double scoreQrsCandidate(const QrsCandidate& candidate, const QrsContext& context, double clutterNoise)
{
    constexpr double maxLowBandLogRatio = 1.0;
    constexpr double minSharpnessLogRatio = -1.5;
    constexpr double maxSubstituteMatch = 0.8;
    const QrsWeights& w = qrsWeights;
    const ReferenceBeat& tallest = context.tallest;
    const double height = logRatio(candidate.height, tallest.height);
    const double prominence = logRatio(candidate.height, candidate.floor);
    const double noise =
        std::min(w.mostNoise, w.floorNoise * std::max(0.0, w.floorNoiseFrom - (prominence - height)) + clutterNoise);
    const auto matchScore = [&](double fit) { return w.fit * fit + w.fitInNoise * noise * (fit - w.fitNeeded); };
    double score =
        w.bias + w.height * std::min(height, w.heightCap) + w.prominence * std::min(prominence, w.prominenceCap) +
        w.slowHeight * std::clamp(logRatio(candidate.slow, tallest.slow), -maxLowBandLogRatio, maxLowBandLogRatio);
    score +=
        (w.bluntness + w.bluntnessInNoise * noise) *
        std::clamp(logRatio(candidate.fast / candidate.height, context.usual.sharpness), minSharpnessLogRatio, 0.0);
    if (score + matchScore(1) < qrsRejectionScore) return score + matchScore(1);

    const double substituteMatch = w.towering * (logRatio(candidate.slow, candidate.slowFloor) - w.toweringFrom) *
                                   std::min(1.0F, candidate.slow / tallest.slow);
    const double fit =
        std::max(computeTemplateMatch(candidate, context.usual), std::min(substituteMatch, maxSubstituteMatch));
    return score + matchScore(fit >= w.fitToTallest
                                  ? fit
                                  : std::max(fit, w.fitToTallest * computeTemplateMatch(candidate, tallest)));
}

double longIntervalCost(Seconds interval, const ReferenceBeat& reference)
{
    constexpr double toleratedLogRatio = 0.2;
    if (reference.interval == 0 || interval <= reference.interval) return 0;
    return qrsWeights.late *
           std::clamp(logRatio(interval, reference.interval) - toleratedLogRatio, 0.0, qrsWeights.lateCap);
}

double rrIntervalCost(const QrsCandidate& a, const QrsCandidate& b, const QrsContext& context, double earlyWeight)
{
    constexpr double maxHighBandLogRatio = 1.5;
    constexpr int maxOnTimeSigmas = 3;
    const QrsWeights& w = qrsWeights;
    const Seconds interval = b.at - a.at;
    if (interval < qrsRefractorySeconds) return std::numeric_limits<double>::infinity();
    const auto closeness = [interval](Seconds limit) {
        return std::max(0.0, (limit - interval) / (limit - qrsRefractorySeconds));
    };
    double cost = w.close * closeness(w.closeBelow) + longIntervalCost(interval, context.usual);
    if (interval < w.waveBelow)
        cost += w.wave * closeness(w.waveBelow) * std::min(maxHighBandLogRatio, std::abs(logRatio(a.fast, b.fast)));
    if (context.usual.interval == 0) return cost;

    const double deviation = logRatio(interval, context.usual.interval);
    cost += earlyWeight * std::max(0.0, std::log(w.earlyBelow) - deviation);
    if (const double sigmas = deviation / w.onTimeWidth; std::abs(sigmas) < maxOnTimeSigmas)
        cost -= w.onTime * context.usual.regularity * unitGaussian(sigmas);
    return cost;
}

} // namespace

ReferenceBeat computeReferenceBeat(std::span<const QrsCandidate* const> beats)
{
    const std::size_t count = std::min(beats.size(), maxReferenceBeats);
    beats = beats.last(count);
    // The table has one row per beat, with its waveform followed by its other features. Sorting the columns gives all
    // medians at once.
    constexpr std::size_t points = std::tuple_size_v<QrsShape>;
    constexpr std::size_t width = points + kernels::laneCount;
    std::array<float, maxReferenceBeats * width> table;
    const auto intervalAfter = [=](std::size_t i) { return beats[i + 1]->at - beats[i]->at; };
    for (std::size_t i = 0; i < count; ++i) {
        const QrsCandidate& beat = *beats[i];
        const float interval =
            i + 1 < count ? static_cast<float>(intervalAfter(i)) : std::numeric_limits<float>::infinity();
        const std::array<float, kernels::laneCount> measures{
            beat.height, beat.slow, beat.up.height, beat.down.height, beat.fast / beat.height, interval};
        std::memcpy(&table[i * width], beat.shape.data(), sizeof beat.shape);
        std::memcpy(&table[i * width + points], measures.data(), sizeof measures);
    }
    kernels::sortColumns(std::span(table).first(count * width), width);
    // The two middle values are averaged, so that an inverted signal gives exactly the inverted result.
    const auto columnMedian = [&table](std::size_t measure, std::size_t rows) {
        const std::size_t column = points + measure;
        return (table[rows / 2 * width + column] + table[(rows - 1) / 2 * width + column]) / 2;
    };
    QrsShape shape;
    const float* upper = &table[count / 2 * width];
    const float* lower = &table[(count - 1) / 2 * width];
    for (std::size_t point = 0; point < points; ++point)
        shape[point] = (upper[point] + lower[point]) / 2;
    ReferenceBeat reference{shape,
                            std::sqrt(dotProduct(shape, shape)),
                            columnMedian(0, count),
                            columnMedian(1, count),
                            columnMedian(2, count),
                            columnMedian(3, count),
                            columnMedian(4, count)};
    constexpr std::size_t minBeatsForInterval = 3;
    if (count < minBeatsForInterval) return reference;

    constexpr double regularSigmaLogRatio = 0.1;
    reference.interval = columnMedian(5, count - 1);
    for (std::size_t i = 0; i + 1 < count; ++i) {
        const double sigmas = logRatio(intervalAfter(i), reference.interval) / regularSigmaLogRatio;
        reference.regularity += unitGaussian(sigmas) / static_cast<double>(count - 1);
    }
    return reference;
}

double computeTemplateMatch(const QrsCandidate& candidate, const ReferenceBeat& reference)
{
    if (reference.shapeSize == 0) return 0;
    // Noise shifts a candidate by about one sample, so the template is also tried one sample earlier and later.
    QrsShape earlier{};
    QrsShape later{};
    std::copy(reference.shape.begin() + 1, reference.shape.end(), earlier.begin());
    std::copy(reference.shape.begin(), reference.shape.end() - 1, later.begin() + 1);
    const double product = std::max({dotProduct(candidate.shape, reference.shape), dotProduct(candidate.shape, earlier),
                                     dotProduct(candidate.shape, later), 0.0F});
    if (product == 0) return 0;
    const double size = logRatio(candidate.shapeSize, reference.shapeSize);
    const double correlation = logRatio(product, static_cast<double>(candidate.shapeSize) * reference.shapeSize);
    return std::exp(static_cast<float>(qrsWeights.fitPower * correlation - qrsWeights.fitSize * size * size));
}

std::vector<AcceptedQrs> findBestQrsPath(const QrsCandidate* last, std::span<const QrsCandidate> candidates,
                                         Seconds end, const QrsContext& context)
{
    /// A state of the Viterbi search: a candidate, and the best path that ends at it.
    struct Node {
        const QrsCandidate* candidate;
        double score;
        double total;
        std::optional<std::size_t> before;
    };
    constexpr Seconds recordingStartSeconds = 0.4;
    const QrsWeights& w = qrsWeights;
    const double clutterNoise = computeClutterNoise(context);
    const double earlyWeight =
        w.early + w.earlyInNoise * std::min(clutterNoise, w.mostNoise) * context.usual.regularity;

    std::vector<Node> nodes;
    nodes.reserve(candidates.size());
    for (const QrsCandidate& candidate : candidates) {
        Node node{&candidate, scoreQrsCandidate(candidate, context, clutterNoise), 0, std::nullopt};
        if (node.score < qrsRejectionScore) continue;
        if (last != nullptr)
            node.total = -rrIntervalCost(*last, candidate, context, earlyWeight);
        else if (candidate.at < recordingStartSeconds)
            node.total = -w.opening * (1 - computeTemplateMatch(candidate, context.usual));
        for (std::size_t i = nodes.size(); i-- > 0;) {
            if (nodes[i].total + w.onTime < node.total) continue;
            const double total = nodes[i].total - rrIntervalCost(*nodes[i].candidate, candidate, context, earlyWeight);
            if (total > node.total) node = {&candidate, node.score, total, i};
        }
        node.total += node.score;
        nodes.push_back(node);
    }

    double best = last != nullptr ? -longIntervalCost(end - last->at, context.usual) : 0;
    std::optional<std::size_t> node;
    for (std::size_t i = 0; i < nodes.size(); ++i)
        if (const double total = nodes[i].total - longIntervalCost(end - nodes[i].candidate->at, context.usual);
            total > best) {
            best = total;
            node = i;
        }
    std::vector<AcceptedQrs> path;
    for (; node; node = nodes[*node].before)
        path.push_back({*nodes[*node].candidate, nodes[*node].score});
    std::ranges::reverse(path);
    return path;
}

} // namespace sphygma::beats
