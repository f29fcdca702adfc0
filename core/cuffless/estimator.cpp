#include "core/cuffless/estimator.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

/// What a timing adds to the errors that all share: the changes of the pulse's shape that it takes for pressure, and
/// its scatter from one average of beats to the next. The scatter is in ms, which are about 0.7 mmHg each.
MmHg ownErrorOf(Timing timing, const Prior& prior, std::span<const State> states, int beats)
{
    const MmHg ofShape = std::array{1.5, 2.5, 6.0, 12.0}.at(static_cast<std::size_t>(timing));
    const auto apart = static_cast<std::size_t>(beats);
    Series steps;
    for (std::size_t i = apart; i < states.size(); i += apart)
        steps.push_back(std::abs(transitOf(states[i], timing, prior) - transitOf(states[i - apart], timing, prior)));
    return std::hypot(ofShape, std::fmax(0, 0.7 * median(known(steps))));
}

} // namespace

Estimator::Estimator(const Options& options, const Prior& prior, bool paired, std::span<const Anchor> anchors,
                     const State& usual, std::span<const State> recent)
{
    const State& origin = anchors.empty() ? usual : anchors.front().state;
    const bool fused = options.method == Method::Fused;
    double total = 0;
    for (const Method method : {Method::Tone, Method::Reflection}) {
        const Timing timing = timingOf(method, options, paired);
        if ((!fused && method != options.method) || (method == Method::Tone && !paired) ||
            std::isnan(transitOf(origin, timing, prior)))
            continue;
        Fit fit(timing, options, prior, origin, anchors, fused ? Expectation::Weighed : Expectation::Ignored);
        const MmHg own = ownErrorOf(timing, prior, recent, options.beats);
        // Its errors on the cuff readings count too, as far as there are any.
        const double variance =
            own * own + std::pow(fit.heldOutError().value_or(0), 2) * real(anchors.size()) / real(anchors.size() + 20);
        m_parts.push_back({method, std::move(fit), 1 / variance, own});
        total += 1 / variance;
    }
    for (Part& part : m_parts)
        part.weight /= total;
    std::ranges::stable_sort(m_parts, std::greater(), &Part::weight);
}

std::optional<Estimate> Estimator::at(const State& state) const
{
    Estimate sum;
    double ownVariance = 0;
    Fraction total = 0;
    for (const Part& part : m_parts) {
        const auto estimate = part.fit.at(state);
        // A lesser method does not stand in for the better one.
        if (!estimate && total == 0) return std::nullopt;
        if (!estimate) continue;
        sum = {sum.systolic + part.weight * estimate->systolic, sum.diastolic + part.weight * estimate->diastolic,
               sum.uncertainty + part.weight * estimate->uncertainty};
        ownVariance += std::pow(part.weight * part.ownError, 2);
        total += part.weight;
    }
    if (total == 0) return std::nullopt;
    const Estimate fused{sum.systolic / total, sum.diastolic / total,
                         std::hypot(sum.uncertainty, std::sqrt(ownVariance)) / total};
    return checkPossible(clinical::Vitals{fused.systolic, fused.diastolic, {}, {}}) ? std::optional(fused)
                                                                                    : std::nullopt;
}

Lesson Estimator::lessonFrom(const Anchor& anchor) const
{
    const auto [gain, gainKnown] = m_parts.empty() ? std::pair(1.0, 0.0) : m_parts.front().fit.gain();
    const State& state = anchor.state;
    return {anchor.systolic,
            anchor.diastolic,
            state.vagalTone,
            state.interval,
            state.delayed ? missing : state.arrival,
            gain,
            gainKnown};
}

} // namespace sphygma::cuffless
