#pragma once

#include "app/workflows/outbox/outbox_delivery.h"
#include "app/workflows/session/app_context.h"

namespace sphygma::workflows {

/// Delivers the outbox in the background to the receiver set in the preferences. Every 30 seconds it sends the pending
/// messages, including those of `queueAutomaticMessages`. After each failure the interval doubles, up to ten minutes.
class OutboxService : public QObject {
    Q_OBJECT

public:
    /// `render` is called on the database thread.
    OutboxService(AppContext& app, exchange::SignedReportRenderer render);

    const exchange::OutboxView& outbox() const { return m_outbox; }
    /// Returns why the last attempt failed.
    const std::optional<Message>& lastError() const { return m_lastError; }
    bool isSending() const { return m_sending; }
    /// Sends immediately, and posts a notification of the result.
    void sendNow();
    void reloadOutbox();

Q_SIGNALS:
    void changed();

private:
    void send();
    void finish(const Result<DeliverySummary>& result);
    void reset();

    AppContext& m_app;
    exchange::SignedReportRenderer m_render;
    DatabaseRequest m_request;
    ClockTimer m_timer;
    std::unique_ptr<OutboxDelivery> m_delivery;
    exchange::OutboxView m_outbox;
    std::optional<Message> m_lastError;
    int m_failures = 0;
    bool m_sending = false;
    /// Whether the user requested the next attempt, and the current one.
    bool m_nextRequested = false;
    bool m_currentRequested = false;
};

} // namespace sphygma::workflows
