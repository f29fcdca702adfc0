#include "core/cuffless/pressure_model.h"

#include <Eigen/Dense>

#include <numeric>

namespace sphygma::cuffless {
namespace {

/// Arterial stiffness grows by 1.7 % per mmHg (Hughes 1979), and the velocity with its square root (Moens-Korteweg).
/// The pressure therefore changes by this factor times the logarithm of the velocity.
constexpr MmHg pressurePerLogVelocity = 2 / 0.017;
/// The diastolic pressure changes about half as much as the systolic.
constexpr Fraction diastolicShare = 0.5;

// Each of these is one SD of systolic pressure.
constexpr MmHg cuffScatter = 2.5;
constexpr MmHg cuffBias = 3.5;
constexpr MmHg postureShift = 7;
constexpr MmHg jumpShift = 12;
constexpr MmHg uninformativePriorSd = 200;

/// A drift of the pressure that leaves the transit time unchanged, as an exponential kernel with its SD and time
/// constant.
struct DriftKernel {
    MmHg size;
    Seconds memory;
};
constexpr std::array drifts{DriftKernel{6, 900}, DriftKernel{8, 12 * 3600}};

double termValue(const BeatFeatures& state, ModelTerm term)
{
    const std::array values{missing,
                            state.vagalTone,
                            state.sympatheticTone,
                            state.heartRate(),
                            state.temperatureC,
                            state.width,
                            state.breathing,
                            state.pulseBreathingQuotient(),
                            state.conductanceUs,
                            state.diastolicTransit - state.delayShift};
    return values.at(static_cast<std::size_t>(term));
}

} // namespace

double termStep(ModelTerm term)
{
    return std::array{1.0, 0.5, 0.5, 10.0, 2.0, 50.0, 10.0, 3.0, 5.0, 150.0}.at(static_cast<std::size_t>(term));
}

PressureModel::PressureModel(PulseTiming timing, const CufflessOptions& options, const Prior& prior,
                             const BeatFeatures& origin, std::span<const CalibrationPoint> anchors,
                             PriorWeighting expectation)
    : m_timing(timing),
      m_prior(prior),
      m_origin(origin),
      m_spread(expectation == PriorWeighting::Weighed || anchors.empty() ? prior.spread : uninformativePriorSd)
{
    const bool quadratic = options.model == ModelKind::Quadratic;
    for (const ModelTerm term : quadratic ? std::set{ModelTerm::Velocity} : options.terms)
        for (int power = 1; power <= (quadratic ? 2 : options.degree); ++power)
            if (term == ModelTerm::Velocity || !std::isnan(termValue(origin, term))) addTerm(term, power);
    fitToCalibrations(anchors);
}

void PressureModel::addTerm(ModelTerm term, int power)
{
    // The prior for the powers of the velocity is the Taylor series of the logarithm. For other terms only the likely
    // size is known.
    constexpr MmHg likelyEffect = 3;
    constexpr Fraction gainSpread = 0.25;
    const MmHg ofLogarithm = m_prior.usual.gain * pressurePerLogVelocity / power * (power % 2 == 0 ? -1 : 1);
    m_priorMeans.push_back(term == ModelTerm::Velocity ? ofLogarithm : 0);
    m_priorSpreads.push_back((term == ModelTerm::Velocity ? gainSpread * pressurePerLogVelocity : likelyEffect) /
                             power);
    m_coefficients.push_back({term, power, m_priorMeans.back(), diastolicShare * m_priorMeans.back()});
}

std::optional<PressureModel::InputPoint> PressureModel::makeInputPoint(const BeatFeatures& state) const
{
    // The velocity at the origin is taken to be the prior's, because a monitor's delay hides the true value.
    const Milliseconds change =
        computeTransitTime(state, m_timing, m_prior) - computeTransitTime(m_origin, m_timing, m_prior);
    const double relativeVelocity = m_prior.transit / (m_prior.transit + change);
    if (const bool modelled = relativeVelocity >= 0.55 && relativeVelocity <= 1.9; !modelled) return std::nullopt;
    return InputPoint{state, toSeries(m_coefficients, [&](const Coefficient& each) {
                          const double steps = each.term == ModelTerm::Velocity
                                                   ? relativeVelocity - 1
                                                   : (termValue(state, each.term) - termValue(m_origin, each.term)) /
                                                         termStep(each.term);
                          return std::isnan(steps) ? 0 : std::pow(steps, each.power);
                      })};
}

MmHg PressureModel::meanAt(const InputPoint& point) const
{
    return std::inner_product(point.terms.begin(), point.terms.end(), m_priorMeans.begin(), 0.0);
}

double PressureModel::kernel(const InputPoint& a, const InputPoint& b) const
{
    double sum = m_spread * m_spread;
    for (const auto [size, memory] : drifts)
        sum += size * size * std::exp(-std::abs(a.state.t - b.state.t) / memory);
    for (std::size_t i = 0; i < a.terms.size(); ++i)
        sum += m_priorSpreads[i] * m_priorSpreads[i] * a.terms[i] * b.terms[i];
    // Each posture other than the origin's, and each segment after a jump of the monitor's delay, has its own offset.
    if (a.state.posture == b.state.posture && a.state.posture != m_origin.posture)
        sum += 2 * postureShift * postureShift;
    if (a.state.jumps == b.state.jumps && a.state.jumps != m_origin.jumps) sum += jumpShift * jumpShift;
    return sum;
}

void PressureModel::fitToCalibrations(std::span<const CalibrationPoint> anchors)
{
    Series systolic;
    Series diastolic;
    for (const CalibrationPoint& anchor : anchors) {
        auto point = makeInputPoint(anchor.state);
        if (!point) continue;
        systolic.push_back(anchor.systolic - m_prior.usual.systolic - meanAt(*point));
        diastolic.push_back(anchor.diastolic - m_prior.usual.diastolic - diastolicShare * meanAt(*point));
        m_points.push_back(std::move(*point));
    }
    const auto count = std::ssize(m_points);
    if (count == 0) return;
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(count, count);
    const Eigen::MatrixXd covariance =
        Eigen::MatrixXd::NullaryExpr(count, count, [this](Eigen::Index a, Eigen::Index b) {
            return kernel(m_points[static_cast<std::size_t>(a)], m_points[static_cast<std::size_t>(b)]) +
                   (a == b ? cuffScatter * cuffScatter : 0);
        });
    const Eigen::MatrixXd inverse = covariance.ldlt().solve(identity);
    m_inverse.assign(inverse.data(), inverse.data() + inverse.size());

    double squaredErrors = 0;
    double standardizedErrors = 0;
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        const SeriesView row = SeriesView(m_inverse).subspan(i * m_points.size(), m_points.size());
        m_systolicWeights.push_back(std::inner_product(row.begin(), row.end(), systolic.begin(), 0.0));
        m_diastolicWeights.push_back(std::inner_product(row.begin(), row.end(), diastolic.begin(), 0.0));
        squaredErrors += std::pow(m_systolicWeights[i] / row[i], 2);
        standardizedErrors += std::pow(m_systolicWeights[i], 2) / row[i];
        for (std::size_t k = 0; k < m_coefficients.size(); ++k) {
            const double reach = m_priorSpreads[k] * m_priorSpreads[k] * m_points[i].terms[k];
            m_coefficients[k].systolic += reach * m_systolicWeights[i];
            m_coefficients[k].diastolic += reach * m_diastolicWeights[i];
        }
    }
    if (count < 2) return;
    // The model's own variance has the weight of this many readings.
    constexpr double priorReadings = 4;
    m_heldOutError = std::sqrt(squaredErrors / toDouble(m_points.size()));
    m_varianceInflation =
        std::max(1.0, (priorReadings + standardizedErrors) / (priorReadings + toDouble(m_points.size())));
}

double PressureModel::explainedVariance(SeriesView covariances) const
{
    double sum = 0;
    for (std::size_t a = 0; a < covariances.size(); ++a)
        sum += covariances[a] *
               std::inner_product(covariances.begin(), covariances.end(), &m_inverse[a * covariances.size()], 0.0);
    return sum;
}

std::optional<PressureEstimate> PressureModel::estimateAt(const BeatFeatures& state) const
{
    const auto point = makeInputPoint(state);
    if (!point) return std::nullopt;
    const Series shared = toSeries(m_points, [&](const InputPoint& other) { return kernel(*point, other); });
    const auto learnt = [&shared](SeriesView weights) {
        return std::inner_product(shared.begin(), shared.end(), weights.begin(), 0.0);
    };
    const double variance = std::max(0.0, kernel(*point, *point) - explainedVariance(shared));
    return PressureEstimate{m_prior.usual.systolic + meanAt(*point) + learnt(m_systolicWeights),
                            m_prior.usual.diastolic + diastolicShare * meanAt(*point) + learnt(m_diastolicWeights),
                            std::sqrt(m_varianceInflation * (variance + cuffBias * cuffBias))};
}

std::pair<std::array<double, 3>, std::array<double, 3>> PressureModel::quadraticCoefficients() const
{
    const MetresPerSecond usual = 10 * m_prior.path / m_prior.transit;
    const auto expanded = [usual](MmHg level, MmHg linear, MmHg square) {
        return std::array{level - linear + square, (linear - 2 * square) / usual, square / (usual * usual)};
    };
    const PressureEstimate level = estimateAt(m_origin).value_or(PressureEstimate());
    const Coefficient& linear = m_coefficients.at(0);
    const Coefficient& square = m_coefficients.at(1);
    return {expanded(level.systolic, linear.systolic, square.systolic),
            expanded(level.systolic - level.diastolic, linear.systolic - linear.diastolic,
                     square.systolic - square.diastolic)};
}

std::pair<double, Fraction> PressureModel::gain() const
{
    if (m_coefficients.empty() || m_coefficients.front().term != ModelTerm::Velocity) return {1, 0};
    const MmHg spread = m_priorSpreads.front();
    return {std::clamp(m_coefficients.front().systolic / pressurePerLogVelocity, 0.2, 3.0),
            explainedVariance(
                toSeries(m_points, [spread](const InputPoint& point) { return spread * point.terms.front(); }))};
}

} // namespace sphygma::cuffless
