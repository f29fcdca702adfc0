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

QString TrailWording::ofAlarm(const QStringList& words)
{
    const auto kind = named<clinical::AlarmKind>(words.front().toStdString());
    const auto change = named<clinical::AlarmEvent::Change>(words.back().toStdString());
    if (!kind || !change) return {};
    return Wording::row({wordFor(*kind, {tr("systolic low"), tr("systolic high"), tr("diastolic low"),
                                         tr("diastolic high"), tr("heart rate low"), tr("heart rate high"),
                                         tr("SpO2 low"), tr("no heartbeat"), tr("box lost"), tr("ECG lost"),
                                         tr("pulse signal lost"), tr("estimate lost"), tr("SpO2 lost")}),
                         wordFor(*change, {tr("alarm raised"), tr("alarm acknowledged"), tr("alarm ended")})});
}

} // namespace sphygma::ui
