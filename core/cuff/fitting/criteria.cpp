#include "core/cuff/fitting/criteria.h"

#include "core/signal/statistics.h"

#include <map>
#include <numbers>

namespace sphygma::cuff {

constexpr MmHg isoMaxBias = 5;
constexpr MmHg isoMaxStandardDeviation = 8;
std::optional<bool> IsoCriteria::meetsCriterion1() const
{
    if (!readings.standardDeviation) return std::nullopt;
    return std::abs(readings.bias.value()) <= isoMaxBias && *readings.standardDeviation <= isoMaxStandardDeviation;
}

std::optional<bool> IsoCriteria::meetsCriterion2() const
{
    if (!subjects.standardDeviation) return std::nullopt;
    return subjectLimit && *subjects.standardDeviation <= *subjectLimit;
}

IsoCriteria evaluateIsoCriteria(const Validation& validation, Pressure pressure)
{
    std::map<std::string, Series> errors;
    for (const ValidationResult& outcome : validation.outcomes)
        if (outcome.reading && outcome.reference[pressure])
            errors[outcome.subject].push_back(outcome.reading->pressures[pressure] - *outcome.reference[pressure]);
    Series means;
    for (const auto& [subject, own] : errors)
        means.push_back(mean(own));
    const Agreement readings = validation.agreement(pressure);
    return {readings, computeAgreement(means), readings.bias ? computeSubjectSdLimit(*readings.bias) : std::nullopt};
}

std::optional<MmHg> computeSubjectSdLimit(MmHg bias)
{
    if (std::abs(bias) > isoMaxBias) return std::nullopt;
    MmHg low = 1;
    MmHg high = 10;
    while (high - low > 1e-4) {
        const MmHg sd = (low + high) / 2;
        const Fraction within =
            (std::erf((10 - bias) / sd / std::numbers::sqrt2) + std::erf((10 + bias) / sd / std::numbers::sqrt2)) / 2;
        (within > 0.85 ? low : high) = sd;
    }
    return low;
}

} // namespace sphygma::cuff
