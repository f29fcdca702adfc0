#include "app/workflows/session/notifications.h"

namespace sphygma::workflows {

void Notifications::post(const Warnings& warnings)
{
    for (const Message& warning : warnings)
        post(warning);
}

} // namespace sphygma::workflows
