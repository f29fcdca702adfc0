#include "core/beats/qrs_path.h"

#include "core/signal/kernels.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

namespace sphygma::beats {
namespace {

constexpr Seconds refractory = 0.2;
constexpr std::size_t mostTeachers = 9;

constexpr double hopeless = -4;

/// Scores need no more digits than a float has.
double logRatio(double a, double b)
{
    return std::log(static_cast<float>(a / b));
}

double bell(double widths)
{
    return std::exp(static_cast<float>(-0.5 * widths * widths));
}

double clutterNoiseOf(const QrsContext& context)
{
    const QrsWeights& w = qrsWeights;
    return context.clutter > 0 ? w.clutterNoise * std::max(0.0, w.clutterNoiseFrom + std::log(context.clutter)) : 0;
}

/// One that is hopeless is not worked out to the end.
double scoreOf(const QrsCandidate& candidate, const QrsContext& context, double clutterNoise)
{
    const QrsWeights& w = qrsWeights;
    const UsualBeat& tallest = context.tallest;
    const double height = logRatio(candidate.height, tallest.height);
    const double prominence = logRatio(candidate.height, candidate.floor);
    const double noise =
        std::min(w.mostNoise, w.floorNoise * std::max(0.0, w.floorNoiseFrom - (prominence - height)) + clutterNoise);
    const auto ofFit = [&](double fit) { return w.fit * fit + w.fitInNoise * noise * (fit - w.fitNeeded); };
    double score = w.bias + w.height * std::min(height, w.heightCap) +
                   w.prominence * std::min(prominence, w.prominenceCap) +
                   w.slowHeight * std::clamp(logRatio(candidate.slow, tallest.slow), -1.0, 1.0);
    score += (w.bluntness + w.bluntnessInNoise * noise) *
             std::clamp(logRatio(candidate.fast / candidate.height, context.usual.sharpness), -1.5, 0.0);
    if (score + ofFit(1) < hopeless) return score + ofFit(1);

    const double towering = w.towering * (logRatio(candidate.slow, candidate.slowFloor) - w.toweringFrom) *
                            std::min(1.0F, candidate.slow / tallest.slow);
    const double fit = std::max(fitOf(candidate, context.usual), std::min(towering, 0.8));
    return score + ofFit(fit >= w.fitToTallest ? fit : std::max(fit, w.fitToTallest * fitOf(candidate, tallest)));
}

double costOfWaiting(Seconds interval, const UsualBeat& usual)
{
    constexpr double tolerated = 0.2;
    if (usual.interval == 0 || interval <= usual.interval) return 0;
    return qrsWeights.late * std::clamp(logRatio(interval, usual.interval) - tolerated, 0.0, qrsWeights.lateCap);
}

double costOfInterval(const QrsCandidate& a, const QrsCandidate& b, const QrsContext& context, double earlyWeight)
{
    const QrsWeights& w = qrsWeights;
    const Seconds interval = b.at - a.at;
    if (interval < refractory) return std::numeric_limits<double>::infinity();
    const auto within = [interval](Seconds reach) { return std::max(0.0, (reach - interval) / (reach - refractory)); };
    double cost = w.close * within(w.closeBelow) + costOfWaiting(interval, context.usual);
    if (interval < w.waveBelow)
        cost += w.wave * within(w.waveBelow) * std::min(1.5, std::abs(logRatio(a.fast, b.fast)));
    if (context.usual.interval == 0) return cost;

    const double off = logRatio(interval, context.usual.interval);
    cost += earlyWeight * std::max(0.0, std::log(w.earlyBelow) - off);
    if (const double widths = off / w.onTimeWidth; std::abs(widths) < 3)
        cost -= w.onTime * context.usual.regularity * bell(widths);
    return cost;
}

} // namespace

UsualBeat usualOf(std::span<const QrsCandidate* const> beats)
{
    const std::size_t count = std::min(beats.size(), mostTeachers);
    beats = beats.last(count);
    // A row for each beat: its shape, and then its other measures.
    constexpr std::size_t points = std::tuple_size_v<QrsShape>;
    constexpr std::size_t width = points + kernels::lanes;
    std::array<float, mostTeachers * width> table;
    const auto intervalAfter = [=](std::size_t i) { return beats[i + 1]->at - beats[i]->at; };
    for (std::size_t i = 0; i < count; ++i) {
        const QrsCandidate& beat = *beats[i];
        const float interval =
            i + 1 < count ? static_cast<float>(intervalAfter(i)) : std::numeric_limits<float>::infinity();
        const std::array<float, kernels::lanes> measures{
            beat.height, beat.slow, beat.up.height, beat.down.height, beat.fast / beat.height, interval};
        std::memcpy(&table[i * width], beat.shape.data(), sizeof beat.shape);
        std::memcpy(&table[i * width + points], measures.data(), sizeof measures);
    }
    kernels::sortColumns(std::span(table).first(count * width), width);
    // Both middles, so that the negated signal gives the negated answer.
    const auto middleOf = [&table](std::size_t measure, std::size_t rows) {
        const std::size_t column = points + measure;
        return (table[rows / 2 * width + column] + table[(rows - 1) / 2 * width + column]) / 2;
    };
    QrsShape shape;
    const float* upper = &table[count / 2 * width];
    const float* lower = &table[(count - 1) / 2 * width];
    for (std::size_t point = 0; point < points; ++point)
        shape[point] = (upper[point] + lower[point]) / 2;
    UsualBeat usual{shape,
                    std::sqrt(productOf(shape, shape)),
                    middleOf(0, count),
                    middleOf(1, count),
                    middleOf(2, count),
                    middleOf(3, count),
                    middleOf(4, count)};
    if (count < 3) return usual;

    constexpr double usualScatter = 0.1;
    usual.interval = middleOf(5, count - 1);
    for (std::size_t i = 0; i + 1 < count; ++i) {
        const double off = logRatio(intervalAfter(i), usual.interval) / usualScatter;
        usual.regularity += bell(off) / static_cast<double>(count - 1);
    }
    return usual;
}

double fitOf(const QrsCandidate& candidate, const UsualBeat& usual)
{
    if (usual.shapeSize == 0) return 0;
    // Noise moves a candidate by a sample or so.
    QrsShape earlier{};
    QrsShape later{};
    std::copy(usual.shape.begin() + 1, usual.shape.end(), earlier.begin());
    std::copy(usual.shape.begin(), usual.shape.end() - 1, later.begin() + 1);
    const double product = std::max({productOf(candidate.shape, usual.shape), productOf(candidate.shape, earlier),
                                     productOf(candidate.shape, later), 0.0F});
    if (product == 0) return 0;
    const double size = logRatio(candidate.shapeSize, usual.shapeSize);
    const double correlation = logRatio(product, static_cast<double>(candidate.shapeSize) * usual.shapeSize);
    return std::exp(static_cast<float>(qrsWeights.fitPower * correlation - qrsWeights.fitSize * size * size));
}

std::vector<ChosenQrs> bestPath(const QrsCandidate* last, std::span<const QrsCandidate> candidates, Seconds end,
                                const QrsContext& context)
{
    struct Node {
        const QrsCandidate* candidate;
        double score;
        double total;
        std::optional<std::size_t> before;
    };
    const QrsWeights& w = qrsWeights;
    const double clutterNoise = clutterNoiseOf(context);
    const double earlyWeight =
        w.early + w.earlyInNoise * std::min(clutterNoise, w.mostNoise) * context.usual.regularity;

    std::vector<Node> nodes;
    nodes.reserve(candidates.size());
    for (const QrsCandidate& candidate : candidates) {
        Node node{&candidate, scoreOf(candidate, context, clutterNoise), 0, std::nullopt};
        if (node.score < hopeless) continue;
        if (last != nullptr)
            node.total = -costOfInterval(*last, candidate, context, earlyWeight);
        else if (candidate.at < 0.4)
            node.total = -w.opening * (1 - fitOf(candidate, context.usual));
        for (std::size_t i = nodes.size(); i-- > 0;) {
            if (nodes[i].total + w.onTime < node.total) continue;
            const double total = nodes[i].total - costOfInterval(*nodes[i].candidate, candidate, context, earlyWeight);
            if (total > node.total) node = {&candidate, node.score, total, i};
        }
        node.total += node.score;
        nodes.push_back(node);
    }

    double best = last != nullptr ? -costOfWaiting(end - last->at, context.usual) : 0;
    std::optional<std::size_t> place;
    for (std::size_t i = 0; i < nodes.size(); ++i)
        if (const double total = nodes[i].total - costOfWaiting(end - nodes[i].candidate->at, context.usual);
            total > best) {
            best = total;
            place = i;
        }
    std::vector<ChosenQrs> path;
    for (; place; place = nodes[*place].before)
        path.push_back({*nodes[*place].candidate, nodes[*place].score});
    std::ranges::reverse(path);
    return path;
}

} // namespace sphygma::beats
