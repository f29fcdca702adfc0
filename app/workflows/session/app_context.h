#pragma once

#include "app/workflows/session/current_patient.h"
#include "app/workflows/session/save_queue.h"

namespace sphygma::workflows {

/// The services that all workflows share. The window and the command line each create one.
struct AppContext {
    /// The pool must outlive the context.
    AppContext(JobPool& jobPool, records::Clock appClock);

    /// Call this before destroying the objects that use the context. It makes a last attempt to save, and blocks the
    /// services' signals so that none reaches a partly destroyed object.
    void shutDown();

    JobPool& pool;
    const records::Clock clock;
    Notifications notifications;
    DatabaseWorker database{clock};
    DeviceManager devices{pool};
    Session session{clock, database, notifications};
    CurrentPatient patient{session, database, devices, notifications};
    SaveQueue saves{clock, database, session};
};

} // namespace sphygma::workflows
