#pragma once

#include "app/exchange/sending/line.h"
#include "app/exchange/sending/outbox.h"

namespace sphygma::exchange {

struct Tally {
    /// Both count readings.
    std::size_t delivered = 0;
    std::size_t queued = 0;
    /// The last.
    std::optional<Problem> problem;
};

/// Tries once to deliver all that waits in the tray, and returns when that is over. Not for the window's thread.
Result<Tally> emptyTray(records::Records& records, const Tray& tray, const Route& route);

} // namespace sphygma::exchange
