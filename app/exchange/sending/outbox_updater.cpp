#include "app/exchange/sending/outbox_updater.h"

#include "app/exchange/formats/hl7.h"

#include <QCryptographicHash>

#include <fmt/core.h>

namespace sphygma::exchange {
namespace {

using records::Row;
using records::Table;

bool isWithdrawal(const Row& message)
{
    return message.enumValue<MessageKind>("kind") == MessageKind::Withdrawal;
}

bool hasState(const Row& message, OutboxState state)
{
    return message.enumValue<OutboxState>("state") == state;
}

bool isUpToDate(const Row& message, const OutboxSubject& subject)
{
    if (isWithdrawal(message)) return !subject.isExportable;
    return subject.isExportable && message.text("fingerprint") == subject.fingerprint;
}

/// Only the error of the last attempt is stored, so after several attempts the answer is always yes.
bool isKnownOrLikelyToHaveArrived(const Row& message)
{
    const auto error = message.enumValue<DeliveryError>("hitch");
    return hasState(message, OutboxState::Delivered) || message.integer("attempts") > 1 ||
           (error && mayHaveArrived(*error));
}

/// Returns the patient that a message was queued for, with the patient ID of that time.
records::Patient queryAddressee(records::Connection& db, const Row& message)
{
    records::Patient patient =
        records::patientFromRow(db.row("SELECT * FROM patients WHERE id = ?", {message.integer("patient")}).value());
    patient.patientId = message.text("patient_number");
    return patient;
}

QString computeHeaderFingerprint(const records::Patient& patient, const records::Preferences& preferences)
{
    const records::InterfaceSettings& interfaces = preferences.interfaces;
    return computeFingerprint({patient.familyName, patient.givenName, patient.dateOfBirth.toString(Qt::ISODate),
                               patient.sex ? QString::fromLatin1(toString(*patient.sex)) : QString(), interfaces.issuer,
                               QString::fromLatin1(toString(interfaces.acknowledge)), interfaces.receivingApplication,
                               interfaces.receivingFacility});
}

} // namespace

QString computeFingerprint(const QStringList& facts)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(facts.join(u'\0').toUtf8(), QCryptographicHash::Sha256).toHex());
}

bool hasOutdatedHeader(records::Connection& db, const Row& message, const records::Preferences& preferences)
{
    if (!message.flag("patient")) return false;
    if (const QString stored = message.text("header_fingerprint"); !stored.isEmpty())
        return stored != computeHeaderFingerprint(queryAddressee(db, message), preferences);
    // The message was queued before format 8. A FHIR transaction of that time has its identifiers as fullUrl.
    return !message.text("destination").startsWith(u"mllp") ||
           db.row("SELECT id FROM revisions WHERE table_name = 'patients' AND row_id = ? LIMIT 1",
                  {message.integer("patient")});
}

OutboxUpdater::OutboxUpdater(records::AuditedTransaction& transaction, records::Receiver receiver)
    : m_transaction(transaction), m_receiver(std::move(receiver)), m_preferences(queryPreferences(transaction.db()))
{}

std::vector<Row> OutboxUpdater::queryMessages(const OutboxSubject& subject)
{
    return m_transaction.db().rows(
        fmt::format("SELECT * FROM outbox WHERE {} = ? AND destination = ? ORDER BY id", subject.column),
        {subject.key, m_receiver.address()});
}

void OutboxUpdater::update(const OutboxSubject& subject, bool requested)
{
    const std::vector<Row> earlier = queryMessages(subject);
    if (earlier.empty()) {
        if (requested && subject.isExportable) queue(subject, subject.firstKind, subject.patient);
        return;
    }
    const Row& last = earlier.back();
    for (const Row& message : earlier)
        if (const auto revision = message.integer("revision");
            revision < 0 || (&message == &last && revision != subject.revision))
            m_transaction.update(Table::Outbox, message.integer("id"), {{"revision", subject.revision}});

    if (!isUpToDate(last, subject) || (requested && hasState(last, OutboxState::Cancelled))) {
        replacePending(earlier);
        const bool isSamePatientId = last.text("patient_number") == subject.patient.patientId;
        if (!subject.isExportable || (!isSamePatientId && !isWithdrawal(last))) withdraw(subject, earlier);
        const bool corrects = isSamePatientId && (!isUpToDate(last, subject) ||
                                                  last.enumValue<MessageKind>("kind") == MessageKind::Correction);
        if (subject.isExportable)
            queue(subject, corrects ? MessageKind::Correction : subject.firstKind, subject.patient);
    }
    refreshHeaders(subject);
}

void OutboxUpdater::withdrawIfOutdated(const OutboxSubject& subject)
{
    const std::vector<Row> earlier = queryMessages(subject);
    if (earlier.empty() || isWithdrawal(earlier.back())) return;
    const Row& last = earlier.back();
    if (isUpToDate(last, subject) && hasState(last, OutboxState::Delivered)) return;
    const bool isSamePatient =
        queryPatient(m_transaction.db(), records::PatientKey{last.integer("patient")}).key == subject.patient.key;
    const auto leftOutdated = [&](const Row& message) {
        return !isUpToDate(message, subject) && message.text("patient_number") == last.text("patient_number") &&
               isKnownOrLikelyToHaveArrived(message);
    };
    // A message that would stay behind in another patient's health record is withdrawn even if it is not likely there.
    if (isSamePatient && std::ranges::none_of(earlier, leftOutdated)) return;
    replacePending(earlier);
    withdraw(subject, earlier);
}

void OutboxUpdater::replacePending(std::span<const Row> messages)
{
    for (const Row& message : messages)
        if (hasState(message, OutboxState::Pending) && !isWithdrawal(message))
            m_transaction.update(Table::Outbox, message.integer("id"), {{"state", OutboxState::Replaced}});
}

void OutboxUpdater::withdraw(const OutboxSubject& subject, std::span<const Row> earlier)
{
    // If every attempt met another person under the patient ID, a withdrawal would only put the values in their record.
    const auto wasRefused = [](const Row& message) {
        return message.enumValue<DeliveryError>("hitch") == DeliveryError::OtherBirthDate;
    };
    if (!std::ranges::all_of(earlier, wasRefused))
        queue(subject, MessageKind::Withdrawal, queryAddressee(m_transaction.db(), earlier.back()));
}

/// A message is rewritten in place, so that it keeps its position. Its new message ID makes a sender that is still busy
/// with the old text send the new one too.
void OutboxUpdater::refreshHeaders(const OutboxSubject& subject)
{
    const std::vector<Row> messages = queryMessages(subject);
    for (std::size_t i = 0; i < messages.size(); ++i) {
        const Row& message = messages[i];
        if (hasState(message, OutboxState::Pending) && hasOutdatedHeader(m_transaction.db(), message, m_preferences))
            m_transaction.update(
                Table::Outbox, message.integer("id"),
                formatMessage(subject, message.enumValue<MessageKind>("kind").value_or(MessageKind::Result),
                              queryAddressee(m_transaction.db(), message), std::span(messages).first(i)));
    }
}

records::Fields OutboxUpdater::formatMessage(const OutboxSubject& subject, MessageKind kind,
                                             const records::Patient& patient, std::span<const Row> earlier)
{
    MessageDraft draft{{patient, m_preferences, m_transaction.entry().at}, m_receiver.transport, newMessageId(), kind};
    for (const Row& message : earlier) {
        if (message.text("patient_number") != patient.patientId) continue;
        draft.hadMean = draft.hadMean || message.flag("has_mean");
        draft.hadPulse = draft.hadPulse || message.flag("has_pulse");
        draft.hadObservations |= static_cast<ObservationMask>(message.integer("observations"));
    }
    return {{"message_id", draft.messageId},
            {"body", QString::fromStdString(subject.format(draft))},
            {"header_fingerprint", computeHeaderFingerprint(patient, m_preferences)}};
}

void OutboxUpdater::queue(const OutboxSubject& subject, MessageKind kind, const records::Patient& patient)
{
    records::Fields fields = formatMessage(subject, kind, patient, queryMessages(subject));
    fields.insert(fields.end(), {{"destination", m_receiver.address()},
                                 {subject.column, subject.key},
                                 {"patient", patient.key},
                                 {"patient_number", patient.patientId},
                                 {"kind", kind},
                                 {"fingerprint", subject.fingerprint},
                                 {"revision", subject.revision},
                                 {"has_mean", subject.hasMean},
                                 {"has_pulse", subject.hasPulse},
                                 {"observations", subject.observations},
                                 {"queued_at", m_transaction.entry().at},
                                 {"state", OutboxState::Pending},
                                 {"attempts", 0}});
    m_transaction.insert(Table::Outbox, fields);
}

} // namespace sphygma::exchange
