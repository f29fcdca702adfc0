#pragma once

#include "core/clinical/vitals.h"

namespace sphygma::clinical {

/// The hypertension guideline by which readings are classified.
enum class Guideline : std::uint8_t { Esc2024, Esh2023, AccAha };
/// Where a reading was taken. A single ambulatory reading has no category, because only ABPM means have thresholds.
enum class MeasurementSetting : std::uint8_t { Office, Home, Ambulatory };

constexpr auto namesOf(Guideline /*tag*/)
{
    return std::array{"esc-2024", "esh-2023", "acc-aha"};
}
constexpr auto namesOf(MeasurementSetting /*tag*/)
{
    return std::array{"office", "home", "ambulatory"};
}

/// A blood pressure category of any of the guidelines.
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
    /// Hypotension, which the guidelines do not define. See `lowSystolicBelow`.
    Low,
    /// Severe hypertension in pregnancy.
    Severe,
};

/// The severity of a category, which determines its display colour.
enum class Severity : std::uint8_t { Fine, Raised, High, VeryHigh };

/// A category and its lower bounds. It applies when either bound is reached, unless a higher band applies too.
struct CategoryBand {
    Category category;
    Severity severity;
    MmHg systolicFrom;
    MmHg diastolicFrom;
};

/// Returns the bands in ascending order. The first starts at 0.
std::span<const CategoryBand> categoryBands(Guideline scheme, MeasurementSetting setting);

/// Returns the highest of the `bands` that the rounded pressures reach.
CategoryBand findBand(const Vitals& vitals, std::span<const CategoryBand> bands);

enum class IsolatedHypertension : std::uint8_t { No, Systolic, Diastolic };

/// The limits by which a reading is classified. Only `Adult` depends on the guideline and the setting.
enum class ReferenceTable : std::uint8_t { Adult, FourthReport, Adolescent, Pregnancy };

constexpr auto namesOf(ReferenceTable /*tag*/)
{
    return std::array{"adult", "fourth-report", "aap-2017", "pregnancy"};
}

/// The category of a reading under a given guideline and measurement setting.
struct Classification {
    Guideline scheme;
    MeasurementSetting setting;
    Category category;
    Severity severity;
    IsolatedHypertension isolated = IsolatedHypertension::No;
    ReferenceTable table = ReferenceTable::Adult;

    bool isHypertensive() const { return category != Category::Low && severity >= Severity::High; }
};

/// The guidelines apply from this age. patient_groups.h has the limits for children.
inline constexpr int adultAge = 18;

/// Hypotension is commonly defined as less than 90/60 mmHg. The systolic bound applies in any band, and the diastolic
/// bound only where the guideline finds nothing elevated.
inline constexpr MmHg lowSystolicBelow = 90;
inline constexpr MmHg lowDiastolicBelow = 60;

Classification classify(const Vitals& vitals, Guideline scheme, MeasurementSetting setting);

} // namespace sphygma::clinical
