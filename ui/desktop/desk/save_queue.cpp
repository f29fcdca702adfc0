#include "ui/desktop/desk/save_queue.h"

#include <spdlog/spdlog.h>

namespace sphygma::ui {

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
    using Answer = Result<std::optional<records::Setback>>;
    for (Entry& entry : m_entries)
        if (!std::exchange(entry.underWay, true))
            m_thread.ask(
                *this,
                [waiting = entry.waiting](records::Records& records) -> Answer {
                    return saveOrKeep(records, *waiting);
                },
                [this, uid = entry.uid()](const Answer& answer) {
                    conclude(uid, answer ? *answer : records::Setback{answer.error()});
                });
}

void SaveQueue::discard(const QUuid& uid)
{
    m_thread.ask(
        *this,
        [uid](records::Records& records) -> Result<void> {
            discardKept(records.location(), uid);
            return {};
        },
        [](const Result<void>&) {});
    forget(uid);
}

void SaveQueue::forget(const QUuid& uid)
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

void SaveQueue::conclude(const QUuid& uid, const std::optional<records::Setback>& setback)
{
    if (!setback) {
        emit saved(uid);
        forget(uid);
    } else if (const auto entry = std::ranges::find(m_entries, uid, &Entry::uid); entry != m_entries.end()) {
        if (!entry->problem) spdlog::warn("a reading could not be saved: {}", nameOf(setback->error.kind));
        entry->problem = setback;
        entry->underWay = false;
        emit changed();
    }
}

} // namespace sphygma::ui
