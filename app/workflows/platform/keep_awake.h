#pragma once

#include <QProcess>

namespace sphygma::platform {

/// Keeps the computer from sleeping while it exists. It needs no event loop.
class KeepAwake {
public:
    KeepAwake();
    ~KeepAwake();
    KeepAwake(const KeepAwake&) = delete;
    KeepAwake& operator=(const KeepAwake&) = delete;

    /// False if the system has no such service, or has refused.
    bool holds();

private:
    QProcess m_inhibitor;
};

} // namespace sphygma::platform
