#include "ui/desk/save_queue.h"

#include <spdlog/spdlog.h>

namespace sphygma::ui {
namespace {

QUuid uidOf(const SaveQueue::Entry& entry)
{
    return entry.fresh->uid;
}

} // namespace

void SaveQueue::add(const records::Patient& patient, records::NewReading fresh)
{
    fresh.reading.patient = patient.key;
    m_entries.push_back({patient, std::make_shared<const records::NewReading>(std::move(fresh)), {}, false});
    retry();
    emit changed();
}

void SaveQueue::retry()
{
    for (Entry& entry : m_entries)
        if (!std::exchange(entry.underWay, true))
            m_thread.ask(
                *this, [fresh = entry.fresh](records::Records& records) { return addReading(records, *fresh); },
                [this, uid = uidOf(entry)](const Result<records::SavedReading>& result) { conclude(uid, result); });
}

void SaveQueue::discard(const QUuid& uid)
{
    std::erase_if(m_entries, [&uid](const Entry& entry) { return uidOf(entry) == uid; });
    emit changed();
}

const SaveQueue::Entry* SaveQueue::find(const QUuid& uid) const
{
    const auto found = std::ranges::find(m_entries, uid, uidOf);
    return found == m_entries.end() ? nullptr : &*found;
}

void SaveQueue::conclude(const QUuid& uid, const Result<records::SavedReading>& result)
{
    if (result) {
        emit saved(uid);
        discard(uid);
    } else if (const auto entry = std::ranges::find(m_entries, uid, uidOf); entry != m_entries.end()) {
        if (!entry->problem) spdlog::warn("a reading could not be saved: {}", nameOf(result.error().kind));
        entry->problem = result.error();
        entry->underWay = false;
        emit changed();
    }
}

} // namespace sphygma::ui
