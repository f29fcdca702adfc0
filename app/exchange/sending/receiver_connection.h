#pragma once

#include "app/exchange/sending/outbound_message.h"
#include "core/base/limits.h"

#include <QObject>

#include <chrono>

namespace sphygma::exchange {

/// The address, credentials and time-out for connecting to a receiver.
struct ConnectionSettings {
    records::Receiver receiver;
    QByteArray token;
    /// CA certificates in PEM format. If there are any, only they are trusted.
    QByteArray caCertificates;
    std::chrono::milliseconds timeout{10'000};
};

/// Reads the token and the CA certificates from their files. Either file name may be empty.
Result<ConnectionSettings> loadConnectionSettings(const records::Receiver& receiver, const QString& tokenFile,
                                                  const QString& caFile);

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
