#include "device/alarm/speaker.h"

#include "core/signal/series.h"

#include <alsa/asoundlib.h>

#include <algorithm>
#include <numbers>

namespace sphygma::device {
namespace {

struct ClosePcm {
    void operator()(snd_pcm_t* pcm) const { snd_pcm_close(pcm); }
};

/// Gives ALSA's code, which is negative for a failure.
long sound(std::span<const std::int16_t> samples, const std::stop_token& stop)
{
    constexpr unsigned latencyUs = 100'000;
    snd_pcm_t* opened = nullptr;
    if (const int code = snd_pcm_open(&opened, "default", SND_PCM_STREAM_PLAYBACK, SND_PCM_NONBLOCK); code < 0)
        return code;
    const std::unique_ptr<snd_pcm_t, ClosePcm> pcm(opened);
    if (const int code =
            snd_pcm_set_params(opened, SND_PCM_FORMAT_S16, SND_PCM_ACCESS_RW_INTERLEAVED, 1, soundRate, 1, latencyUs);
        code < 0)
        return code;
    while (!samples.empty() && !stop.stop_requested()) {
        const long written = snd_pcm_writei(opened, samples.data(), std::min<std::size_t>(samples.size(), 1024));
        if (written >= 0)
            samples = samples.subspan(static_cast<std::size_t>(written));
        else if (written == -EAGAIN)
            snd_pcm_wait(opened, 20);
        else if (snd_pcm_recover(opened, static_cast<int>(written), 1) < 0)
            return written;
    }
    return 0;
}

} // namespace

std::vector<std::int16_t> burstOf(clinical::Priority priority)
{
    constexpr Seconds edge = 0.02;
    // It fills the device's buffer, which is dropped when that is closed.
    constexpr Seconds silence = 0.25;
    struct Pattern {
        Series starts;
        Seconds length;
        Hertz pitch;
        Fraction volume;
    };
    const Pattern pattern = std::array{Pattern{{0, 0.4}, 0.2, 440, 0.4}, Pattern{{0, 0.38, 0.76}, 0.18, 523, 0.65},
                                       Pattern{{0, 0.2, 0.4, 0.8, 1, 1.9, 2.1, 2.3, 2.7, 2.9}, 0.12, 659, 0.9}}
                                .at(static_cast<std::size_t>(priority));
    std::vector<std::int16_t> samples(nearestIndex((pattern.starts.back() + pattern.length + silence) * soundRate));
    for (const Seconds start : pattern.starts) {
        for (std::size_t i = 0; i < nearestIndex(pattern.length * soundRate); ++i) {
            const Seconds t = real(i) / soundRate;
            double wave = 0;
            for (int harmonic = 1; harmonic <= 5; ++harmonic)
                wave += std::sin(2 * std::numbers::pi * harmonic * pattern.pitch * t) / harmonic;
            const Fraction envelope = std::min({1.0, t / edge, (pattern.length - t) / edge});
            samples[nearestIndex(start * soundRate) + i] =
                static_cast<std::int16_t>(INT16_MAX * pattern.volume * envelope * wave / 1.6);
        }
    }
    return samples;
}

void Speaker::play(clinical::Priority priority)
{
    m_thread = {};
    m_thread = std::jthread([this, priority](const std::stop_token& stop) {
        const long code = sound(burstOf(priority), stop);
        const std::scoped_lock lock(m_mutex);
        m_problem.reset();
        if (code < 0)
            m_problem = {
                ErrorKind::Device,
                Message::tr("This computer cannot sound the alarms (%1).").arg(snd_strerror(static_cast<int>(code)))};
    });
}

std::optional<Error> Speaker::problem() const
{
    const std::scoped_lock lock(m_mutex);
    return m_problem;
}

} // namespace sphygma::device
