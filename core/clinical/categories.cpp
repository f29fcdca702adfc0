#include "core/clinical/categories.h"

namespace sphygma::clinical {
namespace {

using enum Category;
using enum Severity;

constexpr auto escOffice = std::to_array<CategoryBand>(
    {{NonElevated, Fine, 0, 0}, {Elevated, Raised, 120, 70}, {Hypertension, High, 140, 90}});
constexpr auto escHome = std::to_array<CategoryBand>(
    {{NonElevated, Fine, 0, 0}, {Elevated, Raised, 120, 70}, {Hypertension, High, 135, 85}});
constexpr auto eshOffice = std::to_array<CategoryBand>({{Optimal, Fine, 0, 0},
                                                        {Normal, Fine, 120, 80},
                                                        {HighNormal, Raised, 130, 85},
                                                        {Grade1, High, 140, 90},
                                                        {Grade2, VeryHigh, 160, 100},
                                                        {Grade3, VeryHigh, 180, 110}});
constexpr auto eshHome = std::to_array<CategoryBand>({{BelowLimit, Fine, 0, 0}, {Hypertension, High, 135, 85}});
// "Elevated" has no diastolic range of its own, so its diastolic bound equals that of stage 1.
constexpr auto accOffice = std::to_array<CategoryBand>(
    {{Normal, Fine, 0, 0}, {Elevated, Raised, 120, 80}, {Stage1, High, 130, 80}, {Stage2, VeryHigh, 140, 90}});
constexpr auto accHome = std::to_array<CategoryBand>(
    {{Normal, Fine, 0, 0}, {Elevated, Raised, 120, 80}, {Stage1, High, 130, 80}, {Stage2, VeryHigh, 135, 85}});

IsolatedHypertension classifyIsolatedHypertension(const Vitals& numbers)
{
    const bool systolic = numbers.systolic >= 140;
    const bool diastolic = numbers.diastolic >= 90;
    if (systolic == diastolic) return IsolatedHypertension::No;
    return systolic ? IsolatedHypertension::Systolic : IsolatedHypertension::Diastolic;
}

} // namespace

std::span<const CategoryBand> categoryBands(Guideline scheme, MeasurementSetting setting)
{
    using Bands = std::span<const CategoryBand>;
    const bool office = setting == MeasurementSetting::Office;
    switch (scheme) {
    case Guideline::Esh2023: return office ? Bands(eshOffice) : Bands(eshHome);
    case Guideline::AccAha: return office ? accOffice : accHome;
    case Guideline::Esc2024: break;
    }
    return office ? escOffice : escHome;
}

CategoryBand findBand(const Vitals& vitals, std::span<const CategoryBand> bands)
{
    const Vitals numbers = roundedVitals(vitals);
    CategoryBand highest = bands.front();
    for (const CategoryBand& band : bands)
        if (numbers.systolic >= band.systolicFrom || numbers.diastolic >= band.diastolicFrom) highest = band;
    return highest;
}

Classification classify(const Vitals& vitals, Guideline scheme, MeasurementSetting setting)
{
    const Vitals numbers = roundedVitals(vitals);
    const CategoryBand highest = findBand(numbers, categoryBands(scheme, setting));
    if (numbers.systolic < lowSystolicBelow) return {scheme, setting, Low, High};
    if (numbers.diastolic < lowDiastolicBelow && highest.severity == Fine) return {scheme, setting, Low, Raised};
    const bool graded = scheme == Guideline::Esh2023 && setting == MeasurementSetting::Office;
    return {scheme, setting, highest.category, highest.severity,
            graded ? classifyIsolatedHypertension(numbers) : IsolatedHypertension::No};
}

} // namespace sphygma::clinical
