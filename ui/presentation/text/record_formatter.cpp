#include "ui/presentation/text/record_formatter.h"

#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/observation_formatter.h"

#include <QLocale>

#include <cmath>

namespace sphygma::ui {
namespace {

QString limitViolationArrows(std::span<const clinical::LimitViolation> breaches,
                             std::initializer_list<clinical::VitalLimit> wanted)
{
    QString arrows;
    for (const clinical::LimitViolation& breach : breaches)
        if (const QChar arrow = isUpper(breach.limit) ? u'↑' : u'↓';
            std::ranges::count(wanted, breach.limit) > 0 && !arrows.contains(arrow))
            arrows += arrow;
    return arrows;
}

} // namespace

QString RecordFormatter::formatPatientName(const records::Patient& patient)
{
    return patient.givenName.isEmpty()
               ? patient.familyName
               : tr("%1, %2", "family name, given name").arg(patient.familyName, patient.givenName);
}

QString RecordFormatter::formatPatientDetails(const records::Patient& patient, QDate today)
{
    //: %1 is the date of birth, %n the age in years.
    QStringList facts{tr("%1 (%n y)", nullptr, patient.ageOn(today)).arg(formatDate(patient.dateOfBirth))};
    if (patient.sex) facts.append(displayName(*patient.sex));
    return Formatter::joinItems(facts << tr("Patient ID %1").arg(patient.patientId));
}

QString RecordFormatter::formatPatientIdentity(const records::Patient& patient)
{
    //: %1 is the patient's name, %2 the date of birth and %3 the patient ID.
    return tr("%1 (DOB %2, ID %3)").arg(formatPatientName(patient), formatDate(patient.dateOfBirth), patient.patientId);
}

QString RecordFormatter::formatDate(QDate day)
{
    return Formatter::formatDate(day);
}

QString RecordFormatter::formatDateTime(const QDateTime& time)
{
    //: Time format; see QTime::toString.
    const QString text = formatDate(time.date()) + u' ' + QLocale().toString(time.time(), tr("HH:mm"));
    const QString offset = records::offsetUnlessLocal(time);
    return offset.isEmpty() ? text : text + u' ' + offset;
}

QString RecordFormatter::formatPeriod(const records::Period& period)
{
    //: A range of dates.
    return period.from == period.to ? formatDate(period.from)
                                    : tr("%1 to %2").arg(formatDate(period.from), formatDate(period.to));
}

QString RecordFormatter::formatVitals(const clinical::Vitals& vitals)
{
    const clinical::Vitals numbers = roundedVitals(vitals);
    return Formatter::formatBloodPressure({numbers.systolic, {}, numbers.diastolic});
}

QString RecordFormatter::formatPressure(const records::Reading& reading)
{
    return reading.vitals ? formatVitals(*reading.vitals) : QStringLiteral("–");
}

QString RecordFormatter::formatPulse(const records::Reading& reading)
{
    const auto pulse = reading.pulseRate();
    return pulse ? Formatter::number(std::round(*pulse)) : QStringLiteral("–");
}

QString RecordFormatter::formatFlaggedPressure(const records::Reading& reading, const records::Patient& patient,
                                               const clinical::AlertLimits& clinicLimits)
{
    using enum clinical::VitalLimit;
    return formatPressure(reading) + limitViolationArrows(findBreaches(reading, patient, clinicLimits),
                                                          {SystolicLow, SystolicHigh, DiastolicLow, DiastolicHigh});
}

QString RecordFormatter::formatFlaggedPulse(const records::Reading& reading, const records::Patient& patient,
                                            const clinical::AlertLimits& clinicLimits)
{
    using enum clinical::VitalLimit;
    return formatPulse(reading) +
           limitViolationArrows(findBreaches(reading, patient, clinicLimits), {PulseLow, PulseHigh});
}

QString RecordFormatter::formatConditions(const records::Reading& reading)
{
    QStringList facts{displayName(reading.setting)};
    if (reading.source == records::ReadingSource::Manual) facts.append(tr("entered manually"));
    if (reading.source == records::ReadingSource::Module) facts.append(tr("computed by the NIBP module"));
    if (reading.import) facts.append(tr("imported"));
    if (reading.arm) facts.append(displayName(*reading.arm));
    if (reading.posture) facts.append(displayName(*reading.posture));
    return facts.join(tr(", "));
}

QString RecordFormatter::formatStatusFlags(const records::Reading& reading, const records::Preferences& preferences)
{
    QStringList marks;
    const auto exclusion = findExclusionReason(reading, preferences);
    if (exclusion) marks.append(displayName(*exclusion));
    if (reading.simulated && exclusion != records::ExclusionReason::Simulated && !preferences.demo)
        marks.append(tr("Simulated"));
    if (reading.irregular) marks.append(tr("Irregular pulse"));
    if (reading.status == records::ReadingStatus::Amended) marks.append(tr("Amended"));
    return marks.join(tr("; "));
}

QString RecordFormatter::describeCorrection(const records::Correction& correction)
{
    const records::Reading& before = correction.before;
    if (correction.action == records::AuditAction::AddObservations)
        //: %1 is the kind of correction, %2 its date and time, and %3 the user.
        return tr("%1, %2, by %3").arg(displayName(correction.action), formatDateTime(correction.at), correction.user);
    QString text =
        //: %1 is the kind of correction, %2 its date and time, %3 the user and %4 the reason.
        tr("%1, %2, by %3: %4")
            .arg(displayName(correction.action), formatDateTime(correction.at), correction.user, correction.reason);
    if (correction.action != records::AuditAction::AmendReading) return text;
    //: The reading before it was amended: %1 is the pressure, %3 the date and time, %4 the setting, arm and posture.
    text += u'\n' +
            tr("Previously: %1, pulse %2, %3; %4.")
                .arg(formatPressure(before), formatPulse(before), formatDateTime(before.at), formatConditions(before));
    if (!before.observations.isEmpty())
        text += u' ' + ObservationFormatter::formatObservations(before.observations) + u'.';
    return before.note.isEmpty() ? text : text + u' ' + tr("Previous note: %1").arg(before.note);
}

QString RecordFormatter::describeSignatureStatus(int version, const std::optional<records::Signature>& signature)
{
    if (!signature) return version > 1 ? tr("Version %1, not yet signed").arg(version) : tr("Draft: not yet signed");
    const QString signedBy = version > 1 ? tr("Version %3, signed by %1 on %2")
                                         : /*: %1 is the user, %2 the date and time. */ tr("Signed by %1 on %2");
    const QString day = formatDateTime(signature->at);
    return version > 1 ? signedBy.arg(signature->displayName(), day, QString::number(version))
                       : signedBy.arg(signature->displayName(), day);
}

QString RecordFormatter::displayName(records::ExclusionReason reason)
{
    using enum records::ExclusionReason;
    switch (reason) {
    //: The measurement gave no reading.
    case Failed: return tr("Failed");
    case Withdrawn: return tr("Entered in error");
    //: "Excluded" means that the reading is not included in averages.
    case Estimate: return tr("Cuffless estimate, excluded");
    case Simulated: return tr("Simulated, excluded");
    case LowConfidence: return tr("Low confidence, excluded");
    case Standing: return tr("Standing, excluded");
    //: A user excluded the reading from the averages.
    case ExcludedByUser: return tr("Excluded");
    case Triggered: return tr("Triggered, excluded");
    case NoPressure: return tr("No blood pressure");
    }
    return {};
}

QString RecordFormatter::displayName(records::Sex sex)
{
    using enum records::Sex;
    switch (sex) {
    case Female: return tr("female");
    case Male: return tr("male");
    case Other: return tr("other", "sex");
    }
    return {};
}

QString RecordFormatter::displayName(clinical::Arm arm)
{
    using enum clinical::Arm;
    switch (arm) {
    case Left: return tr("left arm");
    case Right: return tr("right arm");
    }
    return {};
}

QString RecordFormatter::displayName(clinical::Posture posture)
{
    using enum clinical::Posture;
    switch (posture) {
    case Sitting: return tr("sitting");
    case Supine: return tr("supine");
    case Standing: return tr("standing");
    }
    return {};
}

QString RecordFormatter::cuffSizeName(clinical::CuffSize size)
{
    using enum clinical::CuffSize;
    switch (size) {
    //: Cuff size.
    case SmallAdult: return tr("small adult");
    //: Cuff size.
    case Adult: return tr("adult");
    //: Cuff size.
    case LargeAdult: return tr("large adult");
    //: Cuff size.
    case ExtraLarge: return tr("extra large");
    //: Cuff size.
    case Child: return tr("child");
    //: Cuff size.
    case Thigh: return tr("thigh");
    //: Cuff size.
    case Forearm: return tr("forearm");
    }
    return {};
}

QString RecordFormatter::displayName(clinical::CuffSize size)
{
    if (!isUpperArmCuff(size)) return cuffSizeName(size);
    const auto [from, to] = armRangeForCuff(size);
    //: %1 is a cuff size; %2 and %3 are the arm circumferences that it fits.
    return tr("%1, %2–%3 cm").arg(cuffSizeName(size), Formatter::number(from), Formatter::number(to));
}

QString RecordFormatter::displayName(clinical::MeasurementSetting setting)
{
    using enum clinical::MeasurementSetting;
    switch (setting) {
    //: Setting of a reading: the physician's office.
    case Office: return tr("office");
    //: Setting of a reading: self-measurement at home.
    case Home: return tr("home");
    //: Setting of a reading: ambulatory blood pressure monitoring.
    case Ambulatory: return tr("ambulatory");
    }
    return {};
}

QString RecordFormatter::displayName(records::Role role)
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

QString RecordFormatter::displayName(records::AuditAction action)
{
    using enum records::AuditAction;
    switch (action) {
    case AddPatient: return tr("Patient added");
    case EditPatient: return tr("Patient details changed");
    case MergePatients: return tr("Patients merged");
    case ViewPatient: return tr("Patient viewed");
    case ExportPatient: return tr("Patient exported");
    case ErasePatient: return tr("Patient erased");
    case AddReading: return tr("Reading added");
    case AmendReading: return tr("Amended");
    case WithdrawReading: return tr("Marked as entered in error");
    case MoveReading: return tr("Moved to another patient");
    case ViewReading: return tr("Waveforms viewed");
    case Report: return tr("Report created");
    case ExportWaveforms: return tr("Plot or recording exported");
    case AddMedication: return tr("Medication note added");
    case WithdrawMedication: return tr("Medication note withdrawn");
    case AcknowledgeAlert: return tr("Alert acknowledged");
    case SetPreferences: return tr("Settings changed");
    case AddAccount: return tr("Account added");
    case ChangeAccount: return tr("Account changed");
    case SetPassword: return tr("Password set");
    case SignIn: return tr("Signed in");
    case FailedSignIn: return tr("Sign-in failed");
    case Backup: return tr("Backup created");
    case Restore: return tr("Backup restored");
    case Copy: return tr("Database copied");
    case AddStudy: return tr("Study added");
    case ViewStudy: return tr("Study viewed");
    case ReanalyseStudy: return tr("Study reanalysed");
    case DraftInterpretation: return tr("Interpretation drafted");
    case SignReport: return tr("Study report signed");
    case CorrectReport: return tr("Report amendment started");
    case WithdrawStudy: return tr("Study withdrawn");
    case StudyReport: return tr("Study report created");
    case AddCalibration: return tr("Calibration saved");
    case Alarm: return tr("Alarm");
    case BeginNight: return tr("Nocturnal monitoring started");
    case RecordNight: return tr("Nocturnal monitoring recorded");
    case ExcludeReading: return tr("Reading excluded or included again");
    case ViewAbpmStudy: return tr("ABPM study viewed");
    case DraftAbpmStudy: return tr("ABPM report drafted");
    case SignAbpmStudy: return tr("ABPM report signed");
    case CorrectAbpmStudy: return tr("ABPM report amendment started");
    case AbpmReport: return tr("ABPM report created");
    case RegisterEquipment: return tr("Device or cuff registered");
    case AddCheck: return tr("Device checked");
    case SignCheck: return tr("Service check signed");
    case WithdrawAdjustment: return tr("Adjustment undone");
    case ImportReadings: return tr("Readings imported");
    case UndoImport: return tr("Import undone");
    case ExportReadings: return tr("Readings exported");
    case ExportForResearch: return tr("Exported for research");
    case QueueMessages: return tr("Readings queued in the outbox");
    case SendMessages: return tr("Outbox sent or sending attempted");
    case CancelMessages: return tr("Pending messages cancelled");
    case ImportPatients: return tr("Patient list imported");
    case AddObservations: return tr("Vital signs added");
    case ExportWorklist: return tr("Worklist exported");
    case PrintList: return tr("List printed");
    case ExportAuditTrail: return tr("Audit trail exported");
    case VerifyBackup: return tr("Backup verified");
    case FillDemo: break;
    }
    return tr("Demo data created");
}

} // namespace sphygma::ui
