#include "app/exchange/sending/parcel.h"

#include "app/records/store/failure.h"

namespace sphygma::exchange {

Message messageOf(const Problem& problem)
{
    const Message detail = records::verbatim(problem.detail);
    switch (problem.hitch) {
    case Hitch::Unreachable: return Message::tr("The receiver cannot be reached (%1).").arg(detail);
    case Hitch::Untrusted: return Message::tr("The receiver's certificate is not trusted (%1).").arg(detail);
    case Hitch::Unauthorised: return Message::tr("The receiver does not accept the token (%1).").arg(detail);
    case Hitch::Silent: return Message::tr("Time-out: the receiver did not answer within %1 s.").arg(detail);
    case Hitch::HungUp: return Message::tr("The receiver closed the connection without an acknowledgement.");
    case Hitch::OtherId: return Message::tr("The receiver acknowledged another id (%1), and not this one.").arg(detail);
    case Hitch::Garbled: return Message::tr("The receiver's answer is no acknowledgement (%1).").arg(detail);
    case Hitch::Rejected: break;
    }
    return Message::tr("The receiver rejected it (%1).").arg(detail);
}

} // namespace sphygma::exchange
