#pragma once

#include "app/exchange/sending/outbox.h"

namespace sphygma::exchange {

/// One message that is about to be formatted.
struct MessageDraft {
    MessageContext context;
    records::Transport transport = records::Transport::Mllp;
    QString messageId;
    MessageKind kind = MessageKind::Result;
    /// Whether an earlier message under this patient ID had these values.
    bool hadMean = false;
    bool hadPulse = false;
    ObservationMask hadObservations = 0;
};

/// A reading or a signed report as it is now, and how to put it into a message.
struct OutboxSubject {
    /// The outbox column that refers to the subject, and its value.
    const char* column = nullptr;
    records::SqlValue key;
    records::Patient patient;
    /// False if a receiver must not have it, for example because it was entered in error.
    bool isExportable = false;
    /// The kind of the first message about it.
    MessageKind firstKind = MessageKind::Result;
    /// A hash of what a message says about it, which is used to detect changes.
    QString fingerprint;
    /// For a reading, its latest revision. For a report, the Unix time of its signature.
    std::int64_t revision = 0;
    bool hasMean = false;
    bool hasPulse = false;
    std::function<std::string(const MessageDraft&)> format;
    ObservationMask observations = 0;
};

QString computeFingerprint(const QStringList& facts);

/// Adds the results, corrections and withdrawals that one receiver needs to the outbox. Its functions throw on failure.
class OutboxUpdater {
public:
    OutboxUpdater(records::AuditedTransaction& transaction, records::Receiver receiver);

    /// A subject that was not `requested` is only corrected or withdrawn if it was queued for this receiver before. Any
    /// message that was queued may already have arrived.
    void update(const OutboxSubject& subject, bool requested);
    /// For a subject that is about to be erased: withdraws it if the receiver may hold an outdated version.
    void withdrawIfOutdated(const OutboxSubject& subject);

    std::vector<records::Row> queryMessages(const OutboxSubject& subject);

private:
    void queue(const OutboxSubject& subject, MessageKind kind, const records::Patient& patient);
    void replacePending(std::span<const records::Row> messages);
    void withdraw(const OutboxSubject& subject, std::span<const records::Row> earlier);
    void refreshHeaders(const OutboxSubject& subject);
    /// Returns the columns that hold a newly formatted message, which follows the `earlier` ones.
    records::Fields formatMessage(const OutboxSubject& subject, MessageKind kind, const records::Patient& patient,
                                  std::span<const records::Row> earlier);

    records::AuditedTransaction& m_transaction;
    records::Receiver m_receiver;
    records::Preferences m_preferences;
};

/// Whether a pending message was formatted with a name, a date of birth or an interface setting that has changed since.
/// The row needs the columns patient, patient_number, destination and header_fingerprint.
bool hasOutdatedHeader(records::Connection& db, const records::Row& message, const records::Preferences& preferences);

} // namespace sphygma::exchange
