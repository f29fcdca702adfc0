#include "app/records/readings/corrections.h"

#include "app/records/patients/patient_conflict.h"
#include "app/records/patients/patient_search.h"
#include "app/records/preferences.h"
#include "app/records/readings/alerts.h"
#include "app/records/readings/reading_rows.h"
#include "app/records/text_validation.h"
#include "core/base/version.h"

namespace sphygma::records {
namespace {

[[noreturn]] void throwReadingChanged()
{
    throwError(ErrorKind::Conflict,
               Message::tr("Someone else has changed this reading in the meantime. Review it again."));
}

/// `change` turns the stored reading into the corrected one.
Result<void> applyCorrection(Records& records, AuditAction action, ReadingKey key, const QString& reason,
                             const std::function<void(AuditedTransaction&, Reading&)>& change)
{
    return records.write(Permission::PatientCare, action, [&](AuditedTransaction& transaction) {
        Reading reading = queryReading(transaction.db(), key);
        transaction.entry().patient = reading.patient;
        transaction.entry().subject = QString::number(std::to_underlying(key));
        if (reading.status == ReadingStatus::EnteredInError && action != AuditAction::MoveReading)
            throwError(ErrorKind::Conflict,
                       Message::tr("This reading is marked as entered in error and can no longer be changed."));
        change(transaction, reading);
        transaction.revise(Table::Readings, std::to_underlying(key), toReadingFields(reading), validateReason(reason));
    });
}

/// Validates a reading whose values may have changed, and raises an alert if they call for one.
void checkCorrectedValues(AuditedTransaction& transaction, Reading& reading, const Reading& before)
{
    const Patient patient = queryPatient(transaction.db(), reading.patient);
    if (reading.observations.weight != before.observations.weight) addKnownHeight(reading, patient);
    checkReading(reading, patient);
    if (reading.vitals != before.vitals || reading.observations != before.observations)
        raiseAlert(transaction, assessAlert(reading, patient, queryPreferences(transaction.db()).limits));
}

/// Fails if `change` leaves the reading unchanged.
Result<void> applyAmendment(Records& records, const Reading& loaded, const QString& reason,
                            const std::function<void(AuditedTransaction&, Reading&)>& change)
{
    return applyCorrection(records, AuditAction::AmendReading, loaded.key, reason,
                           [&](AuditedTransaction& transaction, Reading& reading) {
                               if (reading != loaded) throwReadingChanged();
                               change(transaction, reading);
                               if (reading == loaded && toIsoString(reading.at) == toIsoString(loaded.at))
                                   throwError(ErrorKind::Invalid, Message::tr("Nothing was changed."));
                               if (reading.hasValues()) reading.status = ReadingStatus::Amended;
                               checkCorrectedValues(transaction, reading, loaded);
                           });
}

/// A reading that was harmless for one patient may be dangerous for the other, whose limits can differ.
void reassignReading(AuditedTransaction& transaction, Reading& reading, const Patient& owner)
{
    reading.patient = owner.key;
    checkReading(reading, owner);
    if (!reading.import)
        raiseAlert(transaction, assessAlert(reading, owner, queryPreferences(transaction.db()).limits));
}

/// A flag that only the duplicate has, such as a forbidden arm, must not be lost.
void mergeCarePlans(AuditedTransaction& transaction, const Patient& duplicate, const Patient& survivor,
                    const QString& reason)
{
    if (duplicate.care.avoidArm && survivor.care.avoidArm && duplicate.care.avoidArm != survivor.care.avoidArm)
        throwError(ErrorKind::Conflict,
                   Message::tr("The two records disagree on which arm must not be used. Correct that first."));
    if (const CarePlan merged = mergePatientEdits({}, survivor, duplicate).care; merged != survivor.care)
        transaction.revise(Table::Patients, std::to_underlying(survivor.key), toCareFields(merged), reason);
}

} // namespace

Result<void> amendReading(Records& records, const Reading& loaded, const Reading& amended, const QString& reason)
{
    return applyAmendment(records, loaded, reason, [&amended](AuditedTransaction&, Reading& reading) {
        if (reading.hasValues() != amended.hasValues() || (reading.vitals && !amended.vitals))
            throwError(ErrorKind::Invalid,
                       Message::tr("Values cannot be added to a failed measurement or removed from a reading. Enter a "
                                   "new reading manually, or mark this one as entered in error."));
        if (reading.vitals != amended.vitals && reading.source != ReadingSource::Estimate)
            reading.source = ReadingSource::Manual;
        reading.at = amended.at;
        reading.vitals = amended.vitals;
        reading.observations = amended.observations;
        reading.setting = amended.setting;
        reading.arm = amended.arm;
        reading.posture = amended.posture;
        reading.cuff = amended.cuff;
        reading.note = amended.note;
    });
}

Result<void> amendByAnalysis(Records& records, const Reading& loaded, const Reading& analysed,
                             const std::optional<cuff::Profile>& profile, const QString& reason)
{
    return applyAmendment(records, loaded, reason, [&](AuditedTransaction& transaction, Reading& reading) {
        if (!analysed.vitals || !reading.hasWaveform)
            throwError(ErrorKind::Invalid, Message::tr("The analysis gave no reading."));
        reading.vitals = analysed.vitals;
        reading.source = ReadingSource::Cuff;
        reading.lowConfidence = analysed.lowConfidence;
        reading.irregular = analysed.irregular;
        reading.remarks = analysed.remarks;
        reading.profile = analysed.profile;
        reading.software = QString::fromUtf8(version());
        storeProfile(transaction, reading.key, profile);
    });
}

Result<void> addObservations(Records& records, ReadingKey key, const clinical::Observations& observations)
{
    return applyCorrection(records, AuditAction::AddObservations, key, QStringLiteral("–"),
                           [&observations](AuditedTransaction& transaction, Reading& reading) {
                               if (!reading.vitals || !reading.observations.isEmpty()) throwReadingChanged();
                               if (observations.isEmpty())
                                   throwError(ErrorKind::Invalid, Message::tr("Enter at least one vital sign."));
                               const Reading before = reading;
                               reading.observations = observations;
                               checkCorrectedValues(transaction, reading, before);
                           });
}

Result<void> withdrawReading(Records& records, ReadingKey key, const QString& reason)
{
    return applyCorrection(
        records, AuditAction::WithdrawReading, key, reason,
        [](AuditedTransaction&, Reading& reading) { reading.status = ReadingStatus::EnteredInError; });
}

Result<void> excludeReading(Records& records, ReadingKey key, const QString& reason)
{
    return applyCorrection(
        records, AuditAction::ExcludeReading, key, reason, [&reason](AuditedTransaction&, Reading& reading) {
            if (!reading.vitals)
                throwError(ErrorKind::Invalid, Message::tr("This measurement failed, so it is already excluded."));
            reading.exclusionReason = validateReason(reason);
        });
}

Result<void> includeReading(Records& records, ReadingKey key, const QString& reason)
{
    return applyCorrection(records, AuditAction::ExcludeReading, key, reason,
                           [](AuditedTransaction&, Reading& reading) {
                               if (std::exchange(reading.exclusionReason, {}).isEmpty())
                                   throwError(ErrorKind::Invalid, Message::tr("This reading has not been excluded."));
                           });
}

Result<void> moveReading(Records& records, ReadingKey key, PatientKey to, const QString& reason,
                         std::optional<PatientKey> from, MoveScope scope)
{
    auto moved = applyCorrection(
        records, AuditAction::MoveReading, key, reason, [=](AuditedTransaction& transaction, Reading& reading) {
            if (from && queryPatient(transaction.db(), *from).key != reading.patient) throwReadingChanged();
            const Patient owner = queryPatient(transaction.db(), to);
            if (owner.key == reading.patient)
                throwError(ErrorKind::Invalid, Message::tr("The reading already belongs to this patient."));
            if (scope == MoveScope::Procedure && reading.series)
                for (const Row& row : transaction.db().rows(
                         "SELECT * FROM readings WHERE patient = ? AND series = ? AND id <> ?",
                         {reading.patient, reading.series->uid.toString(QUuid::WithoutBraces), key})) {
                    Reading sibling = readingFromRow(row);
                    reassignReading(transaction, sibling, owner);
                    transaction.revise(Table::Readings, row.integer("id"), {{"patient", owner.key}},
                                       validateReason(reason));
                }
            reassignReading(transaction, reading, owner);
        });
    // An audit entry names only one patient, so the new patient gets a second entry. The move is complete even if that
    // fails.
    if (moved)
        std::ignore = records.logAccess(Permission::PatientCare, AuditAction::MoveReading, to,
                                        QString::number(std::to_underlying(key)));
    return moved;
}

Result<void> mergePatients(Records& records, PatientKey duplicate, PatientKey survivor, const QString& reason)
{
    return records.write(
        Permission::ClinicalDecisions, AuditAction::MergePatients, [&](AuditedTransaction& transaction) {
            const PatientKey from = queryPatient(transaction.db(), duplicate).key;
            const PatientKey to = queryPatient(transaction.db(), survivor).key;
            if (from == to)
                throwError(ErrorKind::Invalid, Message::tr("These two records already refer to the same patient."));
            const QString why = validateReason(reason);
            checkBirthPrecedesReadings(transaction.db(), queryPatient(transaction.db(), to).dateOfBirth, from);
            mergeCarePlans(transaction, queryPatient(transaction.db(), from), queryPatient(transaction.db(), to), why);
            for (const TableDescription& each : auditedTables) {
                if (each.patient != PatientColumn::MovedByMerge) continue;
                for (const Row& row :
                     transaction.db().rows("SELECT id FROM " + std::string(each.name) + " WHERE patient = ?", {from}))
                    transaction.revise(each.table, row.integer("id"), {{"patient", to}}, why);
            }
            for (const Row& row :
                 transaction.db().rows("SELECT id FROM patients WHERE id = ? OR merged_into = ?", {from, from}))
                transaction.revise(Table::Patients, row.integer("id"), {{"merged_into", to}}, why);
            removeFromSearchIndex(transaction.db(), from);
            transaction.entry().patient = to;
        });
}

} // namespace sphygma::records
