#include "app/records/readings/corrections.h"

#include "app/records/patients/patient_search.h"
#include "app/records/preferences.h"
#include "app/records/readings/alerts.h"
#include "app/records/readings/reading_rows.h"
#include "app/records/typed_text.h"
#include "core/base/version.h"

namespace sphygma::records {
namespace {

/// `change` turns the stored reading into the corrected one.
Result<void> correct(Records& records, Action action, ReadingKey key, const QString& reason,
                     const std::function<void(Ledger&, Reading&)>& change)
{
    return records.write(Right::Care, action, [&](Ledger& ledger) {
        Reading reading = readingIn(ledger.db(), key);
        ledger.entry().patient = reading.patient;
        ledger.entry().subject = QString::number(std::to_underlying(key));
        if (reading.status == Status::EnteredInError && action != Action::MoveReading)
            refuse(ErrorKind::Conflict, Message::tr("This reading is marked as entered in error, and stays so."));
        change(ledger, reading);
        ledger.revise(Table::Readings, std::to_underlying(key), fieldsOf(reading), checkedReason(reason));
    });
}

/// `change` must leave the reading different.
Result<void> amend(Records& records, const Reading& seen, const QString& reason,
                   const std::function<void(Ledger&, Reading&)>& change)
{
    return correct(records, Action::AmendReading, seen.key, reason, [&](Ledger& ledger, Reading& reading) {
        if (reading != seen)
            refuse(ErrorKind::Conflict, Message::tr("Someone has changed this reading meanwhile. Look at it again."));
        change(ledger, reading);
        if (reading == seen && isoText(reading.at) == isoText(seen.at))
            refuse(ErrorKind::Invalid, Message::tr("Nothing was changed."));
        if (reading.vitals) reading.status = Status::Amended;
        checkReading(reading, patientIn(ledger.db(), reading.patient));
        if (reading.vitals != seen.vitals) raiseAlerts(ledger, reading, preferencesIn(ledger.db()).limits);
    });
}

} // namespace

Result<void> amendReading(Records& records, const Reading& seen, const Reading& amended, const QString& reason)
{
    return amend(records, seen, reason, [&amended](Ledger&, Reading& reading) {
        if (reading.vitals.has_value() != amended.vitals.has_value())
            refuse(ErrorKind::Invalid,
                   Message::tr("A failed measurement cannot be given numbers, nor can they be taken "
                               "from a reading. Type in a new one, or mark this as entered in error."));
        if (reading.vitals != amended.vitals && reading.source != Source::Estimate) reading.source = Source::Manual;
        reading.at = amended.at;
        reading.vitals = amended.vitals;
        reading.setting = amended.setting;
        reading.arm = amended.arm;
        reading.posture = amended.posture;
        reading.cuff = amended.cuff;
        reading.note = amended.note;
    });
}

Result<void> amendByAnalysis(Records& records, const Reading& seen, const Reading& analysed,
                             const std::optional<cuff::Profile>& profile, const QString& reason)
{
    return amend(records, seen, reason, [&](Ledger& ledger, Reading& reading) {
        if (!analysed.vitals || !reading.hasWaveform)
            refuse(ErrorKind::Invalid, Message::tr("The analysis gave no reading."));
        reading.vitals = analysed.vitals;
        reading.source = Source::Cuff;
        reading.doubtful = analysed.doubtful;
        reading.irregular = analysed.irregular;
        reading.remarks = analysed.remarks;
        reading.profile = analysed.profile;
        reading.software = QString::fromUtf8(version());
        storeProfile(ledger, reading.key, profile);
    });
}

Result<void> withdrawReading(Records& records, ReadingKey key, const QString& reason)
{
    return correct(records, Action::WithdrawReading, key, reason,
                   [](Ledger&, Reading& reading) { reading.status = Status::EnteredInError; });
}

Result<void> setReadingAside(Records& records, ReadingKey key, const QString& reason)
{
    return correct(records, Action::SetAside, key, reason, [&reason](Ledger&, Reading& reading) {
        if (!reading.vitals)
            refuse(ErrorKind::Invalid, Message::tr("This measurement failed, so it does not count anyway."));
        reading.setAside = checkedReason(reason);
    });
}

Result<void> takeReadingBack(Records& records, ReadingKey key, const QString& reason)
{
    return correct(records, Action::SetAside, key, reason, [](Ledger&, Reading& reading) {
        if (std::exchange(reading.setAside, {}).isEmpty())
            refuse(ErrorKind::Invalid, Message::tr("This reading is not set aside."));
    });
}

Result<void> moveReading(Records& records, ReadingKey key, PatientKey to, const QString& reason)
{
    auto moved = correct(records, Action::MoveReading, key, reason, [to](Ledger& ledger, Reading& reading) {
        if (const PatientKey owner = patientIn(ledger.db(), to).key; std::exchange(reading.patient, owner) == owner)
            refuse(ErrorKind::Invalid, Message::tr("The reading is this patient's already."));
        checkReading(reading, patientIn(ledger.db(), to));
    });
    // An entry names one patient. The move is done and sealed without this second one.
    if (moved)
        std::ignore = records.note(Right::Care, Action::MoveReading, to, QString::number(std::to_underlying(key)));
    return moved;
}

Result<void> mergePatients(Records& records, PatientKey duplicate, PatientKey survivor, const QString& reason)
{
    return records.write(Right::Decide, Action::MergePatients, [&](Ledger& ledger) {
        const PatientKey from = patientIn(ledger.db(), duplicate).key;
        const PatientKey to = patientIn(ledger.db(), survivor).key;
        if (from == to) refuse(ErrorKind::Invalid, Message::tr("These are the same patient already."));
        const QString why = checkedReason(reason);
        checkBornBeforeReadings(ledger.db(), patientIn(ledger.db(), to).born, from);
        for (const TableDescription& each : sealedTables) {
            if (each.patient != PatientColumn::MovedByMerge) continue;
            for (const Row& row :
                 ledger.db().rows("SELECT id FROM " + std::string(each.name) + " WHERE patient = ?", {from}))
                ledger.revise(each.table, row.whole("id"), {{"patient", to}}, why);
        }
        for (const Row& row : ledger.db().rows("SELECT id FROM patients WHERE id = ? OR merged_into = ?", {from, from}))
            ledger.revise(Table::Patients, row.whole("id"), {{"merged_into", to}}, why);
        forgetWords(ledger.db(), from);
        ledger.entry().patient = to;
    });
}

} // namespace sphygma::records
