#pragma once

#include "app/exchange/sending/receiver_connection.h"

#include <QTimer>

#include <set>

namespace sphygma::exchange {

/// Makes one attempt to send the pending messages for one receiver. It is asynchronous and needs an event loop.
class MessageSender : public QObject {
public:
    using Done = std::function<void(std::vector<DeliveryResult>)>;

    explicit MessageSender(const ConnectionSettings& settings);

    /// Sends the messages in order. A rejection holds back only later messages about the same subject; any other
    /// failure ends the attempt. Messages that were not tried get no `DeliveryResult`.
    void send(std::vector<OutboundMessage> messages, Done done);
    bool isAborted() const { return !m_connection; }

private:
    void sendNext();
    void handleResult(const std::optional<DeliveryFailure>& failure);

    std::unique_ptr<ReceiverConnection> m_connection;
    QTimer m_timeoutTimer;
    std::vector<OutboundMessage> m_messages;
    std::size_t m_next = 0;
    std::vector<DeliveryResult> m_results;
    std::set<QString> m_heldBack;
    bool m_failed = false;
    Done m_done;
};

} // namespace sphygma::exchange
