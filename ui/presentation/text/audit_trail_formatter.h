#pragma once

#include "app/records/administration/audit.h"
#include "core/clinical/alarms.h"
#include "ui/presentation/text/formatted_table.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats audit trail entries as translated text. The entries themselves are stored and sealed in English.
class AuditTrailFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AuditTrailFormatter)

public:
    static QString formatEntry(const records::AuditEntry& entry);
    /// Returns an empty text for a filter that selects everything.
    static QString describeFilter(const records::AuditFilter& filter);
    static PrintedList formatTrail(std::span<const records::AuditTrailEntry> trail, const records::AuditFilter& filter,
                                   const QDateTime& now);

private:
    static QString alarmChangeName(clinical::AlarmEvent::Change change);
    static QString alarmName(clinical::AlarmKind kind);
    static QString formatAccountSubject(QStringList words);
    static QString formatAlarmSubject(const QStringList& words);
};

} // namespace sphygma::ui
