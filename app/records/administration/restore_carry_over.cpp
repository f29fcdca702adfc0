#include "app/records/administration/restore_carry_over.h"

#include "app/records/readings/reading.h"

#include <fmt/core.h>

namespace sphygma::records {
namespace {

/// Finds a row of the restored database by its UID, because keys can differ between databases.
std::optional<RowId> findKeyByUid(Connection& db, Table table, const QString& uid)
{
    const auto row = db.row(fmt::format("SELECT id FROM {} WHERE uid = ?", toString(table)), {uid});
    return row ? std::optional(row->integer("id")) : std::nullopt;
}

} // namespace

RestoreCarryOver::RestoreCarryOver(Connection& current, Connection& backup, Migrations known)
    : m_changes(current, backup, known),
      m_accounts(queryChangedRows(current, Table::Accounts, "SELECT * FROM accounts ORDER BY id")),
      m_equipment(queryChangedRows(current, Table::Equipment, "SELECT * FROM equipment ORDER BY id"))
{
    const auto hasTables = [this](std::initializer_list<std::string_view> tables) {
        return std::ranges::all_of(tables, [this](std::string_view table) { return m_changes.hasTable(table); });
    };
    if (hasTables({"equipment", "adjustments"})) {
        m_adjustments = queryChangedRows(current, Table::Adjustments,
                                         "SELECT a.*, e.serial AS ref_serial FROM adjustments a JOIN equipment e ON "
                                         "e.id = a.equipment ORDER BY a.id");
        m_checks = queryChangedRows(
            current, Table::Checks,
            "SELECT c.*, e.serial AS ref_serial FROM checks c JOIN equipment e ON e.id = c.equipment ORDER BY c.id");
    }
    if (!hasTables({"patients", "readings", "revisions", "outbox"})) return;
    m_sentReadings =
        queryChangedRows(current, Table::Readings,
                         "SELECT r.*, p.uid AS ref_patient FROM readings r JOIN patients p ON p.id = r.patient "
                         "WHERE r.id IN (SELECT reading FROM outbox) ORDER BY r.id");
    // A restore is the only way to undo a merge, so merges are not carried over.
    m_revisions =
        queryChangedRows(current, Table::Revisions,
                         "SELECT * FROM revisions WHERE table_name = 'readings' AND action <> 'merge-patients' "
                         "AND row_id IN (SELECT reading FROM outbox) ORDER BY id");
    m_messages =
        queryChangedRows(current, Table::Outbox,
                         "SELECT o.*, r.uid AS ref_reading, p.uid AS ref_patient FROM outbox o LEFT JOIN readings r "
                         "ON r.id = o.reading LEFT JOIN patients p ON p.id = o.patient ORDER BY o.id");
}

std::vector<Row> RestoreCarryOver::queryChangedRows(Connection& db, Table table, std::string_view sql) const
{
    std::vector<Row> rows;
    if (m_changes.hasTable(toString(table)))
        db.stream(sql, {}, [&](const Row& row) {
            if (m_changes.contains(table, row.integer("id"))) rows.push_back(row);
        });
    return rows;
}

Fields RestoreCarryOver::toFields(const Row& row, Fields changes)
{
    for (const QString& column : row.columns()) {
        const std::string& name = *m_columnNames.insert(column.toStdString()).first;
        if (name != "id" && !name.starts_with("ref_") &&
            std::ranges::none_of(changes, [&name](const auto& change) { return name == change.first; }))
            changes.emplace_back(name.c_str(), SqlValue::stored(row[name.c_str()]));
    }
    return changes;
}

RowId RestoreCarryOver::put(AuditedTransaction& transaction, Table table, const Row& row,
                            const std::optional<Row>& existing, Fields changes)
{
    // The keys give the order of events. In another database's tables, the row comes after all others.
    if (!existing && !m_changes.hasCommonHistory()) return transaction.insert(table, toFields(row, std::move(changes)));
    if (!existing) return transaction.reinsert(table, row.integer("id"), toFields(row, std::move(changes)));
    transaction.update(table, existing->integer("id"), toFields(row, std::move(changes)));
    return existing->integer("id");
}

void RestoreCarryOver::apply(AuditedTransaction& transaction)
{
    applyAccounts(transaction);
    applyEquipment(transaction);
    applySentReadings(transaction);
    applyOutbox(transaction);
}

void RestoreCarryOver::applyAccounts(AuditedTransaction& transaction)
{
    for (const Row& account : m_accounts) {
        const auto restored =
            transaction.db().row("SELECT * FROM accounts WHERE name_folded = ?", {account.text("name_folded")});
        // The backup may be the newer of the two, so an account that is disabled in either is disabled afterwards.
        const bool staysDisabled =
            restored && !restored->flag("enabled") && account.text("name") != transaction.entry().user;
        put(transaction, Table::Accounts, account, restored, {{"enabled", account.flag("enabled") && !staysDisabled}});
    }
}

void RestoreCarryOver::applyEquipment(AuditedTransaction& transaction)
{
    Connection& db = transaction.db();
    const auto findEquipment = [&db](const QString& serial) {
        return db.row("SELECT id FROM equipment WHERE serial = ?", {serial});
    };
    for (const Row& equipment : m_equipment)
        put(transaction, Table::Equipment, equipment, findEquipment(equipment.text("serial")));

    const auto putForEquipment = [&](Table table, const Row& row, Fields changes) -> std::optional<RowId> {
        const auto equipment = findEquipment(row.text("ref_serial"));
        if (!equipment) return std::nullopt;
        changes.emplace_back("equipment", equipment->integer("id"));
        return put(
            transaction, table, row,
            db.row(fmt::format("SELECT id FROM {} WHERE id = ? AND equipment = ? AND made_at = ?", toString(table)),
                   {row.integer("id"), equipment->integer("id"), row.text("made_at")}),
            std::move(changes));
    };
    std::map<RowId, std::optional<RowId>> adjustmentKeys;
    for (const Row& adjustment : m_adjustments)
        adjustmentKeys[adjustment.integer("id")] = putForEquipment(Table::Adjustments, adjustment, {});
    for (const Row& check : m_checks) {
        const auto renumbered = adjustmentKeys.find(check.integer("adjustment"));
        putForEquipment(Table::Checks, check,
                        renumbered == adjustmentKeys.end() ? Fields() : Fields{{"adjustment", renumbered->second}});
    }
}

void RestoreCarryOver::applySentReadings(AuditedTransaction& transaction)
{
    Connection& db = transaction.db();
    std::map<RowId, Row> restoredReadings;
    for (const Row& reading : m_sentReadings)
        if (const auto restored = db.row("SELECT * FROM readings WHERE uid = ?", {reading.text("uid")}))
            restoredReadings.emplace(reading.integer("id"), *restored);

    std::set<RowId> moved;
    for (const Row& revision : m_revisions) {
        const auto restored = restoredReadings.find(revision.integer("row_id"));
        if (restored == restoredReadings.end()) continue;
        if (revision.enumValue<AuditAction>("action") == AuditAction::MoveReading) moved.insert(restored->first);
        const RowId reading = restored->second.integer("id");
        put(transaction, Table::Revisions, revision,
            db.row("SELECT id FROM revisions WHERE id = ? AND row_id = ? AND before_json = ?",
                   {revision.integer("id"), reading, revision.text("before_json")}),
            {{"row_id", reading}});
    }

    for (const Row& reading : m_sentReadings) {
        const auto restored = restoredReadings.find(reading.integer("id"));
        if (restored == restoredReadings.end()) continue;
        const RowId formerPatient = restored->second.integer("patient");
        const auto patient = moved.contains(restored->first)
                                 ? findKeyByUid(db, Table::Patients, reading.text("ref_patient"))
                                 : formerPatient;
        Fields changes{{"patient", patient.value_or(formerPatient)}};
        // The reading belongs to a patient who is not in the backup, so it must not count for its former one.
        if (!patient) changes.emplace_back("status", ReadingStatus::EnteredInError);
        put(transaction, Table::Readings, reading, restored->second, std::move(changes));
    }
}

void RestoreCarryOver::applyOutbox(AuditedTransaction& transaction)
{
    Connection& db = transaction.db();
    const bool hasSameKeys = m_changes.hasCommonHistory();
    // Every restored message that has changed since is out of date. Those that still exist are overwritten below.
    for (const Row& restored : db.rows("SELECT id FROM outbox WHERE state IN ('waiting', 'delivered')"))
        if (hasSameKeys && m_changes.contains(Table::Outbox, restored.integer("id")))
            transaction.update(Table::Outbox, restored.integer("id"), {{"state", QStringLiteral("cancelled")}});

    for (const Row& message : m_messages) {
        const auto patient = findKeyByUid(db, Table::Patients, message.text("ref_patient"));
        const bool hasLostPatient = !patient && message.flag("patient");
        const auto reading =
            hasLostPatient ? std::nullopt : findKeyByUid(db, Table::Readings, message.text("ref_reading"));
        // A pending message is still sent if its reading or patient is not in the backup.
        if (message.text("state") != u"waiting" && (!patient || (!reading && message.flag("reading")))) continue;
        Fields changes{{"patient", patient}, {"reading", reading}};
        // A negative revision makes the next sender compare the message with the restored record.
        if (reading) changes.emplace_back("revision", -1);
        put(transaction, Table::Outbox, message,
            hasSameKeys ? db.row("SELECT id FROM outbox WHERE id = ? AND queued_at = ?",
                                 {message.integer("id"), message.text("queued_at")})
                        : std::nullopt,
            std::move(changes));
    }
}

} // namespace sphygma::records
