#pragma once

#include "app/records/administration/audit.h"
#include "core/clinical/alarms.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The audit trail's entries in the user's language. They are sealed in English.
class TrailWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::TrailWording)

public:
    static QString of(const records::AuditEntry& entry);

private:
    static QString alarmChangeName(clinical::AlarmEvent::Change change);
    static QString alarmName(clinical::AlarmKind kind);
    static QString ofAccount(QStringList words);
    static QString ofAlarm(const QStringList& words);
};

} // namespace sphygma::ui
