#pragma once

#include "device/station/station.h"

namespace sphygma::device {

/// Where the device thread posts its snapshot for the others. Nobody holds it for longer than a copy takes.
class NoticeBoard {
public:
    template <typename Change>
    void change(Change change)
    {
        const std::scoped_lock lock(m_mutex);
        change(m_snapshot);
        m_changed.notify_all();
    }

    Snapshot waitFor(const std::function<bool(const Snapshot&)>& test, std::chrono::milliseconds longest) const
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, longest, [&] { return test(m_snapshot); });
        return m_snapshot;
    }

private:
    mutable std::mutex m_mutex;
    mutable std::condition_variable m_changed;
    Snapshot m_snapshot;
};

} // namespace sphygma::device
