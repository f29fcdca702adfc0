#include "device/procedures/timed_recording.h"

namespace sphygma::device {

std::vector<Command> TimedRecording::step(const ProcedureInput& input)
{
    constexpr Seconds sampleTimeout = 10;
    if (m_result) return {};
    if (input.recorded >= m_duration)
        m_result.emplace();
    else if (input.timeSinceLastSample > sampleTimeout)
        abortWithError({ErrorKind::Device, Message::tr("The device has stopped sending samples.")});
    return {};
}

void TimedRecording::stop()
{
    m_result.emplace().warnings.push_back(Message::tr("The recording was stopped early."));
}

} // namespace sphygma::device
