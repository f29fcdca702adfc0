#include "app/workflows/session/save_queue.h"

#include <spdlog/spdlog.h>

namespace sphygma::workflows {

SaveQueue::SaveQueue(const records::Clock& clock, DatabaseWorker& database, Session& session)
    : m_database(database), m_session(session), m_retryTimer(clock), m_slowTimer(clock)
{
    connect(&m_slowTimer, &ClockTimer::timeout, this, &SaveQueue::markSlowAttempts);
    connect(&m_retryTimer, &ClockTimer::timeout, this, &SaveQueue::retry);
    connect(&session, &Session::userChanged, this, &SaveQueue::retry);
    connect(this, &SaveQueue::saved, &session, &Session::refresh);
    m_retryTimer.start(saveRetryInterval);
}

void SaveQueue::add(const records::Patient& patient, records::NewReading fresh)
{
    fresh.reading.patient = patient.key;
    // Somebody else may be signed in by the time the reading is saved.
    if (fresh.reading.user.isEmpty()) fresh.reading.user = m_session.user().value_or(records::User()).name;
    m_entries.push_back(
        {std::make_shared<const records::PendingReading>(records::PendingReading{patient, std::move(fresh)}),
         false,
         {},
         false});
    constexpr Seconds slowAttempt = 2;
    if (!m_slowTimer.isActive()) m_slowTimer.start(slowAttempt);
    retry();
    emit changed();
}

void SaveQueue::adopt(const records::PendingFlushResult::Rejected& refused)
{
    if (find(refused.pending.newReading.uid) != nullptr) return;
    m_entries.push_back({std::make_shared<const records::PendingReading>(refused.pending), true, refused.error, false});
    emit changed();
}

void SaveQueue::retry()
{
    for (Entry& entry : m_entries) {
        entry.isKeptOnDisk = entry.isKeptOnDisk || keepPending(m_database.location(), *entry.pending);
        if (std::exchange(entry.isSaving, true)) continue;
        m_database.runInBackground(
            *this,
            [pending = entry.pending](records::Records& records) { return savePendingReading(records, *pending); },
            [this, uid = entry.uid()](const Result<records::SavedReading>& attempt) { finishAttempt(uid, attempt); });
    }
}

void SaveQueue::markSlowAttempts()
{
    m_slowTimer.stop();
    for (Entry& entry : m_entries)
        if (!entry.failure) entry.failure = records::notRespondingError();
    if (!m_entries.empty()) emit changed();
}

void SaveQueue::discard(const QUuid& uid)
{
    discardPendingReading(m_database.location(), uid);
    remove(uid);
}

void SaveQueue::remove(const QUuid& uid)
{
    std::erase_if(m_entries, [&uid](const Entry& entry) { return entry.uid() == uid; });
    if (m_entries.empty()) m_slowTimer.stop();
    emit changed();
}

const SaveQueue::Entry* SaveQueue::find(const QUuid& uid) const
{
    const auto found = std::ranges::find(m_entries, uid, &Entry::uid);
    return found == m_entries.end() ? nullptr : &*found;
}

bool SaveQueue::areAllOnDisk() const
{
    return std::ranges::all_of(m_entries, &Entry::isKeptOnDisk);
}

void SaveQueue::finishAttempt(const QUuid& uid, const Result<records::SavedReading>& attempt)
{
    if (attempt) {
        if (const auto& alert = attempt->alert; alert && find(uid) != nullptr) m_session.addAlert(*alert);
        emit saved(*attempt);
        remove(uid);
    } else if (const auto entry = std::ranges::find(m_entries, uid, &Entry::uid); entry != m_entries.end()) {
        if (!entry->failure) spdlog::warn("a reading could not be saved: {}", toString(attempt.error().kind));
        entry->failure = attempt.error();
        entry->isSaving = false;
        emit changed();
    }
}

} // namespace sphygma::workflows
