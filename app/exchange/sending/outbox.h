#pragma once

#include "app/exchange/formats/outbound_reading.h"
#include "app/exchange/sending/outbound_message.h"

// The outbox of messages for the electronic health record. Each message is about one reading or one signed report, and
// is stored before it is first sent, so that every attempt sends the same bytes.
namespace sphygma::exchange {

enum class OutboxState : std::uint8_t { Pending, Delivered, Replaced, Cancelled };

constexpr auto namesOf(OutboxState /*tag*/)
{
    return std::array{"waiting", "delivered", "replaced", "cancelled"};
}

/// Selects the outbox messages for one receiver, and optionally for one patient.
struct OutboxFilter {
    records::Receiver receiver;
    /// If it is empty, the messages of all patients are selected.
    std::optional<records::PatientKey> patient;
};

/// Makes this connection the only one that sends to the receiver, because messages from two senders could overtake each
/// other. Returns the reason if it must not send now: there is another sender, or the receiver has asked for a pause.
Result<std::optional<DeliveryFailure>> beginSending(records::Records& records, const records::Receiver& receiver);
Result<void> endSending(records::Records& records, const records::Receiver& receiver);

/// Loads the next 100 pending messages, in the order in which they were queued.
Result<std::vector<OutboundMessage>> loadPendingMessages(records::Records& records, const OutboxFilter& filter,
                                                         OutboundMessageKey after = {});
Result<void> recordDeliveryResults(records::Records& records, const OutboxFilter& filter,
                                   std::span<const DeliveryResult> results);
/// Returns the subjects of the pending messages, as in `OutboundMessage::subject`.
Result<std::set<QString>> loadPendingSubjects(records::Records& records, const OutboxFilter& filter);

/// Cancels one pending message, or all of them if no key is given. They are queued again the next time their patient's
/// readings are sent.
Result<void> cancelPendingMessages(records::Records& records, std::optional<OutboundMessageKey> messageKey);

/// The status of one outbox message, for display.
struct OutboxEntry {
    OutboundMessageKey key{};
    QString messageId;
    QString address;
    QString patientId;
    /// It is empty for a report, and if the reading is no longer in the database.
    std::optional<records::ReadingKey> reading;
    bool isReport = false;
    QDateTime takenAt;
    MessageKind kind = MessageKind::Result;
    OutboxState state = OutboxState::Pending;
    qint64 attempts = 0;
    QDateTime queuedAt;
    std::optional<DeliveryFailure> failure;

    bool operator==(const OutboxEntry&) const = default;
};

/// A limited list of outbox messages for display, and the total number of pending ones.
struct OutboxView {
    /// The pending messages, oldest first, followed by the others, newest first.
    std::vector<OutboxEntry> entries;
    qint64 pendingCount = 0;

    bool operator==(const OutboxView&) const = default;
};

Result<OutboxView> loadOutboxView(records::Records& records, int maxEntries);

} // namespace sphygma::exchange
