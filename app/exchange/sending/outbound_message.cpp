#include "app/exchange/sending/outbound_message.h"

#include "app/records/store/failure.h"

namespace sphygma::exchange {

bool mayHaveArrived(DeliveryError error)
{
    using enum DeliveryError;
    return error == Timeout || error == ConnectionClosed || error == WrongMessageId || error == InvalidResponse ||
           error == NotProcessed;
}

bool concernsOnlyMessage(DeliveryError error)
{
    return error == DeliveryError::Rejected || error == DeliveryError::OtherBirthDate;
}

Message toMessage(const DeliveryFailure& failure)
{
    const Message detail = records::verbatim(failure.detail);
    switch (failure.error) {
    case DeliveryError::Unreachable: return Message::tr("The receiver cannot be reached (%1).").arg(detail);
    case DeliveryError::Untrusted: return Message::tr("The receiver's certificate is not trusted (%1).").arg(detail);
    case DeliveryError::Unauthorised: return Message::tr("The receiver does not accept the token (%1).").arg(detail);
    case DeliveryError::Timeout: return Message::tr("Time-out: the receiver did not respond within %1 s.").arg(detail);
    case DeliveryError::ConnectionClosed:
        return Message::tr("The receiver closed the connection without an acknowledgement.");
    case DeliveryError::WrongMessageId:
        return Message::tr("The receiver acknowledged a different message ID (%1).").arg(detail);
    case DeliveryError::InvalidResponse:
        return Message::tr("The receiver's response is not a valid acknowledgement (%1).").arg(detail);
    case DeliveryError::OtherBirthDate:
        return Message::tr(
            "The receiver has a patient with this ID but a different date of birth, so nothing was filed. "
            "Correct the ID or the date of birth, here or in the health record.");
    case DeliveryError::NotProcessed:
        return Message::tr("The receiver stored the message, but sent no application acknowledgement.");
    case DeliveryError::Deferred: return Message::tr("The receiver has asked to try again later (%1).").arg(detail);
    case DeliveryError::OtherSender: return Message::tr("Another program is sending to this receiver.");
    case DeliveryError::NoToken:
        return Message::tr("No access token could be obtained (%1). Check the client's credentials and the token URL.")
            .arg(detail);
    case DeliveryError::Rejected: break;
    }
    return Message::tr("The receiver rejected the message (%1).").arg(detail);
}

} // namespace sphygma::exchange
