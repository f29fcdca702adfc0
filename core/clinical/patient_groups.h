#pragma once

#include "core/clinical/alert_limits.h"
#include "core/clinical/categories.h"
#include "core/clinical/traits.h"

// Categories and alert limits for children and in pregnancy. docs/reference/clinical-rules.md names the sources.

namespace sphygma::clinical {

/// The facts about a patient that decide which limits apply on the day of a reading.
struct PatientGroup {
    int ageInYears = adultAge;
    std::optional<Sex> sex;
    bool pregnant = false;
};

ReferenceTable selectReferenceTable(const PatientGroup& group);

/// Returns the bands of a child, in ascending order. If the sex is unknown or other, each bound is the lower of the
/// two. An infant gets the bands of a one-year-old.
std::array<CategoryBand, 4> childCategoryBands(int ageInYears, std::optional<Sex> sex);

/// Returns the systolic pressure below which the patient is hypotensive.
MmHg hypotensionThreshold(const PatientGroup& group);

/// Returns nothing for an infant who is not hypotensive, because no table covers that age.
std::optional<Classification> classifyForGroup(const Vitals& vitals, const PatientGroup& group, Guideline scheme,
                                               MeasurementSetting setting);

/// Adapts the clinic's alert limits, which are meant for adults who are not pregnant.
AlertLimits adaptAlertLimits(AlertLimits limits, const PatientGroup& group);

} // namespace sphygma::clinical
