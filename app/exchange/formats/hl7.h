#pragma once

#include "app/exchange/formats/outgoing.h"

// HL7 v2.6: ORU^R01 after IHE PCD-01, and its acknowledgement.
namespace sphygma::exchange {

/// 20 random letters and digits, which even a receiver of version 2.3 keeps whole.
QString newMessageId();

/// An order for each reading. The message is one for training (MSH-11) if they are simulated.
std::string hl7MessageOf(const Letterhead& head, std::span<const Outgoing> readings, const QString& messageId);

/// One message for the real readings, and one for the simulated.
std::string hl7FileOf(const Letterhead& head, std::vector<Outgoing> readings);

struct Acknowledgement {
    QString messageId;
    bool positive = false;
    /// Its code, and the receiver's words.
    QString reason;
};

/// None if the message has no MSA segment.
std::optional<Acknowledgement> acknowledgementIn(std::string_view message);

/// Takes the first whole MLLP frame out of `received`, with all before it, and gives its content.
std::optional<std::string> takeMllpFrame(QByteArray& received);

} // namespace sphygma::exchange
