#include "core/cuff/fitting/profile_fitter.h"

#include "core/cuff/estimation.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

constexpr std::array directions{Direction::Falling, Direction::Rising};

/// For each pressure, the cost of the worse of the two curves has this weight, and the better curve has the rest.
constexpr Fraction worseCurveWeight = 0.02;
/// Another fusion rule must fit the references better by this margin, in the units of CorrectionFit::cost.
constexpr double otherFusionCost = 10;

CurveCandidate::Fit fitCandidate(const CurveCandidate& candidate, SeriesView weights,
                                 const PerPressure<EstimateId>& estimates, const ProfileConstants& prior)
{
    PerPressure<LinearCorrection> corrections;
    for (const Pressure pressure : allPressures)
        corrections[pressure] = prior.corrections[estimates[pressure]];
    return candidate.fit(weights, corrections);
}

void applyCurveFit(const CurveCandidate::Fit& fit, const PerPressure<EstimateId>& estimates, CurveParameters& method,
                   ProfileConstants& constants)
{
    method = fit.method;
    for (const Pressure pressure : allPressures)
        constants.corrections[estimates[pressure]] = fit.corrections[pressure];
}

/// A curve candidate together with its fit.
struct FittedCandidate {
    const CurveCandidate* candidate;
    CurveCandidate::Fit fit;
};

std::vector<FittedCandidate> fitCandidates(std::span<const CurveCandidate> candidates, SeriesView weights,
                                           const PowerEstimateGroup& family, const ProfileConstants& prior)
{
    std::vector<FittedCandidate> fitted;
    for (const CurveCandidate& candidate : candidates)
        fitted.push_back({&candidate, fitCandidate(candidate, weights, family.crossings, prior)});
    return fitted;
}

double jointCost(const FittedCandidate& a, const FittedCandidate& b)
{
    double cost = a.candidate->priorCost() + b.candidate->priorCost();
    for (const Pressure pressure : allPressures) {
        const auto [better, worse] = std::minmax(a.fit.costs[pressure], b.fit.costs[pressure]);
        cost += std::lerp(better, worse, worseCurveWeight);
    }
    return cost;
}

/// Selects the two power curves jointly, since one may serve the systolic pressure and the other the diastolic.
void fitPowerCurves(ProfileConstants& constants, std::span<const CurveCandidate> wholeCandidates,
                    std::span<const CurveCandidate> positiveCandidates, SeriesView weights)
{
    const auto wholes = fitCandidates(wholeCandidates, weights, wholePulseEstimates, constants);
    const auto positives = fitCandidates(positiveCandidates, weights, positivePartEstimates, constants);
    std::pair best{&wholes.front(), &positives.front()};
    for (const FittedCandidate& whole : wholes)
        for (const FittedCandidate& positive : positives)
            if (jointCost(whole, positive) < jointCost(*best.first, *best.second)) best = {&whole, &positive};

    const auto adoptFor = [&](const FittedCandidate& winner, const PowerEstimateGroup& family,
                              PowerParameters& method) {
        applyCurveFit(winner.fit, family.crossings, method.curve, constants);
        method.clampFactor = winner.candidate->fitFactorAtMaximum(weights, PressureScale::Clamp, method.clampFactor);
        method.envelopeFactor =
            winner.candidate->fitFactorAtMaximum(weights, PressureScale::UpperEnvelope, method.envelopeFactor);
    };
    adoptFor(*best.first, wholePulseEstimates, constants.power);
    adoptFor(*best.second, positivePartEstimates, constants.positivePower);
}

bool isCrossing(const EstimateInfo& info)
{
    return info.approach == EstimateMethod::Power || info.approach == EstimateMethod::PositivePower ||
           info.approach == EstimateMethod::FixedRatio;
}

/// Fits the corrections of the estimates that are not curve crossings, and returns each sample's corrected estimates.
std::vector<EstimateValues> fitOtherCorrections(ProfileConstants& constants, std::span<const TrainingSample> samples,
                                                SeriesView weights)
{
    std::vector<EstimateValues> values;
    for (const TrainingSample& sample : samples)
        values.push_back(computeEstimates(*sample.source->train(), constants).uncorrected);
    for (const EstimateInfo& info : allEstimates) {
        LinearCorrection& correction = constants.corrections[info.estimate];
        if (!isCrossing(info)) {
            const auto sampleValue = [&](std::size_t i) { return values[i][info.estimate]; };
            correction =
                fitCorrection(collectObservations(samples, weights, info.pressure, sampleValue), correction).correction;
        }
        for (EstimateValues& sampleValues : values)
            if (auto& value = sampleValues[info.estimate]) value = correction.apply(*value);
    }
    return values;
}

/// Searches exhaustively over single estimates and pairs. The fixed-ratio oscillometric estimates are only for
/// comparison and take no part.
void fitFusion(FusionRule& fusion, Pressure pressure, std::span<const TrainingSample> samples, SeriesView weights,
               std::span<const EstimateValues> values)
{
    const auto costWith = [&](const std::vector<Alternatives>& places) {
        FusionRule tried{{}, fusion.fullWeightAt};
        tried.places[pressure] = places;
        return computeLoss(collectObservations(
            samples, weights, pressure, [&](std::size_t i) { return fuse(values[i], tried).pressures[pressure]; }));
    };
    std::vector<EstimateId> members;
    for (const EstimateInfo& info : allEstimates)
        if (info.pressure == pressure && info.approach != EstimateMethod::FixedRatio) members.push_back(info.estimate);

    double lowest = costWith(fusion.places[pressure]) - otherFusionCost;
    for (const EstimateId leader : members) {
        for (const EstimateId second : members) {
            std::vector<Alternatives> places{{leader}};
            if (second != leader) places.push_back({second});
            const double cost = costWith(places);
            if (cost >= lowest) continue;
            lowest = cost;
            fusion.places[pressure] = std::move(places);
        }
    }
}

} // namespace

ProfileFitter::ProfileFitter(const Cohort& cohort, Profile prior)
    : m_prior(std::move(prior)), m_scope(inferProfileScope(cohort))
{
    for (const Direction direction : directions) {
        const ProfileConstants& constants = m_prior.constantsFor(direction);
        TrainingSet& trainingSet = m_trainingSets[static_cast<std::size_t>(direction)];
        trainingSet.lessons = collectTrainingSamples(cohort, direction, constants.cross);
        trainingSet.power = makeCurveCandidates(constants.power.curve, trainingSet.lessons);
        trainingSet.positivePower = makeCurveCandidates(constants.positivePower.curve, trainingSet.lessons);
        trainingSet.fixedRatio.emplace(constants.fixedRatio, 0, trainingSet.lessons);
    }
}

Profile ProfileFitter::fit(std::optional<std::string_view> heldOut) const
{
    Profile profile = m_prior;
    for (const Direction direction : directions) {
        const TrainingSet& trainingSet = m_trainingSets[static_cast<std::size_t>(direction)];
        const Series weights = computeSampleWeights(trainingSet.lessons, heldOut, m_scope);
        if (std::ranges::none_of(weights, [](double weight) { return weight > 0; })) continue;

        ProfileConstants& constants = profile.constantsFor(direction);
        fitPowerCurves(constants, trainingSet.power, trainingSet.positivePower, weights);
        applyCurveFit(fitCandidate(*trainingSet.fixedRatio, weights, fixedRatioEstimates, constants),
                      fixedRatioEstimates, constants.fixedRatio, constants);
        const auto values = fitOtherCorrections(constants, trainingSet.lessons, weights);
        for (const Pressure pressure : allPressures)
            fitFusion(constants.fusion, pressure, trainingSet.lessons, weights, values);
    }
    return profile;
}

} // namespace sphygma::cuff
