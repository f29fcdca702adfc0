#include "app/records/patients/patient_conflict.h"

#include "app/records/store/dates.h"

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
    return toDateArgument(day);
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
