#pragma once

#include <QProcess>

namespace sphygma::platform {

/// Prevents the computer from sleeping while this object exists. It needs no event loop.
class SleepInhibitor {
public:
    SleepInhibitor();
    ~SleepInhibitor();
    SleepInhibitor(const SleepInhibitor&) = delete;
    SleepInhibitor& operator=(const SleepInhibitor&) = delete;

    /// Returns false if the system has no inhibitor service, or has refused the request.
    bool isActive();

private:
    QProcess m_inhibitor;
};

} // namespace sphygma::platform
