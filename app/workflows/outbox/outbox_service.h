#pragma once

#include "app/workflows/outbox/outbox_delivery.h"
#include "app/workflows/session/app_context.h"

namespace sphygma::workflows {

/// Keeps the receiver in the preferences up to date: every 30 seconds it sends what waits, and the corrections of what
/// was sent before. After each failure it waits twice as long, up to ten minutes.
class OutboxService : public QObject {
    Q_OBJECT

public:
    explicit OutboxService(AppContext& app);

    const exchange::OutboxView& outbox() const { return m_outbox; }
    /// Why the last attempt failed.
    const std::optional<Message>& problem() const { return m_problem; }
    bool isSending() const { return m_sending; }
    /// Posts a notification of the result.
    void sendNow();
    void reloadOutbox();

Q_SIGNALS:
    void changed();

private:
    void send();
    void finish(const Result<DeliveryResult>& result);
    void reset();

    AppContext& m_app;
    DatabaseRequest m_request;
    ClockTimer m_timer;
    std::unique_ptr<OutboxDelivery> m_delivery;
    exchange::OutboxView m_outbox;
    std::optional<Message> m_problem;
    int m_failures = 0;
    bool m_sending = false;
    /// The user has asked for the next attempt, and for the one that is under way.
    bool m_nextRequested = false;
    bool m_currentRequested = false;
};

} // namespace sphygma::workflows
