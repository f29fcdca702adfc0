#pragma once

#include "app/exchange/formats/outbound_reading.h"

// Writes HL7 v2.6 ORU^R01 messages that follow IHE PCD-01, and parses their acknowledgements.
namespace sphygma::exchange {

/// Returns 20 random letters and digits, which is short enough that even an HL7 v2.3 receiver does not truncate it.
QString newMessageId();

/// Formats a message with one order per reading. If the readings are simulated, its processing ID (MSH-11) is
/// "training".
std::string formatHl7Message(const MessageContext& context, std::span<const OutboundReading> readings,
                             const QString& messageId);

/// Formats a message with the report's interpretation as text and the whole report as an embedded PDF.
std::string formatHl7Message(const MessageContext& context, const OutboundReport& report, const QString& messageId);
/// Removes the patient's name, date of birth and sex from a message.
QString reduceHl7PatientToId(const QString& message);
bool requestsApplicationAcknowledgement(const QByteArray& message);

/// Formats one message for the real readings and another for the simulated ones.
std::string formatHl7File(const MessageContext& context, std::vector<OutboundReading> readings);

/// The content of an HL7 acknowledgement (ACK) message.
struct Acknowledgement {
    QString messageId;
    bool isAccepted = false;
    /// The acknowledgement code and the receiver's text.
    QString reason;
    /// Whether it only says that the message was stored (CA) or not, and nothing about its processing.
    bool isCommitAcknowledgement = false;
};

/// Returns nothing if the message has no MSA segment.
std::optional<Acknowledgement> parseAcknowledgement(std::string_view message);

/// Removes the first complete MLLP frame and everything before it from `received`, and returns the frame's content.
std::optional<std::string> takeMllpFrame(QByteArray& received);

} // namespace sphygma::exchange
