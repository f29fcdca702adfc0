#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/hl7.h"
#include "app/exchange/sending/outbox.h"
#include "app/records/readings/reading_rows.h"

#include <QCryptographicHash>

// Decides which messages bring a receiver up to date.
namespace sphygma::exchange {
namespace {

using records::Row;
using records::Table;

/// Of all that a message says about the reading.
QString fingerprintOf(const records::Reading& reading, const QString& patientNumber)
{
    const clinical::Vitals numbers = shown(reading.vitals.value_or(clinical::Vitals{}));
    QStringList facts{patientNumber, records::isoText(reading.at), circumstancesOf(reading), reading.note};
    for (const double number :
         {numbers.systolic, numbers.diastolic, numbers.mean.value_or(0), numbers.pulse.value_or(0)})
        facts.append(QString::number(number));
    const QByteArray all = (facts + cautionsOf(reading)).join(u'\0').toUtf8();
    return QString::fromLatin1(QCryptographicHash::hash(all, QCryptographicHash::Sha256).toHex());
}

class Queuer {
public:
    Queuer(records::Ledger& ledger, const records::Receiver& receiver)
        : m_ledger(ledger), m_receiver(receiver), m_preferences(preferencesIn(ledger.db()))
    {}

    /// One that was not `asked` for is only kept right where it has gone before. Whatever was queued may have arrived.
    void update(const records::Reading& reading, bool asked)
    {
        const auto earlier =
            m_ledger.db().rows("SELECT * FROM outbox WHERE reading = ? AND destination = ? ORDER BY id",
                               {reading.key, m_receiver.address()});
        const bool wanted = mayGoOut(reading);
        if (earlier.empty() && !(asked && wanted)) return;
        const records::Patient patient = patientIn(m_ledger.db(), reading.patient);
        Outgoing outgoing{reading, reading.status == records::Status::Amended ? Kind::Correction : Kind::Result};
        if (!earlier.empty()) {
            const Row& last = earlier.back();
            if (holds(last, reading, patient) && !(asked && last.choice<State>("state") == State::Cancelled)) {
                if (const auto revision = revisionOf(reading); revision != last.whole("revision"))
                    m_ledger.update(Table::Outbox, last.whole("id"), {{"revision", revision}});
                return;
            }
            outgoing = takeBack(earlier, std::move(outgoing), patient);
        }
        if (wanted) queue(outgoing, patient);
    }

private:
    static bool holds(const Row& message, const records::Reading& reading, const records::Patient& patient)
    {
        if (message.choice<Kind>("kind") == Kind::Withdrawal) return !mayGoOut(reading);
        return mayGoOut(reading) && message.text("fingerprint") == fingerprintOf(reading, patient.number);
    }

    /// Stops what still waits with old values, and withdraws what cannot be corrected. Gives what is to follow.
    Outgoing takeBack(std::span<const Row> earlier, Outgoing outgoing, const records::Patient& patient)
    {
        for (const Row& message : earlier) {
            outgoing.hadMean = outgoing.hadMean || message.flag("has_mean");
            outgoing.hadPulse = outgoing.hadPulse || message.flag("has_pulse");
            if (message.choice<State>("state") == State::Waiting && message.choice<Kind>("kind") != Kind::Withdrawal)
                m_ledger.update(Table::Outbox, message.whole("id"), {{"state", State::Replaced}});
        }
        const Row& last = earlier.back();
        if (mayGoOut(outgoing.reading) && last.text("patient_number") == patient.number) {
            if (!holds(last, outgoing.reading, patient) || last.choice<Kind>("kind") == Kind::Correction)
                outgoing.kind = Kind::Correction;
            return outgoing;
        }
        // Under the name and the number that it went out with.
        records::Patient then = records::patientOf(
            m_ledger.db().row("SELECT * FROM patients WHERE id = ?", {last.whole("patient")}).value());
        then.number = last.text("patient_number");
        Outgoing withdrawal = outgoing;
        withdrawal.kind = Kind::Withdrawal;
        withdrawal.reading.note.clear();
        queue(withdrawal, then);
        outgoing.hadMean = outgoing.hadPulse = false;
        return outgoing;
    }

    std::int64_t revisionOf(const records::Reading& reading)
    {
        return m_ledger.db()
            .row("SELECT MAX(id) AS id FROM revisions WHERE table_name = 'readings' AND row_id = ?", {reading.key})
            .value()
            .whole("id");
    }

    void queue(const Outgoing& outgoing, const records::Patient& patient)
    {
        const records::Reading& reading = outgoing.reading;
        const Letterhead head{patient, m_preferences, m_ledger.entry().at};
        const QString id = newMessageId();
        const std::string body = m_receiver.transport == records::Transport::Mllp
                                     ? hl7MessageOf(head, {&outgoing, 1}, id)
                                     : fhirTransactionOf(head, outgoing, id);
        m_ledger.insert(Table::Outbox, {{"message_id", id},
                                        {"destination", m_receiver.address()},
                                        {"reading", reading.key},
                                        {"patient", patient.key},
                                        {"patient_number", patient.number},
                                        {"kind", outgoing.kind},
                                        {"fingerprint", fingerprintOf(reading, patient.number)},
                                        {"revision", revisionOf(reading)},
                                        {"has_mean", reading.vitals.value().mean.has_value()},
                                        {"has_pulse", reading.vitals.value().pulse.has_value()},
                                        {"body", QString::fromStdString(body)},
                                        {"queued_at", head.now},
                                        {"state", State::Waiting},
                                        {"attempts", 0}});
    }

    records::Ledger& m_ledger;
    const records::Receiver& m_receiver;
    records::Preferences m_preferences;
};

} // namespace

Result<Warnings> queueReadings(records::Records& records, const records::Receiver& receiver,
                               records::PatientKey patient, const Selection& selection)
{
    return records.write(records::Right::Care, records::Action::QueueMessages, [&](records::Ledger& ledger) {
        const records::PatientKey key = patientIn(ledger.db(), patient).key;
        ledger.entry().patient = key;
        records::Chart all;
        for (const Row& row : ledger.db().rows("SELECT * FROM readings WHERE patient = ? OR id IN (SELECT reading FROM "
                                               "outbox WHERE patient = ?) ORDER BY taken_unix_s, id",
                                               {key, key}))
            all.readings.push_back(readingOf(row));
        const records::Chart asked = selectedFrom(all, selection);
        auto next = asked.readings.begin();
        Queuer queuer(ledger, receiver);
        for (const records::Reading& reading : all.readings) {
            const bool selected = next != asked.readings.end() && next->key == reading.key;
            if (selected) ++next;
            queuer.update(reading, selected && reading.patient == key);
        }
        return asked.warnings;
    });
}

Result<void> queueCorrections(records::Records& records)
{
    // Those that were revised since their last message, and those whose patient has another number now.
    const auto changed = records.read(records::Right::Care, [](records::Connection& db) {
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
    return records.write(records::Right::Care, records::Action::QueueMessages, [&](records::Ledger& ledger) {
        for (const Row& row : *changed) {
            const auto receiver = records::must(records::parseReceiver(row.text("destination")));
            Queuer(ledger, receiver).update(readingIn(ledger.db(), records::ReadingKey{row.whole("reading")}), false);
        }
    });
}

} // namespace sphygma::exchange
