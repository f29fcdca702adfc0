#include "ui/presentation/text/trail_wording.h"

#include "core/clinical/alarms.h"
#include "ui/presentation/text/record_wording.h"

namespace sphygma::ui {

QString TrailWording::of(const records::AuditEntry& entry)
{
    using enum records::Action;
    QString subject;
    if (entry.action == AddAccount || entry.action == ChangeAccount) subject = ofAccount(entry.subject.split(u' '));
    if (entry.action == Alarm) subject = ofAlarm(entry.subject.split(u' '));
    return Wording::row({RecordWording::of(entry.action), subject.isEmpty() ? entry.subject : subject});
}

QString TrailWording::ofAccount(QStringList words)
{
    const bool disabled = words.size() > 2 && words.back() == u"disabled";
    if (disabled) words.removeLast();
    const auto role = named<records::Role>(words.takeLast().toStdString());
    return role ? Wording::row({words.join(u' '), RecordWording::of(*role), disabled ? tr("disabled") : QString()})
                : QString();
}

QString TrailWording::alarmName(clinical::AlarmKind kind)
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
    case DeviceLost: return tr("box lost");
    case EcgLost: return tr("ECG lost");
    case PulseLost: return tr("pulse signal lost");
    case EstimateLost: return tr("estimate lost");
    case Spo2Lost: return tr("SpO2 lost");
    }
    return {};
}

QString TrailWording::alarmChangeName(clinical::AlarmEvent::Change change)
{
    using enum clinical::AlarmEvent::Change;
    switch (change) {
    case Raised: return tr("alarm raised");
    case Acknowledged: return tr("alarm acknowledged");
    case Ended: return tr("alarm ended");
    }
    return {};
}

QString TrailWording::ofAlarm(const QStringList& words)
{
    const auto kind = named<clinical::AlarmKind>(words.front().toStdString());
    const auto change = named<clinical::AlarmEvent::Change>(words.back().toStdString());
    if (!kind || !change) return {};
    return Wording::row({alarmName(*kind), alarmChangeName(*change)});
}

} // namespace sphygma::ui
