#include "device/procedures/timed_recording.h"

namespace sphygma::device {

std::vector<Command> TimedRecording::step(const Situation& situation)
{
    constexpr Seconds patience = 10;
    if (m_ending) return {};
    if (situation.recorded >= m_duration)
        m_ending.emplace();
    else if (situation.silence > patience)
        lose({ErrorKind::Device, Message::tr("No more samples come from the device.")});
    return {};
}

void TimedRecording::stop()
{
    m_ending.emplace().warnings.push_back(Message::tr("The recording was stopped early."));
}

} // namespace sphygma::device
