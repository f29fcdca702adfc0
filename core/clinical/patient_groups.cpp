#include "core/clinical/patient_groups.h"

#include <algorithm>
#include <cmath>

namespace sphygma::clinical {
namespace {

constexpr int adolescentAge = 13;

constexpr auto adolescentBands = std::to_array<CategoryBand>({{Category::Normal, Severity::Fine, 0, 0},
                                                              {Category::Elevated, Severity::Raised, 120, 80},
                                                              {Category::Stage1, Severity::High, 130, 80},
                                                              {Category::Stage2, Severity::VeryHigh, 140, 90}});
constexpr auto pregnancyBands = std::to_array<CategoryBand>({{Category::BelowLimit, Severity::Fine, 0, 0},
                                                             {Category::Hypertension, Severity::High, 140, 90},
                                                             {Category::Severe, Severity::VeryHigh, 160, 110}});

/// The regression of one pressure on age at median height, from table B-1 of the Fourth Report (NHBPEP, 2004).
struct FourthReportModel {
    /// The coefficients of a polynomial in (age - 10), starting with the constant.
    std::array<double, 5> coefficients;
    MmHg standardDeviation;

    /// The result is rounded down, as in the report's printed tables.
    MmHg centile(int ageInYears, double zScore) const
    {
        MmHg pressure = zScore * standardDeviation;
        for (int power = 0; const double coefficient : coefficients)
            pressure += coefficient * std::pow(ageInYears - 10, power++);
        return std::floor(pressure);
    }
};

constexpr FourthReportModel boysSystolic{{102.19768, 1.82416, 0.12776, 0.00249, -0.00135}, 10.7128};
constexpr FourthReportModel girlsSystolic{{102.01027, 1.94397, 0.00598, -0.00789, -0.00059}, 10.4855};
constexpr FourthReportModel boysDiastolic{{61.01217, 0.68314, -0.09835, 0.01711, 0.00045}, 11.6032};
constexpr FourthReportModel girlsDiastolic{{60.50510, 1.01301, 0.01157, 0.00424, -0.00137}, 10.9573};

void lowerUpperLimits(AlertLimits& limits, const CategoryBand& band)
{
    using enum VitalLimit;
    limits[SystolicHigh] = std::min(limits[SystolicHigh], static_cast<int>(band.systolicFrom));
    limits[DiastolicHigh] = std::min(limits[DiastolicHigh], static_cast<int>(band.diastolicFrom));
}

} // namespace

ReferenceTable selectReferenceTable(const PatientGroup& group)
{
    if (group.pregnant) return ReferenceTable::Pregnancy;
    if (group.ageInYears >= adultAge) return ReferenceTable::Adult;
    return group.ageInYears >= adolescentAge ? ReferenceTable::Adolescent : ReferenceTable::FourthReport;
}

std::array<CategoryBand, 4> childCategoryBands(int ageInYears, std::optional<Sex> sex)
{
    constexpr double z90 = 1.2816;
    constexpr double z95 = 1.6449;
    constexpr MmHg stage2Margin = 12;
    std::array<CategoryBand, 4> bands = adolescentBands;
    if (ageInYears >= adolescentAge) return bands;

    const auto lowerTo = [&bands, age = std::max(ageInYears, 1)](MmHg CategoryBand::* bound,
                                                                 const FourthReportModel& model) {
        bands[1].*bound = std::min(bands[1].*bound, model.centile(age, z90));
        bands[2].*bound = std::min(bands[2].*bound, model.centile(age, z95));
        bands[3].*bound = std::min(bands[3].*bound, model.centile(age, z95) + stage2Margin);
    };
    if (sex != Sex::Female) {
        lowerTo(&CategoryBand::systolicFrom, boysSystolic);
        lowerTo(&CategoryBand::diastolicFrom, boysDiastolic);
    }
    if (sex != Sex::Male) {
        lowerTo(&CategoryBand::systolicFrom, girlsSystolic);
        lowerTo(&CategoryBand::diastolicFrom, girlsDiastolic);
    }
    return bands;
}

MmHg hypotensionThreshold(const PatientGroup& group)
{
    // This is the definition of Pediatric Advanced Life Support (PALS).
    return std::min(70.0 + 2 * group.ageInYears, lowSystolicBelow);
}

std::optional<Classification> classifyForGroup(const Vitals& vitals, const PatientGroup& group, Guideline scheme,
                                               MeasurementSetting setting)
{
    const ReferenceTable table = selectReferenceTable(group);
    if (table == ReferenceTable::Adult) return classify(vitals, scheme, setting);
    CategoryBand band = group.pregnant ? findBand(vitals, pregnancyBands)
                                       : findBand(vitals, childCategoryBands(group.ageInYears, group.sex));
    if (roundedVitals(vitals).systolic < hypotensionThreshold(group))
        band = {Category::Low, Severity::High, 0, 0};
    else if (group.ageInYears < 1)
        return std::nullopt;
    return Classification{scheme, setting, band.category, band.severity, IsolatedHypertension::No, table};
}

AlertLimits adaptAlertLimits(AlertLimits limits, const PatientGroup& group)
{
    using enum VitalLimit;
    constexpr int schoolAge = 6;
    if (group.pregnant) lowerUpperLimits(limits, pregnancyBands.back());
    if (group.ageInYears >= adultAge) return limits;

    lowerUpperLimits(limits, childCategoryBands(group.ageInYears, group.sex).back());
    // A value that equals a limit raises an alert, whereas hypotension begins below its threshold.
    limits[SystolicLow] = static_cast<int>(hypotensionThreshold(group)) - 1;
    if (group.ageInYears < schoolAge) {
        // The adult limits would flag a healthy toddler, and miss a dangerously slow pulse.
        limits[DiastolicLow] = 20;
        limits[PulseLow] = 60;
        limits[PulseHigh] = 180;
    }
    return limits;
}

} // namespace sphygma::clinical
