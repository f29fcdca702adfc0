#include "app/records/store/audited_transaction.h"

#include "app/records/store/database_copy.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <fmt/format.h>

namespace sphygma::records {
namespace {

void insertFields(Connection& connection, std::string_view table, const Fields& fields)
{
    QStringList columns;
    SqlValues values;
    values.reserve(fields.size());
    for (const auto& [column, value] : fields) {
        columns.append(QString::fromLatin1(column));
        values.push_back(value);
    }
    insertRow(connection, table, columns, values);
}

/// Inserts all rows with one statement, omitting the columns that are NULL in every row.
void insertRows(Connection& connection, std::string_view table, const std::vector<Fields>& rows)
{
    std::vector<std::size_t> used;
    std::vector<const char*> columns;
    for (std::size_t i = 0; i < rows.front().size(); ++i) {
        if (std::ranges::all_of(rows, [i](const Fields& row) { return row[i].second.variant().isNull(); })) continue;
        used.push_back(i);
        columns.push_back(rows.front()[i].first);
    }
    SqlValues values;
    values.reserve(rows.size() * used.size());
    for (const Fields& row : rows)
        for (const std::size_t i : used)
            values.push_back(row[i].second);
    const std::string places = fmt::format("({})", fmt::join(std::vector(used.size(), '?'), ", "));
    connection.run(fmt::format("INSERT INTO {} ({}) VALUES {}", table, fmt::join(columns, ", "),
                               fmt::join(std::vector<std::string_view>(rows.size(), places), ", ")),
                   values);
}

} // namespace

AuditedTransaction::AuditedTransaction(Connection& connection, AuditEntry entry)
    : m_connection(connection), m_transaction(connection, Transaction::Kind::Write), m_entry(std::move(entry))
{}

RowId AuditedTransaction::insert(Table table, Fields fields)
{
    return insertAt(table, nextId(toString(table)), std::move(fields));
}

RowId AuditedTransaction::reinsert(Table table, RowId id, Fields fields)
{
    if (m_connection.row(fmt::format("SELECT id FROM {} WHERE id = ?", toString(table)), {id}))
        return insert(table, std::move(fields));
    if (const auto last = m_lastIds.find(toString(table)); last != m_lastIds.end())
        last->second = std::max(last->second, id);
    return insertAt(table, id, std::move(fields));
}

RowId AuditedTransaction::insertAt(Table table, RowId id, Fields fields)
{
    fields.emplace_back("id", id);
    insertFields(m_connection, toString(table), fields);
    m_changes.push_back({table, id, {}, queryDigest(table, id)});
    return id;
}

void AuditedTransaction::insertMany(Table table, std::size_t count, const std::function<Fields(std::size_t)>& fieldsAt)
{
    constexpr std::size_t rowsPerStatement = 50;
    std::vector<Fields> rows;
    for (std::size_t number = 0; number < count; ++number) {
        const RowId id = nextId(toString(table));
        rows.push_back(fieldsAt(number));
        rows.back().emplace_back("id", id);
        m_changes.push_back({table, id, {}, computeDigest(rows.back())});
        if (rows.size() == rowsPerStatement || number + 1 == count)
            insertRows(m_connection, toString(table), std::exchange(rows, {}));
    }
}

void AuditedTransaction::update(Table table, RowId id, const Fields& fields)
{
    if (fields.empty()) return;
    const Digest before = queryDigest(table, id);
    std::string assignments;
    SqlValues values;
    for (const auto& [column, value] : fields) {
        assignments += fmt::format("{}{} = ?", values.empty() ? "" : ", ", column);
        values.push_back(value);
    }
    values.emplace_back(id);
    m_connection.run(fmt::format("UPDATE {} SET {} WHERE id = ?", toString(table), assignments), values);
    m_changes.push_back({table, id, before, queryDigest(table, id)});
}

void AuditedTransaction::revise(Table table, RowId id, const Fields& fields, const QString& reason)
{
    const QJsonDocument before(QJsonObject::fromVariantMap(queryRow(table, id).value().fields()));
    insert(Table::Revisions, {{"table_name", table},
                              {"row_id", id},
                              {"revised_at", m_entry.at},
                              {"revised_by", m_entry.user},
                              {"action", m_entry.action},
                              {"reason", reason},
                              {"before_json", QString::fromUtf8(before.toJson(QJsonDocument::Compact))}});
    update(table, id, fields);
}

void AuditedTransaction::remove(Table table, RowId id)
{
    for (const Row& revision :
         m_connection.rows("SELECT id FROM revisions WHERE table_name = ? AND row_id = ?", {table, id}))
        removeOne(Table::Revisions, revision.integer("id"));
    removeOne(table, id);
}

void AuditedTransaction::removeOne(Table table, RowId id)
{
    m_changes.push_back({table, id, queryDigest(table, id), {}});
    m_connection.run(fmt::format("DELETE FROM {} WHERE id = ?", toString(table)), {id});
}

void AuditedTransaction::commit()
{
    const auto last = m_connection.row("SELECT hash FROM audit ORDER BY id DESC LIMIT 1");
    Fields entry{{"id", nextId("audit")},
                 {"done_at", m_entry.at},
                 {"done_by", m_entry.user},
                 {"action", m_entry.action},
                 {"patient", m_entry.patient},
                 {"subject", m_entry.subject},
                 {"seals", formatRowChanges(m_changes)}};
    QVariantMap fields;
    for (const auto& [column, value] : entry)
        fields.insert(QString::fromLatin1(column), value.variant());
    entry.emplace_back("hash", computeChainHash(fields, last ? last->text("hash") : QStringLiteral("-")));
    insertFields(m_connection, "audit", entry);

    for (const auto& [table, id] : m_lastIds)
        m_connection.run("INSERT INTO last_keys VALUES (?, ?) ON CONFLICT (table_name) DO UPDATE SET id = excluded.id",
                         {QString::fromLatin1(table), id});
    m_transaction.commit();
}

std::optional<Row> AuditedTransaction::queryRow(Table table, RowId id)
{
    return m_connection.row(fmt::format("SELECT * FROM {} WHERE id = ?", toString(table)), {id});
}

Digest AuditedTransaction::queryDigest(Table table, RowId id)
{
    const auto row = queryRow(table, id);
    return row ? computeDigest(row->fields()) : Digest{};
}

RowId AuditedTransaction::nextId(std::string_view table)
{
    if (!m_lastIds.contains(table)) {
        const std::string sql = fmt::format("SELECT MAX(id) AS id FROM (SELECT MAX(id) AS id FROM {0} UNION ALL "
                                            "SELECT id FROM last_keys WHERE table_name = '{0}') AS known",
                                            table);
        m_lastIds[table] = m_connection.row(sql).value().integer("id");
    }
    return ++m_lastIds[table];
}

Revision revisionFromRow(const Row& row)
{
    return {row.time("revised_at"), row.text("revised_by"),
            row.enumValue<AuditAction>("action").value_or(AuditAction::AmendReading), row.text("reason"),
            Row::fromMap(QJsonDocument::fromJson(row.text("before_json").toUtf8()).object().toVariantMap())};
}

} // namespace sphygma::records
