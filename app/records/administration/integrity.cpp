#include "app/records/administration/integrity.h"

#include "app/records/patients/patient_search.h"

#include <fmt/core.h>

#include <unordered_map>

namespace sphygma::records {
namespace {

class Checker {
public:
    explicit Checker(Connection& db) : m_db(db) {}

    CheckResult run(Migrations format)
    {
        const auto checked = attempt([this, tables = tablesMadeBy(format)] {
            checkFile();
            followTrail();
            for (const Table table : allOf<Table>())
                if (std::ranges::count(tables, nameOf(table)) > 0) compareRows(table);
            checkSearchWords();
        });
        if (!checked) find(checked.error().message);
        return m_result;
    }

private:
    void find(Message finding)
    {
        constexpr std::int64_t mostListed = 100;
        if (m_result.findingCount++ < mostListed) m_result.findings.push_back(std::move(finding));
    }

    void findInRow(Message pattern, Table table, RowId row) { find(std::move(pattern).arg(row).arg(nameOf(table))); }

    void checkFile()
    {
        if (m_db.engine() != Engine::Sqlite) return;
        for (const Row& line : m_db.rows("PRAGMA integrity_check(10)"))
            if (const QString said = line.text("integrity_check"); said != u"ok")
                find(Message::tr("The file is damaged (%1).").arg(verbatim(said.simplified())));
    }

    void followTrail()
    {
        RowId last = 0;
        m_result.lastHash = QStringLiteral("-");
        m_db.stream("SELECT * FROM audit ORDER BY id", {}, [&](const Row& entry) {
            const RowId id = entry.whole("id");
            if (id != last + 1)
                find(Message::tr("Entries of the audit trail are missing before entry %1.").arg(id));
            else if (chainHashOf(entry.fields(), m_result.lastHash) != entry.text("hash"))
                find(Message::tr("Entry %1 of the audit trail was changed.").arg(id));
            for (const Seal& seal : sealsIn(entry.text("seals")))
                if (std::exchange(m_sealed[seal.table][seal.row], seal.after) != seal.before)
                    findInRow(Message::tr("Row %1 of %2 was changed outside Sphygma, before its last change within."),
                              seal.table, seal.row);
            last = id;
            m_result.lastHash = entry.text("hash");
            ++m_result.auditEntries;
        });
        const auto head = m_db.row("SELECT id FROM last_keys WHERE table_name = 'audit'");
        if ((head ? head->whole("id") : 0) != last) find(Message::tr("The audit trail does not end where it should."));
    }

    void compareRows(Table table)
    {
        auto sealed = std::move(m_sealed[table]);
        m_db.stream(fmt::format("SELECT * FROM {} ORDER BY id", nameOf(table)), {}, [&](const Row& row) {
            const RowId id = row.whole("id");
            const Digest expected = std::exchange(sealed[id], {});
            if (expected == Digest{})
                findInRow(Message::tr("Row %1 of %2 was added outside Sphygma."), table, id);
            else if (expected != digestOf(row.fields()))
                findInRow(Message::tr("Row %1 of %2 was changed outside Sphygma."), table, id);
            ++m_result.rows;
        });
        for (const auto& [id, digest] : sealed)
            if (digest != Digest{}) findInRow(Message::tr("Row %1 of %2 was removed outside Sphygma."), table, id);
    }

    void checkSearchWords()
    {
        std::map<RowId, std::set<QString>> indexed;
        m_db.stream("SELECT * FROM patient_words", {},
                    [&indexed](const Row& row) { indexed[row.whole("patient")].insert(row.text("word")); });
        m_db.stream("SELECT * FROM patients WHERE merged_into IS NULL", {}, [&](const Row& row) {
            if (std::exchange(indexed[row.whole("id")], {}) != searchWordsOf(patientOf(row)))
                findInRow(Message::tr("The search words do not fit row %1 of %2."), Table::Patients, row.whole("id"));
        });
        for (const auto& [id, words] : indexed)
            if (!words.empty())
                findInRow(Message::tr("The search words do not fit row %1 of %2."), Table::Patients, id);
    }

    Connection& m_db;
    CheckResult m_result;
    /// How the trail left each row.
    std::map<Table, std::unordered_map<RowId, Digest>> m_sealed;
};

} // namespace

CheckResult checkTables(Connection& db, Migrations format)
{
    return Checker(db).run(format);
}

Result<CheckResult> checkDatabase(Records& records)
{
    return records.read(Right::Basic, [&records](Connection& db) { return checkTables(db, records.migrations()); });
}

} // namespace sphygma::records
