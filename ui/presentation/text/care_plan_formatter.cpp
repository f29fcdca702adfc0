#include "ui/presentation/text/care_plan_formatter.h"

#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

QStringList CarePlanFormatter::listFlags(const records::Patient& patient, QDate today)
{
    const records::CarePlan& care = patient.care;
    QStringList flags;
    if (care.avoidArm)
        flags.append(care.avoidArm == clinical::Arm::Left ? tr("Do not use the left arm")
                                                          : tr("Do not use the right arm"));
    if (care.isPregnantOn(today))
        //: %1 is the estimated date of delivery.
        flags.append((today <= care.dueDate ? tr("Pregnant, due %1") : tr("Pregnant or postpartum, was due %1"))
                         .arg(RecordFormatter::formatDate(care.dueDate)));
    if (care.atrialFibrillation) flags.append(tr("Atrial fibrillation"));
    if (care.spo2Scale == clinical::Spo2Scale::Hypercapnic) flags.append(tr("SpO2 scale 2"));
    if (care.alertLimits != records::CarePlan().alertLimits) flags.append(tr("Own alert limits"));
    return flags;
}

QString CarePlanFormatter::displayName(records::WorklistFilter filter)
{
    using enum records::WorklistFilter;
    switch (filter) {
    //: Filter of the list of patients.
    case All: return tr("All");
    case Today: return tr("Today");
    //: Filter: the patients whose recall date has come.
    case Due: return tr("Due");
    case AboveTarget: return tr("Above target");
    case Alerts: return tr("Alerts");
    }
    return {};
}

QStringList CarePlanFormatter::worklistTitles()
{
    return {tr("Name"), tr("Date of birth"), tr("Patient ID"),
            //: Column title: the last blood pressure.
            tr("Last BP"), tr("Target"),
            //: Column title: when the last reading was taken.
            tr("Taken"),
            //: Column title: the date from which the next reading is due.
            tr("Recall"), tr("Status")};
}

QString CarePlanFormatter::describeStatus(const records::WorklistEntry& entry, QDate today)
{
    return Formatter::joinItems(
        {entry.openAlerts > 0 ? tr("%n alerts", nullptr, entry.openAlerts) : QString(),
         entry.isDue(today) ? displayName(records::WorklistFilter::Due) : QString(),
         entry.isAboveTarget() ? displayName(records::WorklistFilter::AboveTarget) : QString()});
}

QStringList CarePlanFormatter::formatWorklistEntry(const records::WorklistEntry& entry, QDate today)
{
    const records::Patient& patient = entry.patient;
    const auto& last = entry.lastReading;
    QString pressure = last ? RecordFormatter::formatPressure(*last) : QString();
    //: %1 is a blood pressure that has low confidence or was excluded.
    if (last && (last->lowConfidence || !last->exclusionReason.isEmpty())) pressure = tr("%1 (?)").arg(pressure);
    return {RecordFormatter::formatPatientName(patient),
            RecordFormatter::formatDate(patient.dateOfBirth),
            patient.patientId,
            pressure,
            patient.care.target ? RecordFormatter::formatVitals(*patient.care.target) : QString(),
            last ? RecordFormatter::formatDateTime(last->at) : QString(),
            patient.care.recall.isValid() ? RecordFormatter::formatDate(patient.care.recall) : QString(),
            describeStatus(entry, today)};
}

PrintedList CarePlanFormatter::formatWorklist(const records::Worklist& worklist)
{
    PrintedList list{tr("Worklist"),
                     displayName(worklist.filter),
                     worklist.loadedAt,
                     {worklistTitles(), {}},
                     tr("Pressures are in mmHg. (?) marks a reading that has low confidence or was excluded.")};
    for (const records::WorklistEntry& entry : worklist.entries)
        list.table.rows.push_back(formatWorklistEntry(entry, worklist.loadedAt.date()));
    return list;
}

} // namespace sphygma::ui
