#pragma once

#include "app/records/receiver.h"
#include "app/records/store/actions.h"

// The types that pass between the outbox and the network connections.
namespace sphygma::exchange {

enum class OutboundMessageKey : qint64 {};

/// An HL7 or FHIR message from the outbox, ready to be sent.
struct OutboundMessage {
    OutboundMessageKey key{};
    /// Names the reading or report. The messages about one subject must arrive in order.
    QString subject;
    QString messageId;
    QByteArray body;
    /// Whether it is the first to file its subject under this patient ID.
    bool isFirstForPatient = false;
};

enum class DeliveryError : std::uint8_t {
    Unreachable,
    Untrusted,
    Unauthorised,
    Timeout,
    ConnectionClosed,
    WrongMessageId,
    InvalidResponse,
    Rejected,
    OtherBirthDate,
    NotProcessed,
    Deferred,
    OtherSender,
    NoToken,
};

constexpr auto namesOf(DeliveryError /*tag*/)
{
    return std::array{"unreachable", "untrusted",    "unauthorised", "silent",           "hung-up",
                      "other-id",    "garbled",      "rejected",     "other-birth-date", "not-processed",
                      "deferred",    "other-sender", "no-token"};
}

/// Describes why a message was not delivered.
struct DeliveryFailure {
    DeliveryError error = DeliveryError::Unreachable;
    /// The error text from the receiver or the operating system.
    QString detail;
    /// For `Deferred`, the value of the Retry-After header.
    QByteArray retryAfter = QByteArray();

    bool operator==(const DeliveryFailure&) const = default;
};

/// Whether the receiver may have stored the message although the attempt failed.
bool mayHaveArrived(DeliveryError error);
/// Whether only this message is at fault, so that those about other subjects can still be sent.
bool concernsOnlyMessage(DeliveryError error);
Message toMessage(const DeliveryFailure& failure);

/// The outcome of one attempt to deliver a message.
struct DeliveryResult {
    QString messageId;
    /// It is empty if the message was delivered.
    std::optional<DeliveryFailure> failure;
};

} // namespace sphygma::exchange
