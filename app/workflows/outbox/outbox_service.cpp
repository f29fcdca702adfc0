#include "app/workflows/outbox/outbox_service.h"

namespace sphygma::workflows {
namespace {

constexpr Seconds sendInterval = 30;
constexpr Seconds maxSendBackoff = 600;

} // namespace

OutboxService::OutboxService(AppContext& app, exchange::SignedReportRenderer render)
    : m_app(app), m_render(std::move(render)), m_request(app.database), m_timer(app.clock)
{
    connect(&m_timer, &ClockTimer::timeout, this, &OutboxService::send);
    connect(&app.patient, &CurrentPatient::chartChanged, this, [this] {
        if (m_failures == 0) m_timer.start(0);
    });
    connect(&app.session, &Session::preferencesChanged, this, &OutboxService::reset);
    connect(&app.session, &Session::aboutToOpen, this, &OutboxService::reset);
    connect(&app.session, &Session::userChanged, this, [this] {
        if (!m_app.session.hasRight(records::Permission::PatientCare)) reset();
    });
    m_timer.start(0);
}

void OutboxService::sendNow()
{
    m_nextRequested = true;
    m_timer.start(0);
    send();
}

void OutboxService::reloadOutbox()
{
    constexpr int maxListed = 500;
    m_request.add([](records::Records& records) { return exchange::loadOutboxView(records, maxListed); },
                  [this](const Result<exchange::OutboxView>& outbox) {
                      if (!outbox || *outbox == m_outbox) return;
                      m_outbox = *outbox;
                      emit changed();
                  });
}

void OutboxService::send()
{
    // The timer is left due, so that the attempt follows as soon as it is possible.
    if (m_sending || !m_app.session.hasRight(records::Permission::PatientCare)) {
        m_timer.start(0);
        return;
    }
    m_currentRequested = std::exchange(m_nextRequested, false);
    m_timer.start(sendInterval);
    reloadOutbox();
    const records::InterfaceSettings& interfaces = m_app.session.preferences().interfaces;
    if (interfaces.receiver.isEmpty()) return;
    m_sending = true;
    m_lastError.reset();
    m_request.add(
        [interfaces, render = m_render](records::Records& records) {
            return records::catchErrors([&] {
                const auto receiver = records::unwrap(records::parseReceiver(interfaces.receiver));
                // The user's requests wait behind this one, and it is repeated if the database is busy.
                records::unwrap(records.withLockWait(std::chrono::seconds(1),
                                                     [&] { return queueAutomaticMessages(records, render); }));
                return records::unwrap(exchange::loadConnectionSettings(receiver, interfaces.credentials));
            });
        },
        [this](const Result<exchange::ConnectionSettings>& settings) {
            if (!settings) {
                finish(std::unexpected(settings.error()));
                return;
            }
            m_delivery = std::make_unique<OutboxDelivery>(m_app.database, *settings, std::nullopt);
            connect(m_delivery.get(), &OutboxDelivery::progressed, this, &OutboxService::reloadOutbox);
            connect(m_delivery.get(), &OutboxDelivery::progressed, this, &OutboxService::changed);
            connect(m_delivery.get(), &OutboxDelivery::finished, this, &OutboxService::finish);
            connect(m_delivery.get(), &OutboxDelivery::failed, this,
                    [this](const Error& error) { finish(std::unexpected(error)); });
        });
}

void OutboxService::finish(const Result<DeliverySummary>& result)
{
    m_delivery.reset();
    m_sending = false;
    if (!result)
        m_lastError = result.error().message;
    else if (result->problem)
        m_lastError = toMessage(*result->problem);
    m_failures = m_lastError ? m_failures + 1 : 0;
    if (m_failures > 0 && !m_nextRequested)
        m_timer.start(std::min(std::ldexp(sendInterval, m_failures - 1), maxSendBackoff));
    reloadOutbox();
    emit changed();
    if (!m_currentRequested) return;
    if (m_lastError)
        //: %1 is a sentence that says why the delivery failed.
        m_app.notifications.post(Message::tr("%1 Sphygma will keep trying; see the outbox.").arg(*m_lastError));
    else if (result->deliveredMessages > 0)
        m_app.notifications.post(
            //: %1 is a count.
            Message::tr("Messages delivered to the electronic health record: %1.").arg(result->deliveredMessages));
    else
        m_app.notifications.post(Message::tr("There is nothing new to send to the electronic health record."));
}

void OutboxService::reset()
{
    m_request.cancel();
    m_delivery.reset();
    m_outbox = {};
    m_lastError.reset();
    m_sending = false;
    m_failures = 0;
    m_timer.start(0);
    emit changed();
}

} // namespace sphygma::workflows
