#include "app/records/administration/integrity.h"

#include "app/records/patients/patient_search.h"

#include <fmt/core.h>

#include <unordered_map>

namespace sphygma::records {
namespace {

/// Replays the audit trail's hash chain and compares every row with the last digest recorded for it.
class IntegrityChecker {
public:
    explicit IntegrityChecker(Connection& db) : m_db(db) {}

    IntegrityReport run(Migrations format)
    {
        const auto checked = catchErrors([this, tables = listTablesCreatedBy(format)] {
            m_db.allowLongTransaction();
            checkFile();
            verifyAuditTrail();
            for (const Table table : enumValues<Table>())
                if (std::ranges::count(tables, toString(table)) > 0) compareRows(table);
            checkSearchIndex();
        });
        if (!checked) addProblem(checked.error().message);
        return m_result;
    }

private:
    void addProblem(Message problem)
    {
        constexpr std::int64_t maxListed = 100;
        if (m_result.problemCount++ < maxListed) m_result.problems.push_back(std::move(problem));
    }

    void addRowProblem(Message pattern, Table table, RowId row)
    {
        addProblem(std::move(pattern).arg(row).arg(toString(table)));
    }

    void checkFile()
    {
        if (m_db.engine() != DatabaseEngine::Sqlite) return;
        for (const Row& line : m_db.rows("PRAGMA integrity_check(10)"))
            if (const QString said = line.text("integrity_check"); said != u"ok")
                addProblem(Message::tr("The file is damaged (%1).").arg(verbatim(said.simplified())));
    }

    void verifyAuditTrail()
    {
        RowId last = 0;
        m_result.lastHash = QStringLiteral("-");
        m_db.stream("SELECT * FROM audit ORDER BY id", {}, [&](const Row& entry) {
            const RowId id = entry.integer("id");
            if (id != last + 1)
                addProblem(Message::tr("Audit trail entries are missing before entry %1.").arg(id));
            else if (computeChainHash(entry.fields(), m_result.lastHash) != entry.text("hash"))
                addProblem(Message::tr("Entry %1 of the audit trail has been altered.").arg(id));
            for (const RowChange& change : parseRowChanges(entry.text("seals")))
                if (std::exchange(m_expectedDigests[change.table][change.row], change.after) != change.before)
                    addRowProblem(
                        Message::tr(
                            "Row %1 of table %2 was changed outside Sphygma, before it was last changed in Sphygma."),
                        change.table, change.row);
            last = id;
            m_result.lastHash = entry.text("hash");
            ++m_result.auditEntries;
        });
        const auto head = m_db.row("SELECT id FROM last_keys WHERE table_name = 'audit'");
        if ((head ? head->integer("id") : 0) != last)
            addProblem(Message::tr("The audit trail does not end with the expected entry."));
    }

    void compareRows(Table table)
    {
        auto sealed = std::move(m_expectedDigests[table]);
        m_db.stream(fmt::format("SELECT * FROM {} ORDER BY id", toString(table)), {}, [&](const Row& row) {
            const RowId id = row.integer("id");
            const Digest expected = std::exchange(sealed[id], {});
            if (expected == Digest{})
                addRowProblem(Message::tr("Row %1 of table %2 was added outside Sphygma."), table, id);
            else if (expected != computeDigest(row.fields()))
                addRowProblem(Message::tr("Row %1 of table %2 was changed outside Sphygma."), table, id);
            ++m_result.rows;
        });
        for (const auto& [id, digest] : sealed)
            if (digest != Digest{})
                addRowProblem(Message::tr("Row %1 of table %2 was removed outside Sphygma."), table, id);
    }

    void checkSearchIndex()
    {
        std::map<RowId, std::set<QString>> indexed;
        m_db.stream("SELECT * FROM patient_words", {},
                    [&indexed](const Row& row) { indexed[row.integer("patient")].insert(row.text("word")); });
        m_db.stream("SELECT * FROM patients WHERE merged_into IS NULL", {}, [&](const Row& row) {
            if (std::exchange(indexed[row.integer("id")], {}) != makeSearchWords(patientFromRow(row)))
                addRowProblem(Message::tr("The search index does not match row %1 of table %2."), Table::Patients,
                              row.integer("id"));
        });
        for (const auto& [id, words] : indexed)
            if (!words.empty())
                addRowProblem(Message::tr("The search index does not match row %1 of table %2."), Table::Patients, id);
    }

    Connection& m_db;
    IntegrityReport m_result;
    /// The last digest that the audit trail recorded for each row.
    std::map<Table, std::unordered_map<RowId, Digest>> m_expectedDigests;
};

} // namespace

IntegrityReport checkTables(Connection& db, Migrations format)
{
    return IntegrityChecker(db).run(format);
}

Result<IntegrityReport> checkDatabase(Records& records)
{
    return records.read(Permission::Basic,
                        [&records](Connection& db) { return checkTables(db, records.migrations()); });
}

} // namespace sphygma::records
