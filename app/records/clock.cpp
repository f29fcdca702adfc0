#include "app/records/clock.h"

#include <chrono>

namespace sphygma::records {

Clock systemClock()
{
    return {[] { return QDateTime::currentDateTime(); },
            [] { return std::chrono::duration<Seconds>(std::chrono::steady_clock::now().time_since_epoch()).count(); }};
}

} // namespace sphygma::records
