#include "app/records/patients/patient_conflict.h"

#include "app/records/store/dates.h"

#include <fmt/format.h>

namespace sphygma::records {
namespace {

/// Calls `visit` with the label of each editable detail, and with that detail of each of the patients.
template <typename Visit, typename... Patients>
void forEachDetail(const Visit& visit, Patients&... patients)
{
    visit(Message::tr("Family name"), patients.familyName...);
    visit(Message::tr("Given name"), patients.givenName...);
    visit(Message::tr("Date of birth"), patients.dateOfBirth...);
    visit(Message::tr("Patient ID"), patients.patientId...);
    visit(Message::tr("Sex"), patients.sex...);
    visit(Message::tr("Arm circumference (cm)"), patients.armCircumference...);
    visit(Message::tr("Height (cm)"), patients.traits.height...);
    visit(Message::tr("Weight (kg)"), patients.traits.weight...);
    visit(Message::tr("Arm length (cm)"), patients.traits.armLength...);
    visit(Message::tr("Heart to sensor (cm)"), patients.traits.pathLength...);
    //: The patient's ethnic or geographic origin.
    visit(Message::tr("Origin"), patients.traits.origin...);
    visit(Message::tr("Medication"), patients.traits.medication...);
    visit(Message::tr("Lifestyle"), patients.traits.habits...);
    //: The estimated date of delivery.
    visit(Message::tr("Due date"), patients.care.dueDate...);
    visit(Message::tr("Atrial fibrillation"), patients.care.atrialFibrillation...);
    visit(Message::tr("Do not use"), patients.care.avoidArm...);
    visit(Message::tr("SpO2 scale"), patients.care.spo2Scale...);
    visit(Message::tr("Target (mmHg)"), patients.care.target...);
    visit(Message::tr("Recall date"), patients.care.recall...);
    visit(Message::tr("Alert limits"), patients.care.alertLimits...);
}

Message describeDetail(const std::string& text)
{
    return Message::verbatim(text.empty() ? "–" : text);
}

Message describeDetail(const QString& text)
{
    return describeDetail(text.toStdString());
}

Message describeDetail(QDate day)
{
    return day.isValid() ? toDateArgument(day) : describeDetail(std::string());
}

Message describeDetail(bool flag)
{
    return flag ? Message::tr("yes") : Message::tr("no");
}

Message describeDetail(std::optional<clinical::Arm> arm)
{
    if (!arm) return describeDetail(std::string());
    return arm == clinical::Arm::Left ? Message::tr("left arm") : Message::tr("right arm");
}

Message describeDetail(clinical::Spo2Scale scale)
{
    return Message::verbatim(toString(scale));
}

Message describeDetail(const std::optional<clinical::Vitals>& target)
{
    return describeDetail(target ? fmt::format("{}/{}", target->systolic, target->diastolic) : std::string());
}

Message describeDetail(std::span<const std::optional<int>> limits)
{
    QStringList bounds;
    for (const std::optional<int> bound : limits)
        bounds.append(bound ? QString::number(*bound) : QStringLiteral("–"));
    return describeDetail(bounds.join(u'/'));
}

Message describeDetail(std::optional<double> number)
{
    return number ? Message::number(QString::number(*number).toStdString()) : describeDetail(std::string());
}

Message describeDetail(std::optional<Sex> sex)
{
    if (!sex) return describeDetail(std::string());
    //: A patient's sex.
    return std::array{Message::tr("female"), Message::tr("male"), Message::tr("other")}.at(std::to_underlying(*sex));
}

} // namespace

Message describePatientConflict(const Patient& stored, const Patient& edited)
{
    Message message = Message::tr("Nothing was saved, because someone else has changed this patient in the meantime.");
    forEachDetail(
        [&message](const Message& label, const auto& theirs, const auto& mine) {
            if (theirs == mine) return;
            //: %1 is the text so far, %2 the name of a field, and %3 and %4 are two values of that field.
            message = Message::tr("%1\n%2: %3 in their version, %4 in yours.")
                          .arg(std::move(message))
                          .arg(label)
                          .arg(describeDetail(theirs))
                          .arg(describeDetail(mine));
        },
        stored, edited);
    return message;
}

Patient mergePatientEdits(const Patient& loaded, const Patient& edited, Patient stored)
{
    forEachDetail(
        [](const Message&, const auto& before, const auto& mine, auto& merged) {
            if (mine != before) merged = mine;
        },
        loaded, edited, stored);
    return stored;
}

} // namespace sphygma::records
