#pragma once

#include "app/workflows/session/app_context.h"

namespace sphygma::workflows {

/// Saves the pending data that other runs of the program have left on this computer's disk. It
/// runs whenever a user gets access to the database, and every 30 seconds.
class PendingDataRecovery : public QObject {
public:
    /// Construct this before other listeners of the session, so that an interrupted night is complete when it resumes.
    explicit PendingDataRecovery(AppContext& app);

private:
    void recover();

    AppContext& m_app;
    DatabaseRequest m_request;
    ClockTimer m_timer;
    /// The messages of the last pass. They are remembered so that an unreadable file is not reported on every pass.
    std::vector<std::string> m_reported;
};

} // namespace sphygma::workflows
