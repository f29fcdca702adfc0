#pragma once

#include "app/records/receiver.h"
#include "app/records/store/actions.h"

// What passes between the outbox and the network.
namespace sphygma::exchange {

enum class ParcelKey : qint64 {};

struct Parcel {
    ParcelKey key{};
    records::ReadingKey reading{};
    QString messageId;
    QByteArray body;
};

enum class Hitch : std::uint8_t { Unreachable, Untrusted, Unauthorised, Silent, HungUp, OtherId, Garbled, Rejected };

constexpr auto namesOf(Hitch /*tag*/)
{
    return std::array{"unreachable", "untrusted", "unauthorised", "silent",
                      "hung-up",     "other-id",  "garbled",      "rejected"};
}

struct Problem {
    Hitch hitch = Hitch::Unreachable;
    /// The receiver's words, or the system's.
    QString detail;

    bool operator==(const Problem&) const = default;
};

Message messageOf(const Problem& problem);

struct Receipt {
    ParcelKey key{};
    /// None if it was delivered.
    std::optional<Problem> problem;
};

} // namespace sphygma::exchange
