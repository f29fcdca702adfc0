#include "app/workflows/session/pending_data_recovery.h"

#include "app/records/pending/pending_interpretations.h"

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
        [](records::Records& records) -> Result<records::PendingFlushResult> {
            // The user's requests wait behind this one, and the next pass follows soon.
            records::PendingFlushResult result = records.withLockWait(
                std::chrono::milliseconds(500), [&records] { return records::flushPending(records); });
            for (const records::PendingInterpretation& text : listPendingInterpretations(records.location()))
                if (text.user == records.user().value_or(records::User()).name)
                    result.notes.push_back(
                        //: %1 is a patient ID.
                        Message::tr(
                            "Your interpretation for patient %1 has not been saved yet. Open that report to save it.")
                            .arg(records::verbatim(text.patientId)));
            return result;
        },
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
            if (result->savedReadings + result->savedChecks > 0) m_app.session.refresh();
        });
}

} // namespace sphygma::workflows
