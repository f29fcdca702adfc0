#include "app/records/readings/imports.h"

#include "app/records/preferences.h"
#include "app/records/readings/reading_rows.h"
#include "app/records/readings/summary.h"
#include "app/records/typed_text.h"
#include "core/base/version.h"

#include <fmt/core.h>

#include <set>

namespace sphygma::records {
namespace {

/// A diary may come from a place whose clocks are a day ahead.
constexpr qint64 toleratedLeadS = qint64{24} * 3600;

/// The readings that a patient has. Each can stand for one reading in a file.
class KnownReadings {
public:
    KnownReadings(Connection& db, PatientKey patient)
    {
        db.stream(fmt::format("SELECT id, taken_at, taken_unix_s, systolic, diastolic, pulse FROM readings "
                              "WHERE patient = ? AND {}",
                              notOfUndoneImport),
                  {patient}, [this](const Row& row) { add(row); });
        db.stream("SELECT * FROM revisions WHERE table_name = 'readings' AND action IN (?, ?) AND row_id IN "
                  "(SELECT id FROM readings WHERE import_id IN (SELECT id FROM imports WHERE patient = ? "
                  "AND undone_at IS NULL))",
                  {Action::AmendReading, Action::MoveReading, patient},
                  [this](const Row& row) { add(revisionOf(row).before); });
    }

    /// The same file may have been imported in another time zone, so the time on the wall counts too.
    bool claim(const Reading& reading)
    {
        if (m_readings.empty()) return false;
        const qint64 unixS = reading.at.toSecsSinceEpoch();
        return claimAt(reading, Basis::Utc, unixS) || claimAt(reading, Basis::Wall, unixS + reading.at.offsetFromUtc());
    }

private:
    enum class Basis : std::uint8_t { Utc, Wall };

    bool claimAt(const Reading& reading, Basis basis, qint64 seconds)
    {
        const auto vitals = reading.vitals.value_or(clinical::Vitals{});
        const auto found = m_readings.find(likenessOf(basis, seconds, vitals.systolic, vitals.diastolic));
        if (found == m_readings.end()) return false;
        const long pulse = std::lround(vitals.pulse.value_or(0));
        auto& alike = found->second;
        std::erase_if(alike, [this](const Known& known) { return m_claimed.contains(known.id); });
        auto match = std::ranges::find(alike, pulse, &Known::pulse);
        if (match == alike.end()) match = pulse == 0 ? alike.begin() : std::ranges::find(alike, 0, &Known::pulse);
        return match != alike.end() && m_claimed.insert(match->id).second;
    }

    using Likeness = std::tuple<Basis, qint64, long, long>;
    struct Known {
        RowId id;
        /// 0 for none.
        long pulse;
    };

    /// To the minute, since a spreadsheet drops the seconds.
    static Likeness likenessOf(Basis basis, qint64 seconds, MmHg systolic, MmHg diastolic)
    {
        return {basis, seconds / 60, std::lround(systolic), std::lround(diastolic)};
    }

    void add(const Row& row)
    {
        const qint64 unixS = row.whole("taken_unix_s");
        for (const auto& [basis, seconds] :
             {std::pair(Basis::Utc, unixS), {Basis::Wall, unixS + row.time("taken_at").offsetFromUtc()}})
            m_readings[likenessOf(basis, seconds, row.number("systolic").value_or(0),
                                  row.number("diastolic").value_or(0))]
                .push_back({row.whole("id"), std::lround(row.number("pulse").value_or(0))});
    }

    std::map<Likeness, std::vector<Known>> m_readings;
    std::set<RowId> m_claimed;
};

void checkCandidate(const Reading& reading, const Patient& patient, qint64 latestUnixS)
{
    checkReading(reading, patient);
    if (reading.at.toSecsSinceEpoch() > latestUnixS)
        refuse(ErrorKind::Invalid,
               Message::tr("The reading's date, %1, lies in the future.").arg(messageOf(reading.at.date())));
    for (const QString& text :
         {reading.remarks.english(), reading.setAside, reading.device, reading.profile, reading.user})
        if (!text.isEmpty()) checkedNote(text, Message::tr("A detail of the reading"));
}

Warnings warningsOnLimits(std::span<const Candidate> candidates, std::span<const std::size_t> fresh,
                          const clinical::AlertLimits& limits)
{
    std::size_t count = 0;
    const Reading* latest = nullptr;
    for (const std::size_t place : fresh) {
        const Reading& reading = candidates[place].reading;
        if (findBreaches(reading, limits).empty()) continue;
        ++count;
        if (latest == nullptr || reading.at > latest->at) latest = &reading;
    }
    if (latest == nullptr) return {};
    return {Message::tr("Readings beyond the alert limits: %1. The latest is %2/%3, of %4.")
                .arg(count)
                .arg(latest->vitals->systolic)
                .arg(latest->vitals->diastolic)
                .arg(messageOf(latest->at.date()))};
}

Sorting sortCandidates(Connection& db, const Patient& patient, std::span<const Candidate> candidates,
                       const QDateTime& now)
{
    Sorting sorting;
    KnownReadings known(db, patient.key);
    std::set<std::tuple<qint64, MmHg, MmHg, std::optional<PerMinute>, QString>> inFile;
    const qint64 latestUnixS = now.toSecsSinceEpoch() + toleratedLeadS;
    for (std::size_t place = 0; place < candidates.size(); ++place) {
        const Candidate& candidate = candidates[place];
        const Reading& reading = candidate.reading;
        if (const auto sound = attempt([&] { checkCandidate(reading, patient, latestUnixS); }); !sound) {
            sorting.rejected.push_back({candidate.line, sound.error().message});
            continue;
        }
        const auto vitals = reading.vitals.value_or(clinical::Vitals{});
        const bool first =
            candidate.mayRepeat ||
            inFile.emplace(reading.at.toSecsSinceEpoch(), vitals.systolic, vitals.diastolic, vitals.pulse, reading.note)
                .second;
        (first && !known.claim(reading) ? sorting.fresh : sorting.duplicates).push_back(place);
    }
    sorting.warnings = warningsOnLimits(candidates, sorting.fresh, preferencesIn(db).limits);
    return sorting;
}

Import importOf(const Row& row)
{
    return {ImportKey{row.whole("id")}, row.text("file_name"),   row.whole("reading_count"),
            row.time("imported_at"),    row.text("imported_by"), !row["undone_at"].isNull()};
}

ImportKey insertImport(Ledger& ledger, PatientKey patient, const QString& fileName,
                       std::span<const Candidate> candidates, std::span<const std::size_t> fresh)
{
    const ImportKey import{ledger.insert(Table::Imports, {{"patient", patient},
                                                          {"file_name", fileName},
                                                          {"reading_count", fresh.size()},
                                                          {"imported_at", ledger.entry().at},
                                                          {"imported_by", ledger.entry().user}})};
    const bool demo = preferencesIn(ledger.db()).demo;
    const QString software = QString::fromUtf8(version());
    // In order, they fill their index page by page.
    std::vector<QUuid> uids(fresh.size());
    std::ranges::generate(uids, &QUuid::createUuid);
    std::ranges::sort(uids, {}, &QUuid::data1);
    ledger.insertMany(Table::Readings, fresh.size(), [&](std::size_t number) {
        Reading reading = candidates[fresh[number]].reading;
        reading.uid = uids[number];
        reading.patient = patient;
        reading.import = import;
        reading.simulated = reading.simulated || demo;
        if (reading.software.isEmpty()) reading.software = software;
        if (reading.user.isEmpty()) reading.user = ledger.entry().user;
        return fieldsOf(reading);
    });
    return import;
}

} // namespace

Result<Sorting> previewImport(Records& records, PatientKey patient, std::span<const Candidate> candidates)
{
    return records.read(Right::Care, [&](Connection& db) {
        return sortCandidates(db, patientIn(db, patient), candidates, records.now());
    });
}

Result<Sorting> importReadings(Records& records, PatientKey patient, const QString& fileName,
                               std::span<const Candidate> candidates)
{
    return records.write(Right::Care, Action::ImportReadings, [&](Ledger& ledger) {
        const Patient owner = patientIn(ledger.db(), patient);
        ledger.entry().patient = owner.key;
        Sorting sorting = sortCandidates(ledger.db(), owner, candidates, ledger.entry().at);
        if (sorting.fresh.empty()) return sorting;
        sorting.import = insertImport(ledger, owner.key, fileName, candidates, sorting.fresh);
        ledger.entry().subject = QString::number(std::to_underlying(*sorting.import));
        return sorting;
    });
}

Result<std::vector<Import>> importsOf(Records& records, PatientKey patient)
{
    return records.read(Right::Care, [patient](Connection& db) {
        std::vector<Import> imports;
        db.stream("SELECT * FROM imports WHERE patient = ? ORDER BY id DESC", {patientIn(db, patient).key},
                  [&imports](const Row& row) { imports.push_back(importOf(row)); });
        return imports;
    });
}

Result<Import> undoImport(Records& records, PatientKey patient, ImportKey import, const QString& reason)
{
    return records.write(Right::Care, Action::UndoImport, [&](Ledger& ledger) {
        const PatientKey owner = patientIn(ledger.db(), patient).key;
        const auto id = std::to_underlying(import);
        const auto row = ledger.db().row("SELECT * FROM imports WHERE id = ? AND patient = ?", {import, owner});
        if (!row) refuse(ErrorKind::NotFound, Message::tr("This patient has no import %1.").arg(id));
        if (importOf(*row).undone) refuse(ErrorKind::Conflict, Message::tr("Import %1 is undone already.").arg(id));
        const QString why = checkedReason(reason);
        ledger.entry().patient = owner;
        ledger.entry().subject = QString::number(id);
        for (const Row& reading :
             ledger.db().rows("SELECT id FROM readings WHERE import_id = ? AND patient = ? AND status <> ?",
                              {import, owner, Status::EnteredInError}))
            ledger.revise(Table::Readings, reading.whole("id"), {{"status", Status::EnteredInError}}, why);
        ledger.revise(Table::Imports, id, {{"undone_at", ledger.entry().at}}, why);
        return importOf(*row);
    });
}

} // namespace sphygma::records
