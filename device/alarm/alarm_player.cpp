#include "device/alarm/alarm_player.h"

#include "device/alarm/audio_output.h"

#include <utility>

namespace sphygma::device {
namespace {

/// Returns the playback thread. It is separate from the program's job pool, so that an alarm never waits for an
/// analysis.
JobPool& alarmPlaybackThread()
{
    static JobPool thread(1);
    return thread;
}

AlarmPlayer::Output& currentAlarmOutput()
{
    static AlarmPlayer::Output output = playOnDefaultOutput;
    return output;
}

} // namespace

/// State shared with the playback thread.
struct AlarmPlayer::State {
    /// The playback thread holds this mutex while it plays.
    std::mutex playing;
    std::mutex errorMutex;
    std::optional<Error> error;
};

AlarmPlayer::Output AlarmPlayer::replaceOutput(Output output)
{
    return std::exchange(currentAlarmOutput(), std::move(output));
}

AlarmPlayer::AlarmPlayer() : m_state(std::make_shared<State>()) {}

AlarmPlayer::~AlarmPlayer()
{
    silence();
    const std::scoped_lock wait(m_state->playing);
}

void AlarmPlayer::play(clinical::AlarmPriority priority)
{
    silence();
    m_burstJob =
        alarmPlaybackThread().submit([state = m_state, output = currentAlarmOutput(), priority](const JobContext& job) {
            const std::scoped_lock playing(state->playing);
            if (job.stop.stop_requested()) return;
            const Result<void> played = output(synthesizeAlarmBurst(priority), job.stop);
            const std::scoped_lock lock(state->errorMutex);
            state->error = played ? std::nullopt : std::optional(played.error());
        });
}

void AlarmPlayer::silence()
{
    if (const auto burst = std::exchange(m_burstJob, std::nullopt)) alarmPlaybackThread().cancel(*burst);
}

std::optional<Error> AlarmPlayer::lastError() const
{
    const std::scoped_lock lock(m_state->errorMutex);
    return m_state->error;
}

} // namespace sphygma::device
