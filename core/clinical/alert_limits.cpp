#include "core/clinical/alert_limits.h"

namespace sphygma::clinical {

std::vector<Breach> breachesOf(const Vitals& vitals, const AlertLimits& limits)
{
    const Vitals numbers = shown(vitals);
    std::vector<Breach> breaches;
    const auto watch = [&](std::optional<double> value, Limit low, Limit high) {
        if (value && *value <= limits[low]) breaches.push_back({low, static_cast<int>(*value), limits[low]});
        if (value && *value >= limits[high]) breaches.push_back({high, static_cast<int>(*value), limits[high]});
    };
    watch(numbers.systolic, Limit::SystolicLow, Limit::SystolicHigh);
    watch(numbers.diastolic, Limit::DiastolicLow, Limit::DiastolicHigh);
    watch(numbers.pulse, Limit::PulseLow, Limit::PulseHigh);
    return breaches;
}

Result<void> checkLimits(const AlertLimits& limits)
{
    using enum Limit;
    constexpr int highest = 300;
    for (const auto& [low, high] :
         {std::pair(SystolicLow, SystolicHigh), {DiastolicLow, DiastolicHigh}, {PulseLow, PulseHigh}})
        if (limits[low] < 0 || limits[low] >= limits[high] || limits[high] > highest)
            return fail(ErrorKind::Invalid,
                        Message::tr("The alert limits %1 and %2 do not go together. The low one must lie below the "
                                    "high one, and both from 0 to %3.")
                            .arg(limits[low])
                            .arg(limits[high])
                            .arg(highest));
    return {};
}

} // namespace sphygma::clinical
