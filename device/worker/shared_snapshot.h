#pragma once

#include "device/worker/device_worker.h"

namespace sphygma::device {

/// The mutex-protected snapshot that the device thread publishes to other threads. The lock is held only to update or
/// copy it.
class SharedSnapshot {
public:
    template <typename Change>
    void update(Change change)
    {
        const std::scoped_lock lock(m_mutex);
        change(m_snapshot);
        m_changed.notify_all();
    }

    DeviceSnapshot waitFor(const std::function<bool(const DeviceSnapshot&)>& predicate,
                           std::chrono::milliseconds timeout) const
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, timeout, [&] { return predicate(m_snapshot); });
        return m_snapshot;
    }

private:
    mutable std::mutex m_mutex;
    mutable std::condition_variable m_changed;
    DeviceSnapshot m_snapshot;
};

} // namespace sphygma::device
