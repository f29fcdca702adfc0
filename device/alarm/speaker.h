#pragma once

#include "core/clinical/alarms.h"

#include <mutex>
#include <thread>

namespace sphygma::device {

inline constexpr unsigned soundRate = 22'050;

/// After IEC 60601-1-8: ten pulses as three and two twice, or three, or two. Each has four harmonics.
std::vector<std::int16_t> burstOf(clinical::Priority priority);

/// Plays bursts through ALSA's default device, which PipeWire and PulseAudio also serve.
class Speaker {
public:
    /// Returns at once. It cuts off the burst before.
    void play(clinical::Priority priority);
    void silence() { m_thread.request_stop(); }
    /// Why the last burst was not heard.
    std::optional<Error> problem() const;

private:
    mutable std::mutex m_mutex;
    std::optional<Error> m_problem;
    std::jthread m_thread;
};

} // namespace sphygma::device
