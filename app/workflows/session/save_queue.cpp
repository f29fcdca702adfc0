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
        {std::make_shared<const records::WaitingReading>(records::WaitingReading{patient, std::move(fresh)}),
         {},
         false});
    retry();
    emit changed();
}

void SaveQueue::adopt(const records::CatchUp::Refused& refused)
{
    if (find(refused.waiting.fresh.uid) != nullptr) return;
    m_entries.push_back({std::make_shared<const records::WaitingReading>(refused.waiting),
                         records::Setback{refused.error, true}, false});
    emit changed();
}

void SaveQueue::retry()
{
    for (Entry& entry : m_entries) {
        if (std::exchange(entry.underWay, true)) continue;
        m_database.run(
            *this,
            [waiting = entry.waiting](records::Records& records) -> Result<Attempt> {
                auto stored = saveWaiting(records, *waiting);
                return stored ? Attempt(std::move(*stored))
                              : std::unexpected(keepAfter(stored.error(), records.location(), *waiting));
            },
            [this, uid = entry.uid()](const Result<Attempt>& answer) {
                finishAttempt(uid, answer ? *answer : std::unexpected(records::Setback{answer.error()}));
            });
    }
}

void SaveQueue::discard(const QUuid& uid)
{
    // On the database thread, this comes after any attempt that might still write the file.
    m_database.run(
        *this,
        [uid](records::Records& records) -> Result<void> {
            discardKept(records.location(), uid);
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

bool SaveQueue::allKept() const
{
    return std::ranges::all_of(m_entries, [](const Entry& entry) { return entry.problem && entry.problem->kept; });
}

void SaveQueue::finishAttempt(const QUuid& uid, const Attempt& attempt)
{
    if (attempt) {
        emit saved(*attempt);
        remove(uid);
    } else if (const auto entry = std::ranges::find(m_entries, uid, &Entry::uid); entry != m_entries.end()) {
        if (!entry->problem) spdlog::warn("a reading could not be saved: {}", nameOf(attempt.error().error.kind));
        entry->problem = attempt.error();
        entry->underWay = false;
        emit changed();
    }
}

} // namespace sphygma::workflows
