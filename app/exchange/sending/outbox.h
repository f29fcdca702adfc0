#pragma once

#include "app/exchange/formats/outbound_reading.h"
#include "app/exchange/sending/outbound_message.h"

// The outbox of messages for the electronic health record. Each message is about one reading, and is stored before it
// is first sent, so that every attempt sends the same bytes.
namespace sphygma::exchange {

enum class OutboxState : std::uint8_t { Pending, Delivered, Replaced, Cancelled };

constexpr auto namesOf(OutboxState /*tag*/)
{
    return std::array{"waiting", "delivered", "replaced", "cancelled"};
}

/// Queues the selected readings that the receiver does not have in their current form, and any corrections or
/// withdrawals that it needs.
Result<Warnings> queueReadings(records::Records& records, const records::Receiver& receiver,
                               records::PatientKey patient, const ExportSelection& selection);
/// Queues corrections and withdrawals for all readings that have changed since they were queued, for every receiver
/// that they went to.
Result<void> queueCorrections(records::Records& records);

/// Selects the outbox messages for one receiver, and optionally for one patient.
struct OutboxFilter {
    records::Receiver receiver;
    /// If it is empty, the messages of all patients are selected.
    std::optional<records::PatientKey> patient;
};

/// Loads the next 100 pending messages, in the order in which they were queued.
Result<std::vector<OutboundMessage>> loadPendingMessages(records::Records& records, const OutboxFilter& filter,
                                                         OutboundMessageKey after = {});
Result<void> recordDeliveryResults(records::Records& records, const OutboxFilter& filter,
                                   std::span<const DeliveryResult> results);
/// Returns the readings that have a pending message.
Result<std::set<records::ReadingKey>> loadPendingReadingKeys(records::Records& records, const OutboxFilter& filter);

/// Cancels one pending message, or all of them if no key is given. They are queued again the next time their patient's
/// readings are sent.
Result<void> cancelPendingMessages(records::Records& records, std::optional<OutboundMessageKey> messageKey);

/// The status of one outbox message, for display.
struct OutboxEntry {
    OutboundMessageKey key{};
    QString messageId;
    QString address;
    QString patientId;
    records::ReadingKey reading{};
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
