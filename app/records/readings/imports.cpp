#include "app/records/readings/imports.h"

#include "app/records/preferences.h"
#include "app/records/readings/reading_rows.h"
#include "app/records/readings/summary.h"
#include "app/records/text_validation.h"
#include "core/base/version.h"

#include <fmt/core.h>

#include <set>

namespace sphygma::records {
namespace {

/// A diary may come from a time zone that is up to a day ahead.
constexpr qint64 maxFutureOffsetS = qint64{24} * 3600;

/// Matches imported readings against the patient's stored readings. Each stored reading can be matched only once.
class DuplicateMatcher {
public:
    DuplicateMatcher(Connection& db, PatientKey patient)
    {
        db.stream(fmt::format("SELECT id, taken_at, taken_unix_s, systolic, diastolic, pulse FROM readings "
                              "WHERE patient = ? AND {}",
                              notFromUndoneImportSql),
                  {patient}, [this](const Row& row) { add(row); });
        db.stream("SELECT * FROM revisions WHERE table_name = 'readings' AND action IN (?, ?) AND row_id IN "
                  "(SELECT id FROM readings WHERE import_id IN (SELECT id FROM imports WHERE patient = ? "
                  "AND undone_at IS NULL))",
                  {AuditAction::AmendReading, AuditAction::MoveReading, patient},
                  [this](const Row& row) { add(revisionFromRow(row).before); });
    }

    /// Returns whether the reading is a duplicate. The local time is compared too, because the file may have been
    /// imported in another time zone before.
    bool claim(const Reading& reading)
    {
        if (m_readings.empty()) return false;
        const qint64 unixS = reading.at.toSecsSinceEpoch();
        return claimAt(reading, TimeBase::Utc, unixS) ||
               claimAt(reading, TimeBase::Local, unixS + reading.at.offsetFromUtc());
    }

private:
    enum class TimeBase : std::uint8_t { Utc, Local };

    bool claimAt(const Reading& reading, TimeBase basis, qint64 seconds)
    {
        const auto vitals = reading.vitals.value_or(clinical::Vitals{});
        const auto found = m_readings.find(makeMatchKey(basis, seconds, vitals.systolic, vitals.diastolic));
        if (found == m_readings.end()) return false;
        const long pulse = std::lround(vitals.pulse.value_or(0));
        auto& alike = found->second;
        std::erase_if(alike, [this](const StoredPulse& known) { return m_claimed.contains(known.id); });
        auto match = std::ranges::find(alike, pulse, &StoredPulse::pulse);
        if (match == alike.end()) match = pulse == 0 ? alike.begin() : std::ranges::find(alike, 0, &StoredPulse::pulse);
        return match != alike.end() && m_claimed.insert(match->id).second;
    }

    using MatchKey = std::tuple<TimeBase, qint64, long, long>;
    struct StoredPulse {
        RowId id;
        /// 0 if the reading has no pulse rate.
        long pulse;
    };

    /// Times are compared to the minute, because spreadsheets drop the seconds.
    static MatchKey makeMatchKey(TimeBase basis, qint64 seconds, MmHg systolic, MmHg diastolic)
    {
        return {basis, seconds / 60, std::lround(systolic), std::lround(diastolic)};
    }

    void add(const Row& row)
    {
        const qint64 unixS = row.integer("taken_unix_s");
        for (const auto& [basis, seconds] :
             {std::pair(TimeBase::Utc, unixS), {TimeBase::Local, unixS + row.time("taken_at").offsetFromUtc()}})
            m_readings[makeMatchKey(basis, seconds, row.number("systolic").value_or(0),
                                    row.number("diastolic").value_or(0))]
                .push_back({row.integer("id"), std::lround(row.number("pulse").value_or(0))});
    }

    std::map<MatchKey, std::vector<StoredPulse>> m_readings;
    std::set<RowId> m_claimed;
};

void checkCandidate(const Reading& reading, const Patient& patient, qint64 latestUnixS)
{
    checkReading(reading, patient);
    if (reading.at.toSecsSinceEpoch() > latestUnixS)
        throwError(ErrorKind::Invalid,
                   Message::tr("The reading's date, %1, is in the future.").arg(toDateArgument(reading.at.date())));
    for (const QString& text :
         {reading.remarks.english(), reading.exclusionReason, reading.device, reading.profile, reading.user})
        //: Used as the subject of an error message.
        if (!text.isEmpty()) validateNote(text, Message::tr("A text field of the reading"));
}

Warnings makeAlertLimitWarnings(std::span<const ImportCandidate> candidates, std::span<const std::size_t> accepted,
                                const Patient& patient, const clinical::AlertLimits& limits)
{
    std::size_t count = 0;
    const Reading* latest = nullptr;
    for (const std::size_t index : accepted) {
        const Reading& reading = candidates[index].reading;
        if (!reading.vitals || findBreaches(reading, patient, limits).empty()) continue;
        ++count;
        if (latest == nullptr || reading.at > latest->at) latest = &reading;
    }
    if (latest == nullptr) return {};
    //: %1 is a count, %2/%3 are the systolic and diastolic pressures, and %4 is a date.
    return {Message::tr("Readings outside the alert limits: %1. The latest is %2/%3 on %4.")
                .arg(count)
                .arg(latest->vitals->systolic)
                .arg(latest->vitals->diastolic)
                .arg(toDateArgument(latest->at.date()))};
}

ImportOutcome classifyCandidates(Connection& db, const Patient& patient, std::span<const ImportCandidate> candidates,
                                 const QDateTime& now)
{
    ImportOutcome outcome;
    DuplicateMatcher known(db, patient.key);
    std::set<std::tuple<qint64, MmHg, MmHg, std::optional<PerMinute>, QString>> inFile;
    const qint64 latestUnixS = now.toSecsSinceEpoch() + maxFutureOffsetS;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        const ImportCandidate& candidate = candidates[index];
        const Reading& reading = candidate.reading;
        if (const auto valid = catchErrors([&] { checkCandidate(reading, patient, latestUnixS); }); !valid) {
            outcome.rejected.push_back({candidate.line, valid.error().message});
            continue;
        }
        const auto vitals = reading.vitals.value_or(clinical::Vitals{});
        const bool first =
            candidate.mayRepeat ||
            inFile.emplace(reading.at.toSecsSinceEpoch(), vitals.systolic, vitals.diastolic, vitals.pulse, reading.note)
                .second;
        (first && !known.claim(reading) ? outcome.accepted : outcome.duplicates).push_back(index);
    }
    outcome.warnings = makeAlertLimitWarnings(candidates, outcome.accepted, patient, queryPreferences(db).limits);
    return outcome;
}

Import importFromRow(const Row& row)
{
    return {ImportKey{row.integer("id")}, row.text("file_name"),   row.integer("reading_count"),
            row.time("imported_at"),      row.text("imported_by"), !row["undone_at"].isNull()};
}

/// Counts the readings that the patient's other imports have added. It changes while one of them is running.
qint64 countImportedReadings(Connection& db, PatientKey patient, std::optional<ImportKey> except)
{
    return db
        .row("SELECT CAST(COALESCE(SUM(reading_count), 0) AS BIGINT) AS n FROM imports WHERE patient = ? AND id <> ?",
             {patient, except.value_or(ImportKey{})})
        .value()
        .integer("n");
}

/// Inserts the accepted readings of one import, a few at a time.
class ImportWriter {
public:
    ImportWriter(PatientKey patient, QString fileName, std::span<const ImportCandidate> candidates,
                 std::span<const std::size_t> accepted, qint64 importedBefore)
        : m_patient(patient),
          m_fileName(std::move(fileName)),
          m_candidates(candidates),
          m_accepted(accepted),
          m_importedBefore(importedBefore),
          m_uids(accepted.size())
    {
        // Sorted UIDs fill their database index page by page, which is faster.
        std::ranges::generate(m_uids, &QUuid::createUuid);
        std::ranges::sort(m_uids, {}, &QUuid::data1);
    }

    std::optional<ImportKey> key() const { return m_key; }
    /// The number of readings that were committed before the latest batch began.
    std::size_t committedCount() const { return m_committed; }

    void beginBatch(AuditedTransaction& transaction)
    {
        m_committed = m_inserted;
        Connection& db = transaction.db();
        if (queryPatient(db, m_patient).key != m_patient ||
            countImportedReadings(db, m_patient, m_key) != m_importedBefore ||
            (m_key && !db.row("SELECT id FROM imports WHERE id = ? AND undone_at IS NULL", {m_key})))
            throwError(ErrorKind::Conflict,
                       Message::tr("Someone else has changed this patient's imports in the meantime. Try again."));
        m_isDemo = queryPreferences(db).demo;
        transaction.entry().patient = m_patient;
        if (m_accepted.empty()) return;
        if (!m_key)
            m_key = ImportKey{transaction.insert(Table::Imports, {{"patient", m_patient},
                                                                  {"file_name", m_fileName},
                                                                  {"reading_count", 0},
                                                                  {"imported_at", transaction.entry().at},
                                                                  {"imported_by", transaction.entry().user}})};
        transaction.entry().subject = QString::number(std::to_underlying(*m_key));
    }

    /// Returns whether any readings remain.
    bool insertNext(AuditedTransaction& transaction)
    {
        constexpr std::size_t readingsPerStep = 500;
        if (!m_key) return false;
        const std::size_t count = std::min(readingsPerStep, m_accepted.size() - m_inserted);
        const QString software = QString::fromUtf8(version());
        transaction.insertMany(Table::Readings, count, [&](std::size_t number) {
            Reading reading = m_candidates[m_accepted[m_inserted + number]].reading;
            reading.uid = m_uids[m_inserted + number];
            reading.patient = m_patient;
            reading.import = m_key;
            reading.simulated = reading.simulated || m_isDemo;
            if (reading.software.isEmpty()) reading.software = software;
            if (reading.user.isEmpty()) reading.user = transaction.entry().user;
            return toReadingFields(reading);
        });
        m_inserted += count;
        transaction.update(Table::Imports, std::to_underlying(*m_key), {{"reading_count", m_inserted}});
        return m_inserted < m_accepted.size();
    }

private:
    PatientKey m_patient;
    QString m_fileName;
    std::span<const ImportCandidate> m_candidates;
    std::span<const std::size_t> m_accepted;
    qint64 m_importedBefore;
    std::vector<QUuid> m_uids;
    std::optional<ImportKey> m_key;
    std::size_t m_inserted = 0;
    std::size_t m_committed = 0;
    bool m_isDemo = false;
};

} // namespace

Result<ImportOutcome> previewImport(Records& records, PatientKey patient, std::span<const ImportCandidate> candidates)
{
    return records.read(Permission::PatientCare, [&](Connection& db) {
        return classifyCandidates(db, queryPatient(db, patient), candidates, records.now());
    });
}

Result<ImportOutcome> importReadings(Records& records, PatientKey patient, const QString& fileName,
                                     std::span<const ImportCandidate> candidates)
{
    return catchErrors([&] {
        qint64 importedBefore = 0;
        ImportOutcome outcome = unwrap(records.read(Permission::PatientCare, [&](Connection& db) {
            const Patient owner = queryPatient(db, patient);
            patient = owner.key;
            importedBefore = countImportedReadings(db, patient, std::nullopt);
            return classifyCandidates(db, owner, candidates, records.now());
        }));
        ImportWriter writer(patient, fileName, candidates, outcome.accepted, importedBefore);
        const auto written = records.writeInBatches(Permission::PatientCare, AuditAction::ImportReadings,
                                                    std::bind_front(&ImportWriter::beginBatch, &writer),
                                                    std::bind_front(&ImportWriter::insertNext, &writer));
        if (!written && writer.committedCount() > 0)
            //: %1 and %2 are numbers of readings, and %3 is a sentence that gives the reason.
            throwError(written.error().kind, Message::tr("The import stopped after %1 of %2 readings. Import the file "
                                                         "again to add the rest. %3")
                                                 .arg(writer.committedCount())
                                                 .arg(outcome.accepted.size())
                                                 .arg(written.error().message));
        unwrap(written);
        outcome.import = writer.key();
        return outcome;
    });
}

Result<std::vector<Import>> loadImports(Records& records, PatientKey patient)
{
    return records.read(Permission::PatientCare, [patient](Connection& db) {
        std::vector<Import> imports;
        db.stream("SELECT * FROM imports WHERE patient = ? ORDER BY id DESC", {queryPatient(db, patient).key},
                  [&imports](const Row& row) { imports.push_back(importFromRow(row)); });
        return imports;
    });
}

Result<Import> undoImport(Records& records, PatientKey patient, ImportKey import, const QString& reason)
{
    const auto id = std::to_underlying(import);
    Import undone;
    QString why;
    std::vector<Row> readings;
    const auto begin = [&](AuditedTransaction& transaction) {
        const PatientKey owner = queryPatient(transaction.db(), patient).key;
        const auto row = transaction.db().row("SELECT * FROM imports WHERE id = ? AND patient = ?", {import, owner});
        if (!row) throwError(ErrorKind::NotFound, Message::tr("This patient has no import %1.").arg(id));
        undone = importFromRow(*row);
        if (undone.undone) throwError(ErrorKind::Conflict, Message::tr("Import %1 has already been undone.").arg(id));
        why = validateReason(reason);
        transaction.entry().patient = owner;
        transaction.entry().subject = QString::number(id);
        readings.clear();
    };
    const auto withdrawNext = [&](AuditedTransaction& transaction) {
        if (readings.empty())
            readings = transaction.db().rows(
                "SELECT id FROM readings WHERE import_id = ? AND patient = ? AND status <> ? LIMIT 2000",
                {import, transaction.entry().patient, ReadingStatus::EnteredInError});
        if (readings.empty()) {
            transaction.revise(Table::Imports, id, {{"undone_at", transaction.entry().at}}, why);
            return false;
        }
        transaction.revise(Table::Readings, readings.back().integer("id"), {{"status", ReadingStatus::EnteredInError}},
                           why);
        readings.pop_back();
        return true;
    };
    return catchErrors([&] {
        unwrap(records.writeInBatches(Permission::PatientCare, AuditAction::UndoImport, begin, withdrawNext));
        return undone;
    });
}

} // namespace sphygma::records
