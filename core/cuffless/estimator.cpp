#include "core/cuffless/estimator.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

/// Estimates the error that a timing adds to those common to all methods: changes of pulse shape that it mistakes for
/// pressure, and its scatter from one beat average to the next. The scatter is in ms, each worth about 0.7 mmHg.
MmHg estimateTimingError(PulseTiming timing, const Prior& prior, std::span<const BeatFeatures> states, int beats)
{
    const MmHg shapeError = std::array{1.5, 2.5, 6.0, 12.0}.at(static_cast<std::size_t>(timing));
    const auto apart = static_cast<std::size_t>(beats);
    Series steps;
    for (std::size_t i = apart; i < states.size(); i += apart)
        steps.push_back(std::abs(computeTransitTime(states[i], timing, prior) -
                                 computeTransitTime(states[i - apart], timing, prior)));
    return std::hypot(shapeError, std::fmax(0, 0.7 * median(withoutMissing(steps))));
}

} // namespace

PressureEstimator::PressureEstimator(const CufflessOptions& options, const Prior& prior, bool paired,
                                     std::span<const CalibrationPoint> anchors, const BeatFeatures& usual,
                                     std::span<const BeatFeatures> recent)
{
    const BeatFeatures& origin = anchors.empty() ? usual : anchors.front().state;
    const bool fused = options.method == CufflessMethod::Fused;
    double total = 0;
    for (const CufflessMethod method : {CufflessMethod::Tone, CufflessMethod::Reflection}) {
        const PulseTiming timing = selectTiming(method, options, paired);
        if ((!fused && method != options.method) || (method == CufflessMethod::Tone && !paired) ||
            std::isnan(computeTransitTime(origin, timing, prior)))
            continue;
        PressureModel fit(timing, options, prior, origin, anchors,
                          fused ? PriorWeighting::Weighed : PriorWeighting::Ignored);
        const MmHg own = estimateTimingError(timing, prior, recent, options.beats);
        // The leave-one-out error on the cuff readings also counts, increasingly so with more readings.
        const double variance = own * own + std::pow(fit.heldOutError().value_or(0), 2) * toDouble(anchors.size()) /
                                                toDouble(anchors.size() + 20);
        m_components.push_back({method, std::move(fit), 1 / variance, own});
        total += 1 / variance;
    }
    for (Component& part : m_components)
        part.weight /= total;
    std::ranges::stable_sort(m_components, std::greater(), &Component::weight);
}

std::optional<PressureEstimate> PressureEstimator::estimateAt(const BeatFeatures& state) const
{
    PressureEstimate sum;
    double ownVariance = 0;
    Fraction total = 0;
    for (const Component& part : m_components) {
        const auto estimate = part.fit.estimateAt(state);
        // If the method with the most weight has no estimate, a weaker one does not replace it.
        if (!estimate && total == 0) return std::nullopt;
        if (!estimate) continue;
        sum = {sum.systolic + part.weight * estimate->systolic, sum.diastolic + part.weight * estimate->diastolic,
               sum.uncertainty + part.weight * estimate->uncertainty};
        ownVariance += std::pow(part.weight * part.ownError, 2);
        total += part.weight;
    }
    if (total == 0) return std::nullopt;
    const PressureEstimate fused{sum.systolic / total, sum.diastolic / total,
                                 std::hypot(sum.uncertainty, std::sqrt(ownVariance)) / total};
    return checkPlausible(clinical::Vitals{fused.systolic, fused.diastolic, {}, {}}) ? std::optional(fused)
                                                                                     : std::nullopt;
}

CalibrationResult PressureEstimator::makeCalibrationResult(const CalibrationPoint& anchor) const
{
    const auto [gain, gainKnown] = m_components.empty() ? std::pair(1.0, 0.0) : m_components.front().fit.gain();
    const BeatFeatures& state = anchor.state;
    return {anchor.systolic,
            anchor.diastolic,
            state.vagalTone,
            state.interval,
            state.delayed ? missing : state.arrival,
            gain,
            gainKnown};
}

} // namespace sphygma::cuffless
