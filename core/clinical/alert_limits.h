#pragma once

#include "core/clinical/vitals.h"

namespace sphygma::clinical {

enum class Limit : std::uint8_t { SystolicLow, SystolicHigh, DiastolicLow, DiastolicHigh, PulseLow, PulseHigh };

constexpr auto namesOf(Limit /*tag*/)
{
    return std::array{"systolic-low", "systolic-high", "diastolic-low", "diastolic-high", "pulse-low", "pulse-high"};
}

constexpr bool isUpper(Limit limit)
{
    return static_cast<int>(limit) % 2 == 1;
}

/// In mmHg, or per minute. A value at a limit raises the alert.
class AlertLimits {
public:
    int& operator[](Limit limit) { return m_values.at(static_cast<std::size_t>(limit)); }
    int operator[](Limit limit) const { return m_values.at(static_cast<std::size_t>(limit)); }
    bool operator==(const AlertLimits&) const = default;

private:
    /// 180/110 calls for prompt assessment in ESC 2024. The low systolic limit and the pulse's score 3 in NEWS2.
    std::array<int, 6> m_values{90, 180, 40, 110, 40, 131};
};

struct Breach {
    Limit limit;
    int value;
    int bound;

    bool operator==(const Breach&) const = default;
};

std::vector<Breach> breachesOf(const Vitals& vitals, const AlertLimits& limits);

Result<void> checkLimits(const AlertLimits& limits);

} // namespace sphygma::clinical
