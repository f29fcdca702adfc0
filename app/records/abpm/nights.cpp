#include "app/records/abpm/nights.h"

#include "app/records/typed_text.h"

#include <algorithm>

namespace sphygma::records {

namespace {

Night nightOf(const Row& row)
{
    return {NightKey{row.whole("id")},
            QUuid::fromString(row.text("uid")),
            row.text("taken_by"),
            PatientKey{row.whole("patient")},
            row.time("taken_at"),
            row.text("workstation"),
            row.text("device"),
            row.text("sensor"),
            row.choice<clinical::Arm>("arm"),
            row.choice<clinical::CuffSize>("cuff"),
            row.flag("quick"),
            must(trigger::parsePlan(row.text("plan_json").toStdString())),
            row.flag("simulated"),
            row.choice<NightEnding>("ending"),
            Remarks::fromStored(row.text("remarks"), row.text("remarks_json"))};
}

std::vector<Night> nightsOf(const std::vector<Row>& rows)
{
    std::vector<Night> nights;
    std::ranges::transform(rows, std::back_inserter(nights), nightOf);
    return nights;
}

Night headOfNight(Connection& db, NightKey key)
{
    const auto row = db.row("SELECT * FROM nights WHERE id = ?", {key});
    if (!row) refuse(ErrorKind::NotFound, Message::tr("There is no night %1.").arg(std::to_underlying(key)));
    return nightOf(*row);
}

/// After a restore a key may be another night's, but a uid never is.
NightKey nightWith(Connection& db, const QUuid& uid)
{
    const auto row = db.row("SELECT id FROM nights WHERE uid = ?", {uid.toString(QUuid::WithoutBraces)});
    if (!row) refuse(ErrorKind::NotFound, Message::tr("This night is no longer in the database."));
    return NightKey{row->whole("id")};
}

/// Also tells the audit trail which it is.
Night nightToChange(Ledger& ledger, NightKey key)
{
    Night night = headOfNight(ledger.db(), key);
    ledger.entry().patient = night.patient;
    ledger.entry().subject = QString::number(std::to_underlying(key));
    return night;
}

std::vector<StoredBaseline> baselinesIn(Connection& db, PatientKey patient)
{
    std::vector<StoredBaseline> stored;
    for (const Row& row :
         db.rows("SELECT * FROM baselines WHERE patient = ? ORDER BY learnt_unix_s DESC, id DESC", {patient}))
        if (const auto signal = row.choice<trigger::Signal>("signal"))
            stored.push_back({{.signal = *signal, .distance = row.number("distance_cm")},
                              {static_cast<std::uint64_t>(row.whole("value_count")), row.number("mean").value_or(0),
                               row.number("squares").value_or(0), row.number("learnt_s").value_or(0)},
                              QDateTime::fromSecsSinceEpoch(row.whole("learnt_unix_s")),
                              row.flag("simulated")});
    return stored;
}

void storeBaseline(Ledger& ledger, const Night& night, const trigger::Baseline& baseline)
{
    const trigger::Choice& choice = night.plan.choice;
    const auto stored = baselineFor(baselinesIn(ledger.db(), night.patient), choice, night.simulated);
    if (baseline.flaw() || (stored && stored->baseline == baseline)) return;
    const Fields fields{{"patient", night.patient},
                        {"signal", choice.signal},
                        {"simulated", night.simulated},
                        {"distance_cm", choice.distance},
                        {"value_count", baseline.count},
                        {"mean", baseline.mean},
                        {"squares", baseline.squares},
                        {"learnt_s", baseline.learnt},
                        {"learnt_unix_s", ledger.entry().at.toSecsSinceEpoch()}};
    if (const auto row = ledger.db().row(
            "SELECT id FROM baselines WHERE patient = ? AND signal = ? AND simulated = ? ORDER BY id DESC LIMIT 1",
            {night.patient, choice.signal, night.simulated}))
        ledger.update(Table::Baselines, row->whole("id"), fields);
    else
        ledger.insert(Table::Baselines, fields);
}

void insertPiece(Ledger& ledger, NightKey night, int number, const trigger::Log& piece)
{
    ledger.insert(Table::NightPieces,
                  {{"night", night}, {"number", number}, {"log_json", QString::fromStdString(toJson(piece))}});
}

} // namespace

std::optional<StoredBaseline> baselineFor(std::span<const StoredBaseline> stored, const trigger::Choice& choice,
                                          bool simulated)
{
    const auto found = std::ranges::find_if(stored, [&](const StoredBaseline& one) {
        return one.choice.signal == choice.signal && one.choice.distance == choice.distance &&
               one.simulated == simulated;
    });
    return found == stored.end() ? std::nullopt : std::optional(*found);
}

Result<StoredNight> beginNight(Records& records, Night night, StartFrom start)
{
    return records.write(Right::Care, Action::BeginNight, [&](Ledger& ledger) {
        const Patient patient = patientIn(ledger.db(), night.patient);
        if (night.at.date() < patient.born)
            refuse(ErrorKind::Invalid, Message::tr("The night would begin before the patient's birth."));
        night.simulated = night.simulated || preferencesIn(ledger.db()).demo;
        if (night.plan.choice.signal != trigger::Signal::Pwv) night.plan.choice.distance.reset();
        trigger::Log first;
        first.clockUnixS = ledger.entry().at.toSecsSinceEpoch();
        if (const auto stored = baselineFor(baselinesIn(ledger.db(), patient.key), night.plan.choice, night.simulated);
            stored && start == StartFrom::StoredBaseline) {
            first.baseline = stored->baseline;
            night.plan.rule.learn = 0;
        }
        const NightKey key{ledger.insert(Table::Nights, {{"uid", QUuid::createUuid().toString(QUuid::WithoutBraces)},
                                                         {"patient", patient.key},
                                                         {"taken_at", night.at},
                                                         {"taken_by", ledger.entry().user},
                                                         {"workstation", night.workstation},
                                                         {"device", night.device},
                                                         {"sensor", night.sensor},
                                                         {"arm", night.arm},
                                                         {"cuff", night.cuff},
                                                         {"quick", night.quick},
                                                         {"plan_json", QString::fromStdString(toJson(night.plan))},
                                                         {"simulated", night.simulated}})};
        insertPiece(ledger, key, 0, first);
        return StoredNight{nightToChange(ledger, key), first, 1};
    });
}

Result<void> saveNews(Records& records, const NightNews& news)
{
    return records.write(Right::Care, news.reading ? Action::AddReading : Action::RecordNight, [&](Ledger& ledger) {
        Night night = nightToChange(ledger, nightWith(ledger.db(), news.night));
        if (news.reading) {
            const SavedReading saved =
                insertReading(ledger, *news.reading, patientIn(ledger.db(), night.patient), preferencesIn(ledger.db()));
            ledger.entry().subject = QString::number(std::to_underlying(saved.reading.key));
        }
        // Someone may have ended it from another workstation, and signed it. A reading is kept all the same.
        if (night.ending ||
            ledger.db().row("SELECT id FROM night_pieces WHERE night = ? AND number = ?", {night.key, news.number}))
            return;
        insertPiece(ledger, night.key, news.number, news.piece);
        const bool turnsOutSimulated = news.simulated && !std::exchange(night.simulated, true);
        if (!news.remarks.isEmpty() && !night.remarks.english().contains(news.remarks.english())) {
            night.remarks.append(news.remarks);
            ledger.update(Table::Nights, std::to_underlying(night.key),
                          {{"remarks", night.remarks.english()}, {"remarks_json", night.remarks.json()}});
        }
        if (turnsOutSimulated || news.ending)
            ledger.update(Table::Nights, std::to_underlying(night.key),
                          {{"simulated", night.simulated}, {"ending", news.ending}});
        // A baseline that is half learnt must not replace a whole one.
        if (news.piece.until >= night.plan.rule.learn || news.ending == NightEnding::Completed)
            storeBaseline(ledger, night, news.piece.baseline);
    });
}

Result<void> endNight(Records& records, NightKey key)
{
    return records.write(Right::Care, Action::RecordNight, [key](Ledger& ledger) {
        if (!nightToChange(ledger, key).ending)
            ledger.update(Table::Nights, std::to_underlying(key), {{"ending", NightEnding::Stopped}});
    });
}

StoredNight nightIn(Connection& db, NightKey key)
{
    StoredNight stored{headOfNight(db, key), {}, 0};
    db.stream("SELECT number, log_json FROM night_pieces WHERE night = ? ORDER BY number", {key},
              [&stored](const Row& row) {
                  stored.log.append(must(trigger::parseLog(row.text("log_json").toStdString())));
                  stored.pieces = static_cast<int>(row.whole("number")) + 1;
              });
    return stored;
}

std::vector<Night> nightsIn(Connection& db, PatientKey patient)
{
    return nightsOf(db.rows("SELECT * FROM nights WHERE patient = ? ORDER BY id", {patient}));
}

Result<std::vector<Night>> unfinishedNights(Records& records)
{
    return records.read(Right::Care, [](Connection& db) {
        return nightsOf(db.rows("SELECT * FROM nights WHERE ending IS NULL ORDER BY id"));
    });
}

Result<std::vector<StoredBaseline>> baselinesOf(Records& records, PatientKey patient)
{
    return records.read(Right::Care, [patient](Connection& db) { return baselinesIn(db, patient); });
}

QDateTime timeIn(const Night& night, Seconds sinceStart)
{
    const QDateTime time = night.at.addSecs(std::llround(sinceStart));
    // A night that began under another place's offset keeps it.
    const bool local = night.at.offsetFromUtc() == night.at.toLocalTime().offsetFromUtc();
    return local ? time.toOffsetFromUtc(time.toLocalTime().offsetFromUtc()) : time;
}

} // namespace sphygma::records
