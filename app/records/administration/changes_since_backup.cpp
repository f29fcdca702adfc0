#include "app/records/administration/changes_since_backup.h"

#include "app/records/store/dates.h"

#include <QSet>

namespace sphygma::records {
namespace {

/// Each entry's hash covers all earlier entries, so a binary search finds the last one that both trails have.
RowId findLastCommonEntry(Connection& current, Connection& backup)
{
    RowId common = 0;
    RowId different = backup.row("SELECT MAX(id) AS id FROM audit").value().integer("id") + 1;
    while (different - common > 1) {
        const RowId middle = std::midpoint(common, different);
        const auto ours = current.row("SELECT hash FROM audit WHERE id = ?", {middle});
        const auto theirs = backup.row("SELECT hash FROM audit WHERE id = ?", {middle});
        (ours && theirs && ours->text("hash") == theirs->text("hash") ? common : different) = middle;
    }
    return common;
}

QSet<QString> queryUids(Connection& db, const std::string& table)
{
    QSet<QString> uids;
    db.stream("SELECT uid FROM " + table, {}, [&uids](const Row& row) { uids.insert(row.text("uid")); });
    return uids;
}

} // namespace

ChangesSinceBackup::ChangesSinceBackup(Connection& current, Connection& backup, Migrations known)
    : m_tables(listExistingTables(current, known))
{
    if (!hasTable("audit")) return;
    m_lastCommonEntry = findLastCommonEntry(current, backup);
    current.stream("SELECT action, seals FROM audit WHERE id > ?", {m_lastCommonEntry}, [this](const Row& entry) {
        if (const auto action = entry.enumValue<AuditAction>("action")) ++m_entryCounts[*action];
        for (const RowChange& change : parseRowChanges(entry.text("seals")))
            m_rows.emplace(change.table, change.row);
    });
}

qint64 ChangesSinceBackup::countEntries(std::initializer_list<AuditAction> actions) const
{
    qint64 count = 0;
    for (const AuditAction action : actions)
        count += m_entryCounts.contains(action) ? m_entryCounts.at(action) : 0;
    return count;
}

bool ChangesSinceBackup::hasTable(std::string_view table) const
{
    return std::ranges::count(m_tables, table) > 0;
}

Warnings describeRestore(Connection& current, Connection& backup, Migrations known)
{
    using enum AuditAction;
    const ChangesSinceBackup changes(current, backup, known);
    const auto countLost = [&](const std::string& table) -> qint64 {
        return changes.hasTable(table) ? (queryUids(current, table) - queryUids(backup, table)).size() : 0;
    };
    Warnings lines;
    const auto addCount = [&lines](Message sentence, qint64 count) {
        if (count > 0) lines.push_back(std::move(sentence).arg(count));
    };
    addCount(Message::tr("Patients who are not in the backup: %1."), countLost("patients"));
    addCount(Message::tr("Readings that are not in the backup: %1."), countLost("readings"));
    addCount(Message::tr("Studies and nocturnal monitoring sessions that are not in the backup: %1."),
             changes.countEntries({AddStudy, BeginNight}));
    addCount(Message::tr("Signatures of reports that are undone: %1."),
             changes.countEntries({SignReport, SignAbpmStudy}));
    addCount(
        Message::tr("Corrections of readings that are undone, unless the reading was sent to the health record: %1."),
        changes.countEntries({AmendReading, WithdrawReading, MoveReading, ExcludeReading, UndoImport}));
    addCount(Message::tr("Changes to patient details and medication notes that are undone: %1."),
             changes.countEntries({EditPatient, MergePatients, AddMedication, WithdrawMedication}));
    addCount(Message::tr("Other changes that are undone, such as settings, drafts and acknowledged alerts: %1."),
             changes.countEntries({SetPreferences, AcknowledgeAlert, DraftInterpretation, DraftAbpmStudy,
                                   ReanalyseStudy, CorrectReport, CorrectAbpmStudy, WithdrawStudy, AddCalibration}));
    addCount(Message::tr("Erasures of patients that may be undone, and must then be repeated: %1."),
             changes.hasCommonHistory() ? changes.countEntries({ErasePatient}) : 0);
    if (!changes.hasCommonHistory() && !lines.empty())
        lines.insert(lines.begin(), Message::tr("The backup was made of a different database."));
    if (lines.empty()) lines.push_back(Message::tr("No change to patient records is undone."));

    if (!changes.hasCommonHistory() && std::ranges::count(listExistingTables(backup, known), "outbox") > 0)
        addCount(Message::tr("Messages that were pending when the backup was made: %1. Cancel them in the outbox if "
                             "their readings have been corrected since."),
                 backup.row("SELECT COUNT(*) AS n FROM outbox WHERE state = 'waiting'").value().integer("n"));
    if (const auto last = backup.row("SELECT done_at FROM audit ORDER BY id DESC LIMIT 1"))
        lines.insert(lines.begin(), Message::tr("The backup was made on %1 at %2.")
                                        .arg(toDateArgument(last->time("done_at").date()))
                                        .arg(verbatim(last->time("done_at").toString(u"HH:mm"))));
    lines.push_back(
        Message::tr("Accounts and the equipment register are kept, so disabled accounts and blocked devices stay so."));
    return lines;
}

} // namespace sphygma::records
