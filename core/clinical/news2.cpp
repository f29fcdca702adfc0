#include "core/clinical/news2.h"

#include <algorithm>

namespace sphygma::clinical {
namespace {

constexpr int redScore = 3;
constexpr int news2MinimumAge = 16;

/// The points for values up to and including `upTo`.
struct ScoreBand {
    double upTo;
    int points;
};

int lookUpPoints(double value, std::initializer_list<ScoreBand> bands, int pointsAbove)
{
    const auto* band = std::ranges::find_if(bands, [value](const ScoreBand& each) { return value <= each.upTo; });
    return band != bands.end() ? band->points : pointsAbove;
}

std::optional<int> scoreSpo2(const Observations& observations, Spo2Scale scale)
{
    const auto spo2 = observedValue(observations, ObservedQuantity::Spo2);
    if (!spo2) return std::nullopt;
    if (scale == Spo2Scale::Standard) return lookUpPoints(*spo2, {{91, 3}, {93, 2}, {95, 1}}, 0);
    if (*spo2 > 92 && !observations.onOxygen) return 0;
    return lookUpPoints(*spo2, {{83, 3}, {85, 2}, {87, 1}, {92, 0}, {94, 1}, {96, 2}}, 3);
}

std::optional<int> scoreRespiratoryRate(const Observations& observations)
{
    const auto rate = observedValue(observations, ObservedQuantity::RespiratoryRate);
    return rate ? std::optional(lookUpPoints(*rate, {{8, 3}, {11, 1}, {20, 0}, {24, 2}}, 3)) : std::nullopt;
}

std::optional<int> scoreTemperature(const Observations& observations)
{
    const auto celsius = observedValue(observations, ObservedQuantity::Temperature);
    return celsius ? std::optional(lookUpPoints(*celsius, {{35, 3}, {36, 1}, {38, 0}, {39, 1}}, 2)) : std::nullopt;
}

std::optional<int> scoreConsciousness(const Observations& observations)
{
    if (!observations.consciousness) return std::nullopt;
    return observations.consciousness == Consciousness::Alert ? 0 : redScore;
}

} // namespace

bool isNews2Applicable(const PatientGroup& group)
{
    return group.ageInYears >= news2MinimumAge && !group.pregnant;
}

std::optional<News2> scoreNews2(const Vitals& vitals, const Observations& observations, const PatientGroup& group,
                                Spo2Scale scale)
{
    const Vitals numbers = roundedVitals(vitals);
    if (!isNews2Applicable(group) || !numbers.pulse) return std::nullopt;
    const std::array<std::optional<int>, 7> items{
        lookUpPoints(numbers.systolic, {{90, 3}, {100, 2}, {110, 1}, {219, 0}}, 3),
        lookUpPoints(*numbers.pulse, {{40, 3}, {50, 1}, {90, 0}, {110, 1}, {130, 2}}, 3),
        scoreSpo2(observations, scale),
        observations.onOxygen ? 2 : 0,
        scoreRespiratoryRate(observations),
        scoreTemperature(observations),
        scoreConsciousness(observations)};
    News2 score;
    for (const std::optional<int> points : items) {
        if (!points) return std::nullopt;
        score.total += *points;
        if (*points == redScore) score.risk = News2Risk::LowMedium;
    }
    if (score.total >= 5) score.risk = score.total >= 7 ? News2Risk::High : News2Risk::Medium;
    return score;
}

std::vector<WarningSign> findRedScores(const Observations& observations, const PatientGroup& group, Spo2Scale scale)
{
    std::vector<WarningSign> signs;
    if (scoreSpo2(observations, scale) == redScore) signs.push_back(WarningSign::Spo2);
    if (scoreRespiratoryRate(observations) == redScore && group.ageInYears >= news2MinimumAge)
        signs.push_back(WarningSign::RespiratoryRate);
    if (scoreTemperature(observations) == redScore) signs.push_back(WarningSign::Temperature);
    if (scoreConsciousness(observations) == redScore) signs.push_back(WarningSign::Consciousness);
    return signs;
}

} // namespace sphygma::clinical
