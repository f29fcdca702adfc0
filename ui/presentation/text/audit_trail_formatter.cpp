#include "ui/presentation/text/audit_trail_formatter.h"

#include "core/clinical/alarms.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

QString AuditTrailFormatter::formatEntry(const records::AuditEntry& entry)
{
    using enum records::AuditAction;
    QString subject;
    if (entry.action == AddAccount || entry.action == ChangeAccount)
        subject = formatAccountSubject(entry.subject.split(u' '));
    if (entry.action == Alarm) subject = formatAlarmSubject(entry.subject.split(u' '));
    return Formatter::joinItems(
        {RecordFormatter::displayName(entry.action), subject.isEmpty() ? entry.subject : subject});
}

QString AuditTrailFormatter::formatAccountSubject(QStringList words)
{
    const bool disabled = words.size() > 2 && words.back() == u"disabled";
    if (disabled) words.removeLast();
    const auto role = parseEnum<records::Role>(words.takeLast().toStdString());
    //: State of a user account.
    return role ? Formatter::joinItems(
                      {words.join(u' '), RecordFormatter::displayName(*role), disabled ? tr("disabled") : QString()})
                : QString();
}

QString AuditTrailFormatter::alarmName(clinical::AlarmKind kind)
{
    using enum clinical::AlarmKind;
    switch (kind) {
    case SystolicLow: return tr("systolic low");
    case SystolicHigh: return tr("systolic high");
    case DiastolicLow: return tr("diastolic low");
    case DiastolicHigh: return tr("diastolic high");
    case PulseLow: return tr("heart rate low");
    case PulseHigh: return tr("heart rate high");
    case Spo2Low: return tr("SpO2 low");
    case NoHeartbeat: return tr("no heartbeat");
    //: Name of an alarm: the connection was lost.
    case DeviceLost: return tr("acquisition unit lost");
    case EcgLost: return tr("ECG lost");
    case PulseLost: return tr("PPG lost");
    case EstimateLost: return tr("pressure estimate lost");
    case Spo2Lost: return tr("SpO2 lost");
    //: Name of an alarm: the heart did not beat for some seconds.
    case Pause: return tr("pause");
    }
    return {};
}

QString AuditTrailFormatter::alarmChangeName(clinical::AlarmEvent::Change change)
{
    using enum clinical::AlarmEvent::Change;
    switch (change) {
    case Raised: return tr("alarm raised");
    case Acknowledged: return tr("alarm acknowledged");
    case Ended: return tr("alarm ended");
    }
    return {};
}

QString AuditTrailFormatter::formatAlarmSubject(const QStringList& words)
{
    const auto kind = parseEnum<clinical::AlarmKind>(words.front().toStdString());
    const auto change = parseEnum<clinical::AlarmEvent::Change>(words.back().toStdString());
    if (!kind || !change) return {};
    return Formatter::joinItems({alarmName(*kind), alarmChangeName(*change)});
}

QString AuditTrailFormatter::describeFilter(const records::AuditFilter& filter)
{
    const auto& [patient, user, action, period] = filter;
    return Formatter::joinItems(
        {patient ? tr("ID %1").arg(patient->patientId) : QString(), user,
         action ? RecordFormatter::displayName(*action) : QString(),
         //: %1 is a date.
         period.from.isValid() ? tr("since %1").arg(RecordFormatter::formatDate(period.from)) : QString(),
         //: %1 is a date.
         period.to.isValid() ? tr("until %1").arg(RecordFormatter::formatDate(period.to)) : QString()});
}

PrintedList AuditTrailFormatter::formatTrail(std::span<const records::AuditTrailEntry> trail,
                                             const records::AuditFilter& filter, const QDateTime& now)
{
    PrintedList list{tr("Audit trail"),
                     describeFilter(filter),
                     now,
                     {{tr("No."), tr("Time"), tr("User"), tr("Event"), tr("Patient")}, {}}};
    for (const auto& [number, entry, patientId] : trail)
        list.table.rows.push_back(
            {QString::number(number), records::toIsoString(entry.at), entry.user, formatEntry(entry), patientId});
    return list;
}

} // namespace sphygma::ui
