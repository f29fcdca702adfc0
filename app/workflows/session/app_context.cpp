#include "app/workflows/session/app_context.h"

namespace sphygma::workflows {

AppContext::AppContext(JobPool& jobPool, records::Clock appClock) : pool(jobPool), clock(std::move(appClock)) {}

void AppContext::shutDown()
{
    saves.retry();
    for (QObject* service : std::initializer_list<QObject*>{&notifications, &devices, &session, &patient, &saves})
        service->blockSignals(true);
}

} // namespace sphygma::workflows
