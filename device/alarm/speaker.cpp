#include "device/alarm/speaker.h"

#include "device/alarm/audio_output.h"

#include <utility>

namespace sphygma::device {
namespace {

/// An alarm must not wait behind an analysis, so it does not use the program's pool.
JobPool& speakerThread()
{
    static JobPool thread(1);
    return thread;
}

Speaker::Output& currentOutput()
{
    static Speaker::Output output = playOnDefaultOutput;
    return output;
}

} // namespace

struct Speaker::State {
    /// The speaker's thread holds this while it plays.
    std::mutex playing;
    std::mutex problemMutex;
    std::optional<Error> problem;
};

Speaker::Output Speaker::replaceOutput(Output output)
{
    return std::exchange(currentOutput(), std::move(output));
}

Speaker::Speaker() : m_state(std::make_shared<State>()) {}

Speaker::~Speaker()
{
    silence();
    const std::scoped_lock wait(m_state->playing);
}

void Speaker::play(clinical::Priority priority)
{
    silence();
    m_burst = speakerThread().submit([state = m_state, output = currentOutput(), priority](const JobContext& job) {
        const std::scoped_lock playing(state->playing);
        if (job.stop.stop_requested()) return;
        const Result<void> played = output(burstOf(priority), job.stop);
        const std::scoped_lock lock(state->problemMutex);
        state->problem = played ? std::nullopt : std::optional(played.error());
    });
}

void Speaker::silence()
{
    if (const auto burst = std::exchange(m_burst, std::nullopt)) speakerThread().cancel(*burst);
}

std::optional<Error> Speaker::problem() const
{
    const std::scoped_lock lock(m_state->problemMutex);
    return m_state->problem;
}

} // namespace sphygma::device
