#include "app/exchange/sending/outbound_message.h"

#include "app/records/store/failure.h"

namespace sphygma::exchange {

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
    case DeliveryError::Rejected: break;
    }
    return Message::tr("The receiver rejected the message (%1).").arg(detail);
}

} // namespace sphygma::exchange
