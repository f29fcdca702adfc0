#include "core/baroreflex/hrv_centiles.h"

#include "core/baroreflex/beat_pressures.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace sphygma::baroreflex {
namespace {

/// The reference values of one measure in one age group.
struct ReferenceBySex {
    SeriesStatistics women;
    SeriesStatistics men;
};

constexpr int firstReferenceAge = 25;
constexpr int referenceGroupYears = 10;
constexpr std::array<ReferenceBySex, 5> sdnnReference{{{{48.7, 19.0}, {50.0, 20.9}},
                                                       {{45.4, 20.5}, {44.6, 16.8}},
                                                       {{36.9, 13.8}, {36.8, 14.6}},
                                                       {{30.6, 12.4}, {32.8, 14.7}},
                                                       {{27.8, 11.8}, {29.6, 13.2}}}};
constexpr std::array<ReferenceBySex, 5> rmssdReference{{{{42.9, 22.8}, {39.7, 19.9}},
                                                        {{35.4, 18.5}, {32.0, 16.5}},
                                                        {{26.3, 13.6}, {23.0, 10.9}},
                                                        {{21.4, 11.9}, {19.9, 11.1}},
                                                        {{19.1, 11.8}, {19.1, 10.7}}}};

Percent findCentile(Milliseconds value, const ReferenceBySex& reference, std::optional<clinical::Sex> sex)
{
    SeriesStatistics group{std::midpoint(reference.women.mean, reference.men.mean),
                           std::midpoint(reference.women.deviation, reference.men.deviation)};
    if (sex == clinical::Sex::Female) group = reference.women;
    if (sex == clinical::Sex::Male) group = reference.men;
    const double logVariance = std::log1p(std::pow(group.deviation / group.mean, 2));
    const double z = (std::log(value / group.mean) + logVariance / 2) / std::sqrt(logVariance);
    return 50 * std::erfc(-z / std::numbers::sqrt2);
}

} // namespace

std::optional<HrvCentiles> findHrvCentiles(const BaroreflexAssessment& assessment,
                                           const clinical::Demographics& patient)
{
    constexpr int minAge = 15;
    const auto& hrv = assessment.variability;
    if (!hrv || !hrv->shortTermSdnn || !hrv->shortTermRmssd || patient.age.value_or(0) < minAge ||
        !assessment.isAtRest || assessment.isFromPulses())
        return std::nullopt;
    const int group = std::clamp((*patient.age - firstReferenceAge) / referenceGroupYears, 0,
                                 static_cast<int>(sdnnReference.size()) - 1);
    const int fromAge = firstReferenceAge + group * referenceGroupYears;
    return HrvCentiles{
        findCentile(*hrv->shortTermSdnn, sdnnReference.at(static_cast<std::size_t>(group)), patient.sex),
        findCentile(*hrv->shortTermRmssd, rmssdReference.at(static_cast<std::size_t>(group)), patient.sex), fromAge,
        fromAge + referenceGroupYears - 1};
}

} // namespace sphygma::baroreflex
