#include "app/records/abpm/nights.h"

#include "app/records/text_validation.h"

#include <algorithm>

namespace sphygma::records {

namespace {

Night nightFromRow(const Row& row)
{
    return {NightKey{row.integer("id")},
            QUuid::fromString(row.text("uid")),
            row.text("taken_by"),
            PatientKey{row.integer("patient")},
            row.time("taken_at"),
            row.text("workstation"),
            row.text("device"),
            row.text("sensor"),
            row.enumValue<clinical::Arm>("arm"),
            row.enumValue<clinical::CuffSize>("cuff"),
            row.flag("quick"),
            unwrap(trigger::parsePlan(row.text("plan_json").toStdString())),
            row.flag("simulated"),
            row.enumValue<NightEndReason>("ending"),
            Remarks::fromStored(row.text("remarks"), row.text("remarks_json"))};
}

std::vector<Night> nightsFromRows(const std::vector<Row>& rows)
{
    std::vector<Night> nights;
    std::ranges::transform(rows, std::back_inserter(nights), nightFromRow);
    return nights;
}

Night queryNightWithoutLog(Connection& db, NightKey key)
{
    const auto row = db.row("SELECT * FROM nights WHERE id = ?", {key});
    if (!row)
        throwError(ErrorKind::NotFound,
                   Message::tr("There is no nocturnal monitoring session %1.").arg(std::to_underlying(key)));
    return nightFromRow(*row);
}

/// Looks a night up by its UID. After a restore its key may belong to a different night, but its UID cannot.
NightKey queryNightKey(Connection& db, const QUuid& uid)
{
    const auto row = db.row("SELECT id FROM nights WHERE uid = ?", {uid.toString(QUuid::WithoutBraces)});
    if (!row)
        throwError(ErrorKind::NotFound, Message::tr("This nocturnal monitoring session is no longer in the database."));
    return NightKey{row->integer("id")};
}

/// Loads the night, and names it and its patient in the transaction's audit entry.
Night loadNightForUpdate(AuditedTransaction& transaction, NightKey key)
{
    Night night = queryNightWithoutLog(transaction.db(), key);
    transaction.entry().patient = night.patient;
    transaction.entry().subject = QString::number(std::to_underlying(key));
    return night;
}

std::vector<StoredBaseline> queryBaselines(Connection& db, PatientKey patient)
{
    std::vector<StoredBaseline> stored;
    for (const Row& row :
         db.rows("SELECT * FROM baselines WHERE patient = ? ORDER BY learnt_unix_s DESC, id DESC", {patient}))
        if (const auto signal = row.enumValue<trigger::TriggerSignal>("signal"))
            stored.push_back({{.signal = *signal, .distance = row.number("distance_cm")},
                              {static_cast<std::uint64_t>(row.integer("value_count")), row.number("mean").value_or(0),
                               row.number("squares").value_or(0), row.number("learnt_s").value_or(0)},
                              QDateTime::fromSecsSinceEpoch(row.integer("learnt_unix_s")),
                              row.flag("simulated")});
    return stored;
}

void storeBaseline(AuditedTransaction& transaction, const Night& night, const trigger::Baseline& baseline)
{
    const trigger::SignalSelection& choice = night.plan.choice;
    const auto stored = findBaseline(queryBaselines(transaction.db(), night.patient), choice, night.simulated);
    if (baseline.unusableReason() || (stored && stored->baseline == baseline)) return;
    const Fields fields{{"patient", night.patient},
                        {"signal", choice.signal},
                        {"simulated", night.simulated},
                        {"distance_cm", choice.distance},
                        {"value_count", baseline.count},
                        {"mean", baseline.mean},
                        {"squares", baseline.squares},
                        {"learnt_s", baseline.learnt},
                        {"learnt_unix_s", transaction.entry().at.toSecsSinceEpoch()}};
    if (const auto row = transaction.db().row(
            "SELECT id FROM baselines WHERE patient = ? AND signal = ? AND simulated = ? ORDER BY id DESC LIMIT 1",
            {night.patient, choice.signal, night.simulated}))
        transaction.update(Table::Baselines, row->integer("id"), fields);
    else
        transaction.insert(Table::Baselines, fields);
}

void insertNightChunk(AuditedTransaction& transaction, NightKey night, int number, const trigger::NightLog& chunk)
{
    transaction.insert(Table::NightChunks,
                       {{"night", night}, {"number", number}, {"log_json", QString::fromStdString(toJson(chunk))}});
}

} // namespace

std::optional<StoredBaseline> findBaseline(std::span<const StoredBaseline> stored,
                                           const trigger::SignalSelection& choice, bool simulated)
{
    const auto found = std::ranges::find_if(stored, [&](const StoredBaseline& one) {
        return one.choice.signal == choice.signal && one.choice.distance == choice.distance &&
               one.simulated == simulated;
    });
    return found == stored.end() ? std::nullopt : std::optional(*found);
}

StoredNight insertNight(AuditedTransaction& transaction, Night night, BaselineSource start)
{
    const Patient patient = queryPatient(transaction.db(), night.patient);
    if (night.at.date() < patient.dateOfBirth)
        throwError(ErrorKind::Invalid, Message::tr("The monitoring would start before the patient's date of birth."));
    unwrap(checkArmAllowed(patient.care, night.arm));
    night.simulated = night.simulated || queryPreferences(transaction.db()).demo;
    if (night.plan.choice.signal != trigger::TriggerSignal::Pwv) night.plan.choice.distance.reset();
    trigger::NightLog first;
    first.clockUnixS = transaction.entry().at.toSecsSinceEpoch();
    if (const auto stored =
            findBaseline(queryBaselines(transaction.db(), patient.key), night.plan.choice, night.simulated);
        stored && start == BaselineSource::StoredBaseline) {
        first.baseline = stored->baseline;
        night.plan.rule.learn = 0;
    }
    const NightKey key{transaction.insert(Table::Nights, {{"uid", QUuid::createUuid().toString(QUuid::WithoutBraces)},
                                                          {"patient", patient.key},
                                                          {"taken_at", night.at},
                                                          {"taken_by", transaction.entry().user},
                                                          {"workstation", night.workstation},
                                                          {"device", night.device},
                                                          {"sensor", night.sensor},
                                                          {"arm", night.arm},
                                                          {"cuff", night.cuff},
                                                          {"quick", night.quick},
                                                          {"plan_json", QString::fromStdString(toJson(night.plan))},
                                                          {"simulated", night.simulated}})};
    insertNightChunk(transaction, key, 0, first);
    return StoredNight{loadNightForUpdate(transaction, key), first, 1};
}

Result<StoredNight> beginNight(Records& records, Night night, BaselineSource start)
{
    return records.write(Permission::PatientCare, AuditAction::BeginNight, [&](AuditedTransaction& transaction) {
        return insertNight(transaction, std::move(night), start);
    });
}

void applyNightUpdate(AuditedTransaction& transaction, const NightUpdate& update)
{
    Night night = loadNightForUpdate(transaction, queryNightKey(transaction.db(), update.night));
    // The night may have been ended and signed from another workstation.
    if (night.ending ||
        transaction.db().row("SELECT id FROM night_pieces WHERE night = ? AND number = ?", {night.key, update.number}))
        return;
    insertNightChunk(transaction, night.key, update.number, update.chunk);
    const bool turnsOutSimulated = update.simulated && !std::exchange(night.simulated, true);
    if (!update.remarks.isEmpty() && !night.remarks.english().contains(update.remarks.english())) {
        night.remarks.append(update.remarks);
        transaction.update(Table::Nights, std::to_underlying(night.key),
                           {{"remarks", night.remarks.english()}, {"remarks_json", night.remarks.json()}});
    }
    if (turnsOutSimulated || update.ending)
        transaction.update(Table::Nights, std::to_underlying(night.key),
                           {{"simulated", night.simulated}, {"ending", update.ending}});
    // A partly learnt baseline must not replace a complete one.
    if (update.chunk.until >= night.plan.rule.learn || update.ending == NightEndReason::Completed)
        storeBaseline(transaction, night, update.chunk.baseline);
}

Result<void> saveNightUpdate(Records& records, const NightUpdate& update)
{
    return records.write(Permission::PatientCare, AuditAction::RecordNight,
                         [&](AuditedTransaction& transaction) { applyNightUpdate(transaction, update); });
}

Result<void> endNight(Records& records, NightKey key)
{
    return records.write(Permission::PatientCare, AuditAction::RecordNight, [key](AuditedTransaction& transaction) {
        if (!loadNightForUpdate(transaction, key).ending)
            transaction.update(Table::Nights, std::to_underlying(key), {{"ending", NightEndReason::Stopped}});
    });
}

StoredNight queryNight(Connection& db, NightKey key)
{
    StoredNight stored{queryNightWithoutLog(db, key), {}, 0};
    db.stream("SELECT number, log_json FROM night_pieces WHERE night = ? ORDER BY number", {key},
              [&stored](const Row& row) {
                  stored.log.append(unwrap(trigger::parseLog(row.text("log_json").toStdString())));
                  stored.chunkCount = static_cast<int>(row.integer("number")) + 1;
              });
    return stored;
}

std::vector<Night> queryNights(Connection& db, PatientKey patient)
{
    return nightsFromRows(db.rows("SELECT * FROM nights WHERE patient = ? ORDER BY id", {patient}));
}

Result<std::vector<Night>> loadUnfinishedNights(Records& records)
{
    return records.read(Permission::PatientCare, [](Connection& db) {
        return nightsFromRows(db.rows("SELECT * FROM nights WHERE ending IS NULL ORDER BY id"));
    });
}

Result<std::vector<StoredBaseline>> loadBaselines(Records& records, PatientKey patient)
{
    return records.read(Permission::PatientCare, [patient](Connection& db) { return queryBaselines(db, patient); });
}

QDateTime toWallClockTime(const Night& night, Seconds sinceStart)
{
    const QDateTime time = night.at.addSecs(std::llround(sinceStart));
    // A night recorded in another time zone keeps its original UTC offset.
    const bool local = night.at.offsetFromUtc() == night.at.toLocalTime().offsetFromUtc();
    return local ? time.toOffsetFromUtc(time.toLocalTime().offsetFromUtc()) : time;
}

} // namespace sphygma::records
