#pragma once

#include "app/exchange/formats/outgoing.h"
#include "app/exchange/sending/parcel.h"

// The messages for the health record. Each is about one reading, and is stored before it is first sent, so that every
// attempt sends the same bytes.
namespace sphygma::exchange {

enum class State : std::uint8_t { Waiting, Delivered, Replaced, Cancelled };

constexpr auto namesOf(State /*tag*/)
{
    return std::array{"waiting", "delivered", "replaced", "cancelled"};
}

/// Queues those of the selection that the receiver does not have as they are now, and what must be corrected or
/// withdrawn there.
Result<Warnings> queueReadings(records::Records& records, const records::Receiver& receiver,
                               records::PatientKey patient, const Selection& selection);
/// For all readings that have changed since they were queued, to whichever receiver they went.
Result<void> queueCorrections(records::Records& records);

/// Whose messages, and for which receiver.
struct Tray {
    records::Receiver receiver;
    /// None for everybody.
    std::optional<records::PatientKey> patient;
};

/// The next hundred that are waiting, in their order.
Result<std::vector<Parcel>> waitingParcels(records::Records& records, const Tray& tray, ParcelKey after = {});
Result<void> noteReceipts(records::Records& records, const Tray& tray, std::span<const Receipt> receipts);
/// The readings that have a message waiting.
Result<std::set<records::ReadingKey>> waitingReadings(records::Records& records, const Tray& tray);

/// One that waits, or else all. They are queued anew when their patient's readings are next sent.
Result<void> cancelWaiting(records::Records& records, std::optional<ParcelKey> parcel);

struct OutboxEntry {
    ParcelKey key{};
    QString messageId;
    QString address;
    QString patientNumber;
    records::ReadingKey reading{};
    QDateTime takenAt;
    Kind kind = Kind::Result;
    State state = State::Waiting;
    qint64 attempts = 0;
    QDateTime queuedAt;
    std::optional<Problem> problem;

    bool operator==(const OutboxEntry&) const = default;
};

struct OutboxView {
    /// Those that wait, oldest first; then the newest of the others.
    std::vector<OutboxEntry> entries;
    qint64 waiting = 0;

    bool operator==(const OutboxView&) const = default;
};

Result<OutboxView> viewOutbox(records::Records& records, int most);

} // namespace sphygma::exchange
