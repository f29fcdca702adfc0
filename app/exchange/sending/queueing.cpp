#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/hl7.h"
#include "app/exchange/sending/outbox.h"
#include "app/records/readings/reading_rows.h"

#include <QCryptographicHash>

// Decides which messages are needed to bring a receiver up to date.
namespace sphygma::exchange {
namespace {

using records::Row;
using records::Table;

/// Returns a SHA-256 hash of what a message says about the reading, which is used to detect changes.
QString computeFingerprint(const records::Reading& reading, const QString& patientId)
{
    const clinical::Vitals numbers = roundedVitals(reading.vitals.value_or(clinical::Vitals{}));
    QStringList facts{patientId, records::toIsoString(reading.at), formatConditions(reading), reading.note};
    for (const double number :
         {numbers.systolic, numbers.diastolic, numbers.mean.value_or(0), numbers.pulse.value_or(0)})
        facts.append(QString::number(number));
    const QByteArray all = (facts + listCautions(reading)).join(u'\0').toUtf8();
    return QString::fromLatin1(QCryptographicHash::hash(all, QCryptographicHash::Sha256).toHex());
}

/// Adds the results, corrections and withdrawals that one receiver needs to the outbox.
class OutboxUpdater {
public:
    OutboxUpdater(records::AuditedTransaction& transaction, const records::Receiver& receiver)
        : m_transaction(transaction), m_receiver(receiver), m_preferences(queryPreferences(transaction.db()))
    {}

    /// A reading that was not `requested` is only corrected or withdrawn if it was queued for this receiver before. Any
    /// message that was queued may already have arrived.
    void update(const records::Reading& reading, bool requested)
    {
        const auto earlier =
            m_transaction.db().rows("SELECT * FROM outbox WHERE reading = ? AND destination = ? ORDER BY id",
                                    {reading.key, m_receiver.address()});
        const bool exportable = isExportable(reading);
        if (earlier.empty() && !(requested && exportable)) return;
        const records::Patient patient = queryPatient(m_transaction.db(), reading.patient);
        OutboundReading outgoing{reading, reading.status == records::ReadingStatus::Amended ? MessageKind::Correction
                                                                                            : MessageKind::Result};
        if (!earlier.empty()) {
            const Row& last = earlier.back();
            if (isUpToDate(last, reading, patient) &&
                !(requested && last.enumValue<OutboxState>("state") == OutboxState::Cancelled)) {
                if (const auto revision = latestRevision(reading); revision != last.integer("revision"))
                    m_transaction.update(Table::Outbox, last.integer("id"), {{"revision", revision}});
                return;
            }
            outgoing = supersede(earlier, std::move(outgoing), patient);
        }
        if (exportable) queue(outgoing, patient);
    }

private:
    static bool isUpToDate(const Row& message, const records::Reading& reading, const records::Patient& patient)
    {
        if (message.enumValue<MessageKind>("kind") == MessageKind::Withdrawal) return !isExportable(reading);
        return isExportable(reading) && message.text("fingerprint") == computeFingerprint(reading, patient.patientId);
    }

    /// Marks pending messages with outdated values as replaced, and queues a withdrawal if a correction is not
    /// possible. Returns the message to queue next.
    OutboundReading supersede(std::span<const Row> earlier, OutboundReading outgoing, const records::Patient& patient)
    {
        for (const Row& message : earlier) {
            outgoing.hadMean = outgoing.hadMean || message.flag("has_mean");
            outgoing.hadPulse = outgoing.hadPulse || message.flag("has_pulse");
            if (message.enumValue<OutboxState>("state") == OutboxState::Pending &&
                message.enumValue<MessageKind>("kind") != MessageKind::Withdrawal)
                m_transaction.update(Table::Outbox, message.integer("id"), {{"state", OutboxState::Replaced}});
        }
        const Row& last = earlier.back();
        if (isExportable(outgoing.reading) && last.text("patient_number") == patient.patientId) {
            if (!isUpToDate(last, outgoing.reading, patient) ||
                last.enumValue<MessageKind>("kind") == MessageKind::Correction)
                outgoing.kind = MessageKind::Correction;
            return outgoing;
        }
        // The withdrawal must name the patient and patient ID that the original message was sent with.
        records::Patient originalPatient = records::patientFromRow(
            m_transaction.db().row("SELECT * FROM patients WHERE id = ?", {last.integer("patient")}).value());
        originalPatient.patientId = last.text("patient_number");
        OutboundReading withdrawal = outgoing;
        withdrawal.kind = MessageKind::Withdrawal;
        withdrawal.reading.note.clear();
        queue(withdrawal, originalPatient);
        outgoing.hadMean = outgoing.hadPulse = false;
        return outgoing;
    }

    std::int64_t latestRevision(const records::Reading& reading)
    {
        return m_transaction.db()
            .row("SELECT MAX(id) AS id FROM revisions WHERE table_name = 'readings' AND row_id = ?", {reading.key})
            .value()
            .integer("id");
    }

    void queue(const OutboundReading& outgoing, const records::Patient& patient)
    {
        const records::Reading& reading = outgoing.reading;
        const MessageContext context{patient, m_preferences, m_transaction.entry().at};
        const QString id = newMessageId();
        const std::string body = m_receiver.transport == records::Transport::Mllp
                                     ? formatHl7Message(context, {&outgoing, 1}, id)
                                     : formatFhirTransaction(context, outgoing, id);
        m_transaction.insert(Table::Outbox, {{"message_id", id},
                                             {"destination", m_receiver.address()},
                                             {"reading", reading.key},
                                             {"patient", patient.key},
                                             {"patient_number", patient.patientId},
                                             {"kind", outgoing.kind},
                                             {"fingerprint", computeFingerprint(reading, patient.patientId)},
                                             {"revision", latestRevision(reading)},
                                             {"has_mean", reading.vitals.value().mean.has_value()},
                                             {"has_pulse", reading.vitals.value().pulse.has_value()},
                                             {"body", QString::fromStdString(body)},
                                             {"queued_at", context.now},
                                             {"state", OutboxState::Pending},
                                             {"attempts", 0}});
    }

    records::AuditedTransaction& m_transaction;
    const records::Receiver& m_receiver;
    records::Preferences m_preferences;
};

} // namespace

Result<Warnings> queueReadings(records::Records& records, const records::Receiver& receiver,
                               records::PatientKey patient, const ExportSelection& selection)
{
    return records.write(records::Permission::PatientCare, records::AuditAction::QueueMessages,
                         [&](records::AuditedTransaction& transaction) {
                             const records::PatientKey key = queryPatient(transaction.db(), patient).key;
                             transaction.entry().patient = key;
                             records::PatientChart all;
                             for (const Row& row : transaction.db().rows(
                                      "SELECT * FROM readings WHERE patient = ? OR id IN (SELECT reading FROM "
                                      "outbox WHERE patient = ?) ORDER BY taken_unix_s, id",
                                      {key, key}))
                                 all.readings.push_back(readingFromRow(row));
                             const records::PatientChart requested = applySelection(all, selection);
                             auto next = requested.readings.begin();
                             OutboxUpdater updater(transaction, receiver);
                             for (const records::Reading& reading : all.readings) {
                                 const bool selected = next != requested.readings.end() && next->key == reading.key;
                                 if (selected) ++next;
                                 updater.update(reading, selected && reading.patient == key);
                             }
                             return requested.warnings;
                         });
}

Result<void> queueCorrections(records::Records& records)
{
    // Finds the readings that were revised after their last message, and those whose patient now has a different ID.
    const auto changed = records.read(records::Permission::PatientCare, [](records::Connection& db) {
        return db.rows(
            "SELECT o.reading, o.destination FROM revisions r CROSS JOIN outbox o WHERE r.table_name = 'readings' AND "
            "o.reading = r.row_id GROUP BY o.reading, o.destination HAVING MAX(r.id) > MAX(o.revision) UNION "
            "SELECT o.reading, o.destination FROM patients p CROSS JOIN outbox o WHERE p.id IN (SELECT row_id FROM "
            "revisions WHERE table_name = 'patients') AND o.patient = p.id AND o.patient_number <> p.number AND "
            "o.kind <> 'withdrawal' AND o.id = (SELECT MAX(id) FROM outbox WHERE reading = o.reading AND "
            "destination = o.destination)");
    });
    if (!changed) return std::unexpected(changed.error());
    if (changed->empty()) return {};
    return records.write(
        records::Permission::PatientCare, records::AuditAction::QueueMessages,
        [&](records::AuditedTransaction& transaction) {
            for (const Row& row : *changed) {
                const auto receiver = records::unwrap(records::parseReceiver(row.text("destination")));
                OutboxUpdater(transaction, receiver)
                    .update(queryReading(transaction.db(), records::ReadingKey{row.integer("reading")}), false);
            }
        });
}

} // namespace sphygma::exchange
