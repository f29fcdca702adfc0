#pragma once

#include "app/records/receiver.h"
#include "app/records/store/actions.h"

// The types that pass between the outbox and the network connections.
namespace sphygma::exchange {

enum class OutboundMessageKey : qint64 {};

/// An HL7 or FHIR message from the outbox, ready to be sent.
struct OutboundMessage {
    OutboundMessageKey key{};
    records::ReadingKey reading{};
    QString messageId;
    QByteArray body;
};

enum class DeliveryError : std::uint8_t {
    Unreachable,
    Untrusted,
    Unauthorised,
    Timeout,
    ConnectionClosed,
    WrongMessageId,
    InvalidResponse,
    Rejected
};

constexpr auto namesOf(DeliveryError /*tag*/)
{
    return std::array{"unreachable", "untrusted", "unauthorised", "silent",
                      "hung-up",     "other-id",  "garbled",      "rejected"};
}

/// Describes why a message was not delivered.
struct DeliveryFailure {
    DeliveryError error = DeliveryError::Unreachable;
    /// The error text from the receiver or the operating system.
    QString detail;

    bool operator==(const DeliveryFailure&) const = default;
};

Message toMessage(const DeliveryFailure& failure);

/// The outcome of one attempt to deliver a message.
struct DeliveryResult {
    OutboundMessageKey key{};
    /// It is empty if the message was delivered.
    std::optional<DeliveryFailure> failure;
};

} // namespace sphygma::exchange
