#include "core/beats/classes/waveforms.h"

#include "core/beats/beat_template.h"

namespace sphygma::beats {
namespace {

constexpr Seconds waveStepSeconds = 0.01;
/// The first step of each part's window, relative to the R peak.
constexpr std::array<int, 3> wavePartStarts{-30, -10, 14};
constexpr int firstWaveStep = wavePartStarts.front() - BeatWaveforms::maxShift;
constexpr std::size_t stepsPerBeat = wavePartStarts.back() + wavePoints + BeatWaveforms::maxShift - firstWaveStep;

} // namespace

BeatWaveforms::BeatWaveforms(std::span<const Channel* const> leads, SeriesView peaks)
    : m_beatCount(peaks.size()), m_leadCount(leads.size()), m_samples(peaks.size() * leads.size() * stepsPerBeat)
{
    for (std::size_t lead = 0; lead < m_leadCount; ++lead)
        for (std::size_t beat = 0; beat < m_beatCount; ++beat)
            sampleMeans(*leads[lead], peaks[beat] + firstWaveStep * waveStepSeconds, waveStepSeconds,
                        std::span(m_samples).subspan((beat * m_leadCount + lead) * stepsPerBeat, stepsPerBeat));
}

Wave BeatWaveforms::wave(std::size_t beat, std::size_t lead, WavePart part, int shift) const
{
    static const Wave ramp = Wave::LinSpaced(-1, 1).normalized();
    const auto offset = static_cast<std::size_t>(wavePartStarts.at(std::to_underlying(part)) + shift - firstWaveStep);
    Wave wave = Eigen::Map<const Wave>(&m_samples[(beat * m_leadCount + lead) * stepsPerBeat + offset]);
    wave.array() -= wave.mean();
    return wave - wave.dot(ramp) * ramp;
}

float correlate(const Wave& a, const Wave& b)
{
    const float norms = a.norm() * b.norm();
    return norms > 0 ? a.dot(b) / norms : 0;
}

float measureWidth(const Wave& wave)
{
    const float slope = (wave.tail<wavePoints - 1>() - wave.head<wavePoints - 1>()).norm();
    return slope > 0 ? wave.norm() / slope : 1;
}

} // namespace sphygma::beats
