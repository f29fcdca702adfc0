#include "app/exchange/sending/message_sender.h"

namespace sphygma::exchange {

MessageSender::MessageSender(const ConnectionSettings& settings)
    : m_connection(settings.receiver.transport == records::Transport::Mllp ? makeMllpConnection(settings)
                                                                           : makeHttpsConnection(settings))
{
    m_timeoutTimer.setSingleShot(true);
    m_timeoutTimer.setInterval(settings.timeout);
    connect(&m_timeoutTimer, &QTimer::timeout, this, [this] {
        const DeliveryFailure timedOut{DeliveryError::Timeout, QString::number(m_timeoutTimer.interval() / 1000.0)};
        const DeliveryFailure failure = m_connection->suspectedFailure().value_or(timedOut);
        m_connection.reset();
        handleResult(failure);
    });
}

void MessageSender::send(std::vector<OutboundMessage> messages, Done done)
{
    m_messages = std::move(messages);
    m_next = 0;
    m_done = std::move(done);
    QTimer::singleShot(0, this, &MessageSender::sendNext);
}

void MessageSender::sendNext()
{
    if (m_failed) m_connection.reset();
    while (m_next < m_messages.size() && m_heldBack.contains(m_messages[m_next].subject))
        ++m_next;
    if (!m_connection || m_next == m_messages.size()) {
        std::exchange(m_done, {})(std::exchange(m_results, {}));
        return;
    }
    m_timeoutTimer.start();
    m_connection->post(m_messages[m_next],
                       [this](const std::optional<DeliveryFailure>& problem) { handleResult(problem); });
}

void MessageSender::handleResult(const std::optional<DeliveryFailure>& failure)
{
    m_timeoutTimer.stop();
    const OutboundMessage& message = m_messages.at(m_next++);
    m_results.push_back({message.messageId, failure});
    if (failure) m_heldBack.insert(message.subject);
    m_failed = failure && !concernsOnlyMessage(failure->error);
    // The next step is deferred, because this runs inside the connection's callback and the connection may have to be
    // destroyed.
    QTimer::singleShot(0, this, &MessageSender::sendNext);
}

} // namespace sphygma::exchange
