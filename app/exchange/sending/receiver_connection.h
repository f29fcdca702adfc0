#pragma once

#include "app/exchange/sending/connection_settings.h"
#include "app/exchange/sending/outbound_message.h"
#include "core/base/limits.h"

#include <QObject>

#include <chrono>

namespace sphygma::exchange {

/// A connection to one receiver. It is asynchronous and needs an event loop.
class ReceiverConnection : public QObject {
public:
    /// The argument is empty if the message was delivered.
    using Done = std::function<void(std::optional<DeliveryFailure>)>;

    /// Sends one message; only one may be in flight at a time. `done` is called exactly once, unless the connection is
    /// destroyed first.
    virtual void post(const OutboundMessage& message, Done done) = 0;
    /// Returns the failure to report on a time-out if the receiver sent something unusable, or nothing if it was
    /// silent.
    virtual std::optional<DeliveryFailure> suspectedFailure() const = 0;
};

std::unique_ptr<ReceiverConnection> makeMllpConnection(const ConnectionSettings& settings);
std::unique_ptr<ReceiverConnection> makeHttpsConnection(const ConnectionSettings& settings);

} // namespace sphygma::exchange
