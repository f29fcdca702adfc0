#include "app/records/patients/care_plan.h"

#include "app/records/store/dates.h"

namespace sphygma::records {
namespace {

/// A pregnancy lasts 280 days until its due date. The rest allows for a due date that is revised.
constexpr int longestPregnancyDays = 310;
constexpr int postpartumDays = 42;

constexpr std::array limitColumns{"limit_systolic_low",   "limit_systolic_high", "limit_diastolic_low",
                                  "limit_diastolic_high", "limit_pulse_low",     "limit_pulse_high"};

} // namespace

bool CarePlan::isPregnantOn(QDate day) const
{
    return dueDate.isValid() && day.daysTo(dueDate) <= longestPregnancyDays && dueDate.daysTo(day) <= postpartumDays;
}

bool CarePlan::isAboveTarget(const clinical::Vitals& vitals) const
{
    const clinical::Vitals numbers = roundedVitals(vitals);
    return target && (numbers.systolic > target->systolic || numbers.diastolic > target->diastolic);
}

clinical::AlertLimits CarePlan::applyOwnLimits(clinical::AlertLimits limits) const
{
    for (const auto limit : enumValues<clinical::VitalLimit>())
        limits[limit] = alertLimits.at(std::to_underlying(limit)).value_or(limits[limit]);
    return limits;
}

Result<void> checkArmAllowed(const CarePlan& care, std::optional<clinical::Arm> arm)
{
    if (!care.avoidArm || (arm && arm != care.avoidArm)) return {};
    return fail(ErrorKind::Invalid,
                care.avoidArm == clinical::Arm::Left
                    ? Message::tr("This patient's left arm must not be used. Put the cuff on the right arm, and select "
                                  "that arm.")
                    : Message::tr("This patient's right arm must not be used. Put the cuff on the left arm, and select "
                                  "that arm."));
}

Result<void> checkCarePlan(const CarePlan& care, QDate today)
{
    if (care.dueDate.isValid() && today.daysTo(care.dueDate) > longestPregnancyDays)
        return fail(
            ErrorKind::Invalid,
            Message::tr("The due date, %1, is further away than a pregnancy lasts.").arg(toDateArgument(care.dueDate)));
    return care.target ? checkPlausible(*care.target) : Result<void>();
}

Fields toCareFields(const CarePlan& care)
{
    // A default is stored as NULL, as in the rows of earlier formats.
    Fields fields{{"due_on", care.dueDate},
                  {"atrial_fibrillation", care.atrialFibrillation ? SqlValue(true) : SqlValue()},
                  {"avoid_arm", care.avoidArm},
                  {"spo2_scale", care.spo2Scale == CarePlan().spo2Scale ? SqlValue() : SqlValue(care.spo2Scale)},
                  {"target_systolic", care.target ? SqlValue(care.target->systolic) : SqlValue()},
                  {"target_diastolic", care.target ? SqlValue(care.target->diastolic) : SqlValue()},
                  {"recall_on", care.recall}};
    for (std::size_t i = 0; i < limitColumns.size(); ++i)
        fields.emplace_back(limitColumns.at(i), care.alertLimits.at(i));
    return fields;
}

CarePlan carePlanFromRow(const Row& row)
{
    CarePlan care;
    care.dueDate = row.day("due_on");
    care.atrialFibrillation = row.flag("atrial_fibrillation");
    care.avoidArm = row.enumValue<clinical::Arm>("avoid_arm");
    care.spo2Scale = row.enumValue<clinical::Spo2Scale>("spo2_scale").value_or(care.spo2Scale);
    if (const auto systolic = row.number("target_systolic"), diastolic = row.number("target_diastolic");
        systolic && diastolic)
        care.target = {*systolic, *diastolic, {}, {}};
    care.recall = row.day("recall_on");
    for (std::size_t i = 0; i < limitColumns.size(); ++i)
        if (const auto bound = row.number(limitColumns.at(i))) care.alertLimits.at(i) = static_cast<int>(*bound);
    return care;
}

} // namespace sphygma::records
