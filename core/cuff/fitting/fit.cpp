#include "core/cuff/fitting/fit.h"

#include "core/cuff/estimation.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

constexpr std::array directions{Direction::Falling, Direction::Rising};

/// For each pressure the better of the two curves counts, and the other this much.
constexpr Fraction secondCurveShare = 0.02;
/// Another fusion must explain the references this much better, in the units of CorrectionFit::cost.
constexpr double otherFusionCost = 10;

CurveTrial::Fit fitTrial(const CurveTrial& trial, SeriesView weights, const PerPressure<Estimate>& estimates,
                         const Constants& prior)
{
    PerPressure<Correction> corrections;
    for (const Pressure pressure : allPressures)
        corrections[pressure] = prior.corrections[estimates[pressure]];
    return trial.fit(weights, corrections);
}

void adopt(const CurveTrial::Fit& fit, const PerPressure<Estimate>& estimates, CurveMethod& method,
           Constants& constants)
{
    method = fit.method;
    for (const Pressure pressure : allPressures)
        constants.corrections[estimates[pressure]] = fit.corrections[pressure];
}

struct Contender {
    const CurveTrial* trial;
    CurveTrial::Fit fit;
};

std::vector<Contender> contendersOf(std::span<const CurveTrial> trials, SeriesView weights, const PowerFamily& family,
                                    const Constants& prior)
{
    std::vector<Contender> contenders;
    for (const CurveTrial& trial : trials)
        contenders.push_back({&trial, fitTrial(trial, weights, family.crossings, prior)});
    return contenders;
}

double jointCost(const Contender& a, const Contender& b)
{
    double cost = a.trial->priorCost() + b.trial->priorCost();
    for (const Pressure pressure : allPressures) {
        const auto [better, worse] = std::minmax(a.fit.costs[pressure], b.fit.costs[pressure]);
        cost += std::lerp(better, worse, secondCurveShare);
    }
    return cost;
}

/// The two curves are chosen together, since one may serve the systolic pressure and the other the diastolic.
void fitPowerCurves(Constants& constants, std::span<const CurveTrial> wholeTrials,
                    std::span<const CurveTrial> positiveTrials, SeriesView weights)
{
    const auto wholes = contendersOf(wholeTrials, weights, wholePulseFamily, constants);
    const auto positives = contendersOf(positiveTrials, weights, positivePartFamily, constants);
    std::pair best{&wholes.front(), &positives.front()};
    for (const Contender& whole : wholes)
        for (const Contender& positive : positives)
            if (jointCost(whole, positive) < jointCost(*best.first, *best.second)) best = {&whole, &positive};

    const auto adoptFor = [&](const Contender& winner, const PowerFamily& family, PowerMethod& method) {
        adopt(winner.fit, family.crossings, method.curve, constants);
        method.clampFactor = winner.trial->fitFactorAtMaximum(weights, Scale::Clamp, method.clampFactor);
        method.envelopeFactor = winner.trial->fitFactorAtMaximum(weights, Scale::UpperEnvelope, method.envelopeFactor);
    };
    adoptFor(*best.first, wholePulseFamily, constants.power);
    adoptFor(*best.second, positivePartFamily, constants.positivePower);
}

bool isCrossing(const EstimateInfo& info)
{
    return info.approach == Approach::Power || info.approach == Approach::PositivePower ||
           info.approach == Approach::FixedRatio;
}

/// Fits the corrections of the estimates that are not crossings, and gives every lesson's corrected estimates.
std::vector<EstimateValues> fitOtherCorrections(Constants& constants, std::span<const Lesson> lessons,
                                                SeriesView weights)
{
    std::vector<EstimateValues> values;
    for (const Lesson& lesson : lessons)
        values.push_back(estimate(*lesson.source->train(), constants).uncorrected);
    for (const EstimateInfo& info : allEstimates) {
        Correction& correction = constants.corrections[info.estimate];
        if (!isCrossing(info)) {
            const auto valueOf = [&](std::size_t i) { return values[i][info.estimate]; };
            correction = fitCorrection(observe(lessons, weights, info.pressure, valueOf), correction).correction;
        }
        for (EstimateValues& ofLesson : values)
            if (auto& value = ofLesson[info.estimate]) value = correction.of(*value);
    }
    return values;
}

/// Tries every estimate alone and every pair. The yardstick takes no part.
void fitFusion(Fusion& fusion, Pressure pressure, std::span<const Lesson> lessons, SeriesView weights,
               std::span<const EstimateValues> values)
{
    const auto costWith = [&](const std::vector<Alternatives>& places) {
        Fusion tried{{}, fusion.fullWeightAt};
        tried.places[pressure] = places;
        return costOf(observe(lessons, weights, pressure,
                              [&](std::size_t i) { return fuse(values[i], tried).pressures[pressure]; }));
    };
    std::vector<Estimate> members;
    for (const EstimateInfo& info : allEstimates)
        if (info.pressure == pressure && info.approach != Approach::FixedRatio) members.push_back(info.estimate);

    double lowest = costWith(fusion.places[pressure]) - otherFusionCost;
    for (const Estimate leader : members) {
        for (const Estimate second : members) {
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

ProfileFitter::ProfileFitter(const Cohort& cohort, Profile prior) : m_prior(std::move(prior)), m_reach(reachOf(cohort))
{
    for (const Direction direction : directions) {
        const Constants& constants = m_prior.constantsFor(direction);
        Course& course = m_courses[static_cast<std::size_t>(direction)];
        course.lessons = lessonsOf(cohort, direction, constants.cross);
        course.power = trialsAround(constants.power.curve, course.lessons);
        course.positivePower = trialsAround(constants.positivePower.curve, course.lessons);
        course.fixedRatio.emplace(constants.fixedRatio, 0, course.lessons);
    }
}

Profile ProfileFitter::fit(std::optional<std::string_view> leftOut) const
{
    Profile profile = m_prior;
    for (const Direction direction : directions) {
        const Course& course = m_courses[static_cast<std::size_t>(direction)];
        const Series weights = weightsOf(course.lessons, leftOut, m_reach);
        if (std::ranges::none_of(weights, [](double weight) { return weight > 0; })) continue;

        Constants& constants = profile.constantsFor(direction);
        fitPowerCurves(constants, course.power, course.positivePower, weights);
        adopt(fitTrial(*course.fixedRatio, weights, fixedRatioEstimates, constants), fixedRatioEstimates,
              constants.fixedRatio, constants);
        const auto values = fitOtherCorrections(constants, course.lessons, weights);
        for (const Pressure pressure : allPressures)
            fitFusion(constants.fusion, pressure, course.lessons, weights, values);
    }
    return profile;
}

} // namespace sphygma::cuff
