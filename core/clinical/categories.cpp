#include "core/clinical/categories.h"

namespace sphygma::clinical {
namespace {

using enum Category;
using enum Severity;

constexpr auto escOffice =
    std::to_array<Band>({{NonElevated, Fine, 0, 0}, {Elevated, Raised, 120, 70}, {Hypertension, High, 140, 90}});
constexpr auto escHome =
    std::to_array<Band>({{NonElevated, Fine, 0, 0}, {Elevated, Raised, 120, 70}, {Hypertension, High, 135, 85}});
constexpr auto eshOffice = std::to_array<Band>({{Optimal, Fine, 0, 0},
                                                {Normal, Fine, 120, 80},
                                                {HighNormal, Raised, 130, 85},
                                                {Grade1, High, 140, 90},
                                                {Grade2, VeryHigh, 160, 100},
                                                {Grade3, VeryHigh, 180, 110}});
constexpr auto eshHome = std::to_array<Band>({{BelowLimit, Fine, 0, 0}, {Hypertension, High, 135, 85}});
// "Elevated" has no diastolic range: it starts where stage 1 does.
constexpr auto accOffice = std::to_array<Band>(
    {{Normal, Fine, 0, 0}, {Elevated, Raised, 120, 80}, {Stage1, High, 130, 80}, {Stage2, VeryHigh, 140, 90}});
constexpr auto accHome = std::to_array<Band>(
    {{Normal, Fine, 0, 0}, {Elevated, Raised, 120, 80}, {Stage1, High, 130, 80}, {Stage2, VeryHigh, 135, 85}});

Isolated isolatedFormOf(const Vitals& numbers)
{
    const bool systolic = numbers.systolic >= 140;
    const bool diastolic = numbers.diastolic >= 90;
    if (systolic == diastolic) return Isolated::No;
    return systolic ? Isolated::Systolic : Isolated::Diastolic;
}

} // namespace

std::span<const Band> bandsOf(Scheme scheme, Setting setting)
{
    using Bands = std::span<const Band>;
    const bool office = setting == Setting::Office;
    switch (scheme) {
    case Scheme::Esh2023: return office ? Bands(eshOffice) : Bands(eshHome);
    case Scheme::AccAha: return office ? accOffice : accHome;
    case Scheme::Esc2024: break;
    }
    return office ? escOffice : escHome;
}

Classification classify(const Vitals& vitals, Scheme scheme, Setting setting)
{
    const Vitals numbers = shown(vitals);
    Band highest = bandsOf(scheme, setting).front();
    for (const Band& band : bandsOf(scheme, setting))
        if (numbers.systolic >= band.systolicFrom || numbers.diastolic >= band.diastolicFrom) highest = band;
    if (numbers.systolic < lowSystolicBelow) return {scheme, setting, Low, High};
    if (numbers.diastolic < lowDiastolicBelow && highest.severity == Fine) return {scheme, setting, Low, Raised};
    const bool graded = scheme == Scheme::Esh2023 && setting == Setting::Office;
    return {scheme, setting, highest.category, highest.severity, graded ? isolatedFormOf(numbers) : Isolated::No};
}

} // namespace sphygma::clinical
