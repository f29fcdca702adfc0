#include "ui/presentation/text/record_wording.h"

#include "ui/presentation/text/wording.h"

#include <QLocale>

namespace sphygma::ui {
namespace {

QString arrowsFor(std::span<const clinical::Breach> breaches, std::initializer_list<clinical::Limit> wanted)
{
    QString arrows;
    for (const clinical::Breach& breach : breaches)
        if (const QChar arrow = isUpper(breach.limit) ? u'↑' : u'↓';
            std::ranges::count(wanted, breach.limit) > 0 && !arrows.contains(arrow))
            arrows += arrow;
    return arrows;
}

} // namespace

QString RecordWording::nameOf(const records::Patient& patient)
{
    return patient.given.isEmpty() ? patient.family
                                   : tr("%1, %2", "family name, given name").arg(patient.family, patient.given);
}

QString RecordWording::detailsOf(const records::Patient& patient, QDate today)
{
    QStringList facts{tr("%1 (%n y)", nullptr, patient.ageOn(today)).arg(of(patient.born))};
    if (patient.sex) facts.append(of(*patient.sex));
    return Wording::row(facts << tr("No. %1").arg(patient.number));
}

QString RecordWording::identityOf(const records::Patient& patient)
{
    return tr("%1 (born %2, No. %3)").arg(nameOf(patient), of(patient.born), patient.number);
}

QString RecordWording::of(QDate day)
{
    return Wording::day(day);
}

QString RecordWording::of(const QDateTime& time)
{
    const QString text = of(time.date()) + u' ' + QLocale().toString(time.time(), tr("HH:mm"));
    const QString offset = records::offsetUnlessLocal(time);
    return offset.isEmpty() ? text : text + u' ' + offset;
}

QString RecordWording::of(const records::Period& period)
{
    return period.from == period.to ? of(period.from) : tr("%1 to %2").arg(of(period.from), of(period.to));
}

QString RecordWording::of(const clinical::Vitals& vitals)
{
    const clinical::Vitals numbers = shown(vitals);
    return Wording::systolicOverDiastolic({numbers.systolic, {}, numbers.diastolic});
}

QString RecordWording::pressureOf(const records::Reading& reading)
{
    return reading.vitals ? of(*reading.vitals) : QStringLiteral("–");
}

QString RecordWording::pulseOf(const records::Reading& reading)
{
    const auto pulse = reading.vitals ? shown(*reading.vitals).pulse : std::nullopt;
    return pulse ? Wording::number(*pulse) : QStringLiteral("–");
}

QString RecordWording::markedPressure(const records::Reading& reading, const clinical::AlertLimits& limits)
{
    using enum clinical::Limit;
    return pressureOf(reading) +
           arrowsFor(findBreaches(reading, limits), {SystolicLow, SystolicHigh, DiastolicLow, DiastolicHigh});
}

QString RecordWording::markedPulse(const records::Reading& reading, const clinical::AlertLimits& limits)
{
    using enum clinical::Limit;
    return pulseOf(reading) + arrowsFor(findBreaches(reading, limits), {PulseLow, PulseHigh});
}

QString RecordWording::circumstancesOf(const records::Reading& reading)
{
    QStringList facts{of(reading.setting)};
    if (reading.source == records::Source::Manual) facts.append(tr("typed in"));
    if (reading.source == records::Source::Module) facts.append(tr("computed by the cuff module"));
    if (reading.import) facts.append(tr("imported"));
    if (reading.arm) facts.append(of(*reading.arm));
    if (reading.posture) facts.append(of(*reading.posture));
    return facts.join(tr(", "));
}

QString RecordWording::marksOf(const records::Reading& reading, const records::Preferences& preferences)
{
    QStringList marks;
    const auto leftOut = whyLeftOut(reading, preferences);
    if (leftOut) marks.append(of(*leftOut));
    if (reading.simulated && leftOut != records::LeftOut::Simulated && !preferences.demo) marks.append(tr("Simulated"));
    if (reading.irregular) marks.append(tr("Irregular pulse"));
    if (reading.status == records::Status::Amended) marks.append(tr("Amended"));
    return marks.join(tr("; "));
}

QString RecordWording::of(const records::Correction& correction)
{
    const records::Reading& before = correction.before;
    QString text =
        tr("%1, %2, by %3: %4").arg(of(correction.action), of(correction.at), correction.user, correction.reason);
    if (correction.action != records::Action::AmendReading) return text;
    text += u'\n' + tr("It was %1, pulse %2, %3; %4.")
                        .arg(pressureOf(before), pulseOf(before), of(before.at), circumstancesOf(before));
    return before.note.isEmpty() ? text : text + u' ' + tr("Its note was: %1").arg(before.note);
}

QString RecordWording::stateOf(int version, const std::optional<records::Signature>& signature)
{
    if (!signature) return version > 1 ? tr("Version %1, not yet signed").arg(version) : tr("Draft: not yet signed");
    const QString signedBy = version > 1 ? tr("Version %3, signed by %1 on %2") : tr("Signed by %1 on %2");
    const QString day = of(signature->at);
    return version > 1 ? signedBy.arg(signature->by, day, QString::number(version)) : signedBy.arg(signature->by, day);
}

QString RecordWording::of(records::LeftOut why)
{
    using enum records::LeftOut;
    switch (why) {
    case Failed: return tr("Failed");
    case Withdrawn: return tr("Entered in error");
    case Estimate: return tr("Cuffless estimate, not averaged");
    case Simulated: return tr("Simulated, not averaged");
    case Doubtful: return tr("Doubtful, not averaged");
    case Standing: return tr("Standing, not averaged");
    case SetAside: return tr("Set aside");
    case Triggered: return tr("Triggered, not averaged");
    }
    return {};
}

QString RecordWording::of(records::Sex sex)
{
    using enum records::Sex;
    switch (sex) {
    case Female: return tr("female");
    case Male: return tr("male");
    case Other: return tr("other", "sex");
    }
    return {};
}

QString RecordWording::of(clinical::Arm arm)
{
    using enum clinical::Arm;
    switch (arm) {
    case Left: return tr("left arm");
    case Right: return tr("right arm");
    }
    return {};
}

QString RecordWording::of(clinical::Posture posture)
{
    using enum clinical::Posture;
    switch (posture) {
    case Sitting: return tr("sitting");
    case Lying: return tr("lying");
    case Standing: return tr("standing");
    }
    return {};
}

QString RecordWording::cuffSizeName(clinical::CuffSize size)
{
    using enum clinical::CuffSize;
    switch (size) {
    case SmallAdult: return tr("small adult");
    case Adult: return tr("adult");
    case LargeAdult: return tr("large adult");
    case ExtraLarge: return tr("extra large");
    }
    return {};
}

QString RecordWording::of(clinical::CuffSize size)
{
    const auto [from, to] = armRangeOf(size);
    return tr("%1, %2–%3 cm").arg(cuffSizeName(size), Wording::number(from), Wording::number(to));
}

QString RecordWording::of(clinical::Setting setting)
{
    using enum clinical::Setting;
    switch (setting) {
    case Office: return tr("office");
    case Home: return tr("home");
    case Ambulatory: return tr("ambulatory");
    }
    return {};
}

QString RecordWording::of(records::Role role)
{
    using enum records::Role;
    switch (role) {
    case Nurse: return tr("nurse");
    case Physician: return tr("physician");
    case Technician: return tr("technician");
    case Administrator: return tr("administrator");
    }
    return {};
}

QString RecordWording::of(records::Action action)
{
    using enum records::Action;
    switch (action) {
    case AddPatient: return tr("Patient added");
    case EditPatient: return tr("Patient's details changed");
    case MergePatients: return tr("Patients merged");
    case ViewPatient: return tr("Patient viewed");
    case ExportPatient: return tr("Patient exported");
    case ErasePatient: return tr("Patient erased");
    case AddReading: return tr("Reading added");
    case AmendReading: return tr("Amended");
    case WithdrawReading: return tr("Marked as entered in error");
    case MoveReading: return tr("Moved between patients");
    case ViewReading: return tr("Curves viewed");
    case Report: return tr("Report made");
    case ExportCurves: return tr("Plot or recording exported");
    case AddMedication: return tr("Medication noted");
    case WithdrawMedication: return tr("Medication note withdrawn");
    case AcknowledgeAlert: return tr("Alert acknowledged");
    case SetPreferences: return tr("Settings changed");
    case AddAccount: return tr("Account added");
    case ChangeAccount: return tr("Account changed");
    case SetPassword: return tr("Password set");
    case SignIn: return tr("Signed in");
    case FailedSignIn: return tr("Sign-in failed");
    case Backup: return tr("Backup made");
    case Restore: return tr("Backup restored");
    case Copy: return tr("Database copied");
    case AddStudy: return tr("Study added");
    case ViewStudy: return tr("Study viewed");
    case ReanalyseStudy: return tr("Study analysed anew");
    case DraftFinding: return tr("Finding drafted");
    case SignReport: return tr("Study's report signed");
    case CorrectReport: return tr("Correction of a report begun");
    case WithdrawStudy: return tr("Study withdrawn");
    case StudyReport: return tr("Study's report made");
    case AddCalibration: return tr("Calibration kept");
    case Alarm: return tr("Alarm");
    case BeginNight: return tr("Night begun");
    case RecordNight: return tr("Night recorded");
    case SetAside: return tr("Set aside, or taken back");
    case ViewReview: return tr("Night or day viewed");
    case DraftReview: return tr("Ambulatory report drafted");
    case SignReview: return tr("Ambulatory report signed");
    case CorrectReview: return tr("Correction of an ambulatory report begun");
    case ReviewReport: return tr("Ambulatory report made");
    case RegisterEquipment: return tr("Device or cuff registered");
    case AddCheck: return tr("Device checked");
    case SignCheck: return tr("Check signed");
    case WithdrawAdjustment: return tr("Adjustment undone");
    case ImportReadings: return tr("Readings imported");
    case UndoImport: return tr("Import undone");
    case ExportReadings: return tr("Readings exported");
    case ExportForResearch: return tr("Exported for research");
    case QueueMessages: return tr("Readings put into the outbox");
    case SendMessages: return tr("Outbox sent, or tried");
    case CancelMessages: return tr("Waiting messages cancelled");
    case FillDemo: break;
    }
    return tr("Demo filled");
}

} // namespace sphygma::ui
