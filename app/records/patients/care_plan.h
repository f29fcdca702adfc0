#pragma once

#include "app/records/store/row.h"
#include "core/clinical/news2.h"

#include <QDate>

namespace sphygma::records {

/// The clinical flags and goals that are recorded for one patient.
struct CarePlan {
    /// The estimated date of delivery. It is invalid unless a pregnancy is recorded.
    QDate dueDate;
    bool atrialFibrillation = false;
    /// The arm on which no cuff may be inflated, as after a lymph node dissection or with a dialysis fistula.
    std::optional<clinical::Arm> avoidArm;
    clinical::Spo2Scale spo2Scale = clinical::Spo2Scale::Standard;
    /// The highest pressures that are on target.
    std::optional<clinical::Vitals> target;
    /// The date from which the next reading is due, or an invalid date.
    QDate recall;
    /// The limits that replace those of the clinic and of the patient's group, in the order of `VitalLimit`.
    std::array<std::optional<int>, 6> alertLimits;

    /// The six weeks after the due date count as pregnancy, because pre-eclampsia can still begin in them.
    bool isPregnantOn(QDate day) const;
    /// Whether either rounded pressure exceeds the target. It is false if there is no target.
    bool isAboveTarget(const clinical::Vitals& vitals) const;
    /// Returns `limits` with the patient's own in their place.
    clinical::AlertLimits applyOwnLimits(clinical::AlertLimits limits) const;

    bool operator==(const CarePlan&) const = default;
};

/// Fails if a cuff on this arm is forbidden. If one arm must be avoided, an unstated arm fails too.
Result<void> checkArmAllowed(const CarePlan& care, std::optional<clinical::Arm> arm);

Result<void> checkCarePlan(const CarePlan& care, QDate today);

// These convert a care plan to and from its columns in the patients table.
Fields toCareFields(const CarePlan& care);
CarePlan carePlanFromRow(const Row& row);

} // namespace sphygma::records
