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
                                const clinical::AlertLimits& limits)
{
    std::size_t count = 0;
    const Reading* latest = nullptr;
    for (const std::size_t index : accepted) {
        const Reading& reading = candidates[index].reading;
        if (findBreaches(reading, limits).empty()) continue;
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
    outcome.warnings = makeAlertLimitWarnings(candidates, outcome.accepted, queryPreferences(db).limits);
    return outcome;
}

Import importFromRow(const Row& row)
{
    return {ImportKey{row.integer("id")}, row.text("file_name"),   row.integer("reading_count"),
            row.time("imported_at"),      row.text("imported_by"), !row["undone_at"].isNull()};
}

ImportKey insertImport(AuditedTransaction& transaction, PatientKey patient, const QString& fileName,
                       std::span<const ImportCandidate> candidates, std::span<const std::size_t> accepted)
{
    const ImportKey import{transaction.insert(Table::Imports, {{"patient", patient},
                                                               {"file_name", fileName},
                                                               {"reading_count", accepted.size()},
                                                               {"imported_at", transaction.entry().at},
                                                               {"imported_by", transaction.entry().user}})};
    const bool demo = queryPreferences(transaction.db()).demo;
    const QString software = QString::fromUtf8(version());
    // Sorted UIDs fill their database index page by page, which is faster.
    std::vector<QUuid> uids(accepted.size());
    std::ranges::generate(uids, &QUuid::createUuid);
    std::ranges::sort(uids, {}, &QUuid::data1);
    transaction.insertMany(Table::Readings, accepted.size(), [&](std::size_t number) {
        Reading reading = candidates[accepted[number]].reading;
        reading.uid = uids[number];
        reading.patient = patient;
        reading.import = import;
        reading.simulated = reading.simulated || demo;
        if (reading.software.isEmpty()) reading.software = software;
        if (reading.user.isEmpty()) reading.user = transaction.entry().user;
        return toReadingFields(reading);
    });
    return import;
}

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
    return records.write(Permission::PatientCare, AuditAction::ImportReadings, [&](AuditedTransaction& transaction) {
        const Patient owner = queryPatient(transaction.db(), patient);
        transaction.entry().patient = owner.key;
        ImportOutcome outcome = classifyCandidates(transaction.db(), owner, candidates, transaction.entry().at);
        if (outcome.accepted.empty()) return outcome;
        outcome.import = insertImport(transaction, owner.key, fileName, candidates, outcome.accepted);
        transaction.entry().subject = QString::number(std::to_underlying(*outcome.import));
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
    return records.write(Permission::PatientCare, AuditAction::UndoImport, [&](AuditedTransaction& transaction) {
        const PatientKey owner = queryPatient(transaction.db(), patient).key;
        const auto id = std::to_underlying(import);
        const auto row = transaction.db().row("SELECT * FROM imports WHERE id = ? AND patient = ?", {import, owner});
        if (!row) throwError(ErrorKind::NotFound, Message::tr("This patient has no import %1.").arg(id));
        if (importFromRow(*row).undone)
            throwError(ErrorKind::Conflict, Message::tr("Import %1 has already been undone.").arg(id));
        const QString why = validateReason(reason);
        transaction.entry().patient = owner;
        transaction.entry().subject = QString::number(id);
        for (const Row& reading :
             transaction.db().rows("SELECT id FROM readings WHERE import_id = ? AND patient = ? AND status <> ?",
                                   {import, owner, ReadingStatus::EnteredInError}))
            transaction.revise(Table::Readings, reading.integer("id"), {{"status", ReadingStatus::EnteredInError}},
                               why);
        transaction.revise(Table::Imports, id, {{"undone_at", transaction.entry().at}}, why);
        return importFromRow(*row);
    });
}

} // namespace sphygma::records
