#pragma once

#include "core/clinical/vitals.h"

namespace sphygma::clinical {

/// Identifies one of the six alert limits.
enum class VitalLimit : std::uint8_t { SystolicLow, SystolicHigh, DiastolicLow, DiastolicHigh, PulseLow, PulseHigh };

constexpr auto namesOf(VitalLimit /*tag*/)
{
    return std::array{"systolic-low", "systolic-high", "diastolic-low", "diastolic-high", "pulse-low", "pulse-high"};
}

constexpr bool isUpper(VitalLimit limit)
{
    return static_cast<int>(limit) % 2 == 1;
}

/// The lower and upper alert limits, in mmHg or bpm. A value equal to a limit raises the alert.
class AlertLimits {
public:
    int& operator[](VitalLimit limit) { return m_values.at(static_cast<std::size_t>(limit)); }
    int operator[](VitalLimit limit) const { return m_values.at(static_cast<std::size_t>(limit)); }
    bool operator==(const AlertLimits&) const = default;

private:
    /// 180/110 calls for prompt assessment in ESC 2024. The low systolic limit and the pulse limits are those that
    /// score 3 in NEWS2.
    std::array<int, 6> m_values{90, 180, 40, 110, 40, 131};
};

/// A value that has reached an alert limit, and that limit.
struct LimitViolation {
    VitalLimit limit;
    int value;
    int bound;

    bool operator==(const LimitViolation&) const = default;
};

std::vector<LimitViolation> findLimitViolations(const Vitals& vitals, const AlertLimits& limits);

Result<void> checkLimits(const AlertLimits& limits);

} // namespace sphygma::clinical
