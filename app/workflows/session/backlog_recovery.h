#pragma once

#include "app/workflows/session/app_context.h"

namespace sphygma::workflows {

/// Saves what other runs of the program have left waiting on this computer's disk: whenever a user gets access to the
/// database, and every 30 seconds.
class BacklogRecovery : public QObject {
public:
    /// Construct this before other listeners of the session, so that an interrupted night is complete when it resumes.
    explicit BacklogRecovery(AppContext& app);

private:
    void recover();

    AppContext& m_app;
    DatabaseRequest m_request;
    ClockTimer m_timer;
    /// The notes of the last pass. A file that cannot be read would otherwise be reported on every pass.
    std::vector<std::string> m_reported;
};

} // namespace sphygma::workflows
