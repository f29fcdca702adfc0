#include "app/workflows/session/pending_data_recovery.h"

namespace sphygma::workflows {

PendingDataRecovery::PendingDataRecovery(AppContext& app) : m_app(app), m_request(app.database), m_timer(app.clock)
{
    constexpr Seconds interval = 30;
    connect(&app.session, &Session::aboutToOpen, this, [this] { m_request.cancel(); });
    connect(&app.session, &Session::accessChanged, this, &PendingDataRecovery::recover);
    connect(&m_timer, &ClockTimer::timeout, this, [this] {
        // This process's own pending data is retried by the save queue or by the running activity.
        if (!m_app.session.lastError() && m_app.saves.entries().empty() && !m_app.devices.isBusy()) recover();
    });
    m_timer.start(interval);
}

void PendingDataRecovery::recover()
{
    if (m_app.session.access() != Session::Access::Granted) return;
    m_request.add(
        [](records::Records& records) -> Result<records::PendingFlushResult> { return records::flushPending(records); },
        [this](const Result<records::PendingFlushResult>& result) {
            if (!result) return;
            const auto reported = std::exchange(m_reported, {});
            for (const Message& note : result->notes) {
                m_reported.push_back(note.english());
                if (result->savedReadings > 0 || std::ranges::count(reported, m_reported.back()) == 0)
                    m_app.notifications.postSystemWarning(note);
            }
            for (const auto& refused : result->rejected)
                m_app.saves.adopt(refused);
            if (result->savedReadings > 0) m_app.session.refresh();
        });
}

} // namespace sphygma::workflows
