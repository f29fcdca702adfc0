#include "app/workflows/session/save_queue.h"

#include <spdlog/spdlog.h>

namespace sphygma::workflows {

SaveQueue::SaveQueue(const records::Clock& clock, DatabaseWorker& database, Session& session)
    : m_database(database), m_retryTimer(clock)
{
    connect(&m_retryTimer, &ClockTimer::timeout, this, &SaveQueue::retry);
    connect(&session, &Session::userChanged, this, &SaveQueue::retry);
    connect(this, &SaveQueue::saved, &session, &Session::refresh);
    m_retryTimer.start(saveRetryInterval);
}

void SaveQueue::add(const records::Patient& patient, records::NewReading fresh)
{
    fresh.reading.patient = patient.key;
    m_entries.push_back(
        {std::make_shared<const records::PendingReading>(records::PendingReading{patient, std::move(fresh)}),
         {},
         false});
    retry();
    emit changed();
}

void SaveQueue::adopt(const records::PendingFlushResult::Rejected& refused)
{
    if (find(refused.pending.newReading.uid) != nullptr) return;
    m_entries.push_back({std::make_shared<const records::PendingReading>(refused.pending),
                         records::SaveFailure{refused.error, true}, false});
    emit changed();
}

void SaveQueue::retry()
{
    for (Entry& entry : m_entries) {
        if (std::exchange(entry.isSaving, true)) continue;
        m_database.run(
            *this,
            [waiting = entry.pending](records::Records& records) -> Result<Attempt> {
                auto stored = savePendingReading(records, *waiting);
                return stored ? Attempt(std::move(*stored))
                              : std::unexpected(keepPendingAfterError(stored.error(), records.location(), *waiting));
            },
            [this, uid = entry.uid()](const Result<Attempt>& answer) {
                finishAttempt(uid, answer ? *answer : std::unexpected(records::SaveFailure{answer.error()}));
            });
    }
}

void SaveQueue::discard(const QUuid& uid)
{
    // The file is deleted on the database thread, so that this happens after any attempt that might still write it.
    m_database.run(
        *this,
        [uid](records::Records& records) -> Result<void> {
            discardPendingReading(records.location(), uid);
            return {};
        },
        [](const Result<void>&) {});
    remove(uid);
}

void SaveQueue::remove(const QUuid& uid)
{
    std::erase_if(m_entries, [&uid](const Entry& entry) { return entry.uid() == uid; });
    emit changed();
}

const SaveQueue::Entry* SaveQueue::find(const QUuid& uid) const
{
    const auto found = std::ranges::find(m_entries, uid, &Entry::uid);
    return found == m_entries.end() ? nullptr : &*found;
}

bool SaveQueue::areAllOnDisk() const
{
    return std::ranges::all_of(m_entries,
                               [](const Entry& entry) { return entry.failure && entry.failure->isKeptOnDisk; });
}

void SaveQueue::finishAttempt(const QUuid& uid, const Attempt& attempt)
{
    if (attempt) {
        emit saved(*attempt);
        remove(uid);
    } else if (const auto entry = std::ranges::find(m_entries, uid, &Entry::uid); entry != m_entries.end()) {
        if (!entry->failure) spdlog::warn("a reading could not be saved: {}", toString(attempt.error().error.kind));
        entry->failure = attempt.error();
        entry->isSaving = false;
        emit changed();
    }
}

} // namespace sphygma::workflows
