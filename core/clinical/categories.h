#pragma once

#include "core/clinical/vitals.h"

namespace sphygma::clinical {

enum class Scheme : std::uint8_t { Esc2024, Esh2023, AccAha };
/// A single ambulatory reading has no category: only the means of its day and night have limits.
enum class Setting : std::uint8_t { Office, Home, Ambulatory };

constexpr auto namesOf(Scheme /*tag*/)
{
    return std::array{"esc-2024", "esh-2023", "acc-aha"};
}
constexpr auto namesOf(Setting /*tag*/)
{
    return std::array{"office", "home", "ambulatory"};
}

enum class Category : std::uint8_t {
    NonElevated,
    Optimal,
    Normal,
    BelowLimit,
    Elevated,
    HighNormal,
    Hypertension,
    Grade1,
    Grade2,
    Grade3,
    Stage1,
    Stage2,
    /// The schemes have no lower end. See `lowSystolicBelow`.
    Low,
};

/// How a category is tinted.
enum class Severity : std::uint8_t { Fine, Raised, High, VeryHigh };

/// It holds from either of its bounds upward, until a higher band does.
struct Band {
    Category category;
    Severity severity;
    MmHg systolicFrom;
    MmHg diastolicFrom;
};

/// Lowest first. The first starts at 0.
std::span<const Band> bandsOf(Scheme scheme, Setting setting);

enum class Isolated : std::uint8_t { No, Systolic, Diastolic };

struct Classification {
    Scheme scheme;
    Setting setting;
    Category category;
    Severity severity;
    Isolated isolated = Isolated::No;

    bool isHypertensive() const { return category != Category::Low && severity >= Severity::High; }
};

/// The limits are those of adults.
inline constexpr int adultAge = 18;

/// Hypotension is commonly defined as less than 90/60 mmHg. The systolic bound holds in any band, and the diastolic one
/// only where the scheme finds nothing raised.
inline constexpr MmHg lowSystolicBelow = 90;
inline constexpr MmHg lowDiastolicBelow = 60;

Classification classify(const Vitals& vitals, Scheme scheme, Setting setting);

} // namespace sphygma::clinical
