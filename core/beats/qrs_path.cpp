#include "core/beats/qrs_path.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sphygma::beats {
namespace {

constexpr Seconds refractory = 0.2;
constexpr std::size_t mostTeachers = 9;

template <typename Pick>
float middleOf(std::size_t count, const Pick& pick)
{
    std::array<float, mostTeachers> values{};
    for (std::size_t i = 0; i < count; ++i) {
        const auto value = static_cast<float>(pick(i));
        std::size_t place = i;
        for (; place > 0 && values[place - 1] > value; --place)
            values[place] = values[place - 1];
        values[place] = value;
    }
    // Both middles, so that the negated signal gives the negated answer.
    return (values[count / 2] + values[(count - 1) / 2]) / 2;
}

double logRatio(double a, double b)
{
    return std::log(a / b);
}

double clutterNoiseOf(const QrsContext& context)
{
    const QrsWeights& w = qrsWeights;
    return context.clutter > 0 ? w.clutterNoise * std::max(0.0, w.clutterNoiseFrom + std::log(context.clutter)) : 0;
}

double scoreOf(const QrsCandidate& candidate, const QrsContext& context)
{
    const QrsWeights& w = qrsWeights;
    const UsualBeat& tallest = context.tallest;
    const double towering = w.towering * (logRatio(candidate.slow, candidate.slowFloor) - w.toweringFrom) *
                            std::min(1.0F, candidate.slow / tallest.slow);
    const double fit = std::max(
        {fitOf(candidate, context.usual), w.fitToTallest * fitOf(candidate, tallest), std::min(towering, 0.8)});
    const double floorNoise =
        w.floorNoise * std::max(0.0, w.floorNoiseFrom - logRatio(tallest.height, candidate.floor));
    const double noise = std::min(w.mostNoise, floorNoise + clutterNoiseOf(context));
    const double sharpness =
        std::clamp(logRatio(candidate.fast / candidate.height, context.usual.sharpness), -1.5, 0.0);
    return w.bias + w.height * std::min(logRatio(candidate.height, tallest.height), w.heightCap) +
           w.slowHeight * std::clamp(logRatio(candidate.slow, tallest.slow), -1.0, 1.0) +
           w.prominence * std::min(logRatio(candidate.height, candidate.floor), w.prominenceCap) +
           (w.bluntness + w.bluntnessInNoise * noise) * sharpness + w.fit * fit +
           w.fitInNoise * noise * (fit - w.fitNeeded);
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
        cost -= w.onTime * context.usual.regularity * std::exp(-0.5 * widths * widths);
    return cost;
}

} // namespace

UsualBeat usualOf(std::span<const QrsCandidate* const> beats)
{
    const std::size_t count = std::min(beats.size(), mostTeachers);
    beats = beats.last(count);
    UsualBeat usual;
    for (std::size_t point = 0; point < usual.shape.size(); ++point)
        usual.shape[point] = middleOf(count, [=](std::size_t i) { return beats[i]->shape[point]; });
    usual.shapeSize = std::sqrt(productOf(usual.shape, usual.shape));
    usual.height = middleOf(count, [=](std::size_t i) { return beats[i]->height; });
    usual.slow = middleOf(count, [=](std::size_t i) { return beats[i]->slow; });
    usual.up = middleOf(count, [=](std::size_t i) { return beats[i]->up.height; });
    usual.down = middleOf(count, [=](std::size_t i) { return beats[i]->down.height; });
    usual.sharpness = middleOf(count, [=](std::size_t i) { return beats[i]->fast / beats[i]->height; });
    if (count < 3) return usual;

    constexpr double usualScatter = 0.1;
    const auto intervalAfter = [=](std::size_t i) { return beats[i + 1]->at - beats[i]->at; };
    usual.interval = middleOf(count - 1, intervalAfter);
    for (std::size_t i = 0; i + 1 < count; ++i) {
        const double off = logRatio(intervalAfter(i), usual.interval) / usualScatter;
        usual.regularity += std::exp(-0.5 * off * off) / static_cast<double>(count - 1);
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
    const double size = logRatio(candidate.shapeSize, usual.shapeSize);
    return std::pow(product / candidate.shapeSize / usual.shapeSize, qrsWeights.fitPower) *
           std::exp(-qrsWeights.fitSize * size * size);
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
    constexpr double hopeless = -4;
    const QrsWeights& w = qrsWeights;
    const double earlyWeight =
        w.early + w.earlyInNoise * std::min(clutterNoiseOf(context), w.mostNoise) * context.usual.regularity;

    std::vector<Node> nodes;
    nodes.reserve(candidates.size());
    for (const QrsCandidate& candidate : candidates) {
        Node node{&candidate, scoreOf(candidate, context), 0, std::nullopt};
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
