#include "core/clinical/alert_limits.h"

namespace sphygma::clinical {

std::vector<LimitViolation> findLimitViolations(const Vitals& vitals, const AlertLimits& limits)
{
    const Vitals numbers = roundedVitals(vitals);
    std::vector<LimitViolation> violations;
    const auto check = [&](std::optional<double> value, VitalLimit low, VitalLimit high) {
        if (value && *value <= limits[low]) violations.push_back({low, static_cast<int>(*value), limits[low]});
        if (value && *value >= limits[high]) violations.push_back({high, static_cast<int>(*value), limits[high]});
    };
    check(numbers.systolic, VitalLimit::SystolicLow, VitalLimit::SystolicHigh);
    check(numbers.diastolic, VitalLimit::DiastolicLow, VitalLimit::DiastolicHigh);
    check(numbers.pulse, VitalLimit::PulseLow, VitalLimit::PulseHigh);
    return violations;
}

Result<void> checkLimits(const AlertLimits& limits)
{
    using enum VitalLimit;
    constexpr int highest = 300;
    for (const auto& [low, high] :
         {std::pair(SystolicLow, SystolicHigh), {DiastolicLow, DiastolicHigh}, {PulseLow, PulseHigh}})
        if (limits[low] < 0 || limits[low] >= limits[high] || limits[high] > highest)
            return fail(ErrorKind::Invalid,
                        Message::tr("The alert limits %1 and %2 are not valid. The lower limit must be below the upper "
                                    "limit, and both must be between 0 and %3.")
                            .arg(limits[low])
                            .arg(limits[high])
                            .arg(highest));
    return {};
}

} // namespace sphygma::clinical
