#include "core/reflection/pulses.h"

#include "core/jobs/parallel.h"
#include "core/signal/kernels.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::reflection {
namespace {

/// A beat starts this long before its foot, which is where the trough lies.
constexpr Seconds beforeFoot = 0.04;

/// A pulse that is much longer than its neighbours contains one that was missed.
bool isSinglePulse(std::span<const beats::PulseWave> waves, std::size_t index)
{
    constexpr std::size_t radius = 4;
    Series lengths;
    for (std::size_t i = saturatingSub(index, radius); i <= index + radius && i + 1 < waves.size(); ++i)
        lengths.push_back(waves[i + 1].foot - waves[i].foot);
    const Seconds length = waves[index + 1].foot - waves[index].foot;
    return length >= 0.25 && length <= std::min(2.5, 1.7 * median(lengths));
}

void measurePulseShape(CorrectedPulse& pulse, const PulseDecomposition& decomposition)
{
    constexpr Seconds riseOfReflection = 0.05;
    const Series& measured = decomposition.measured;
    const auto [low, high] = minAndMax(measured);
    const double half = std::midpoint(low, high);
    double above = 0;
    std::size_t wholly = 0;
    for (std::size_t i = 1; i < measured.size(); ++i) {
        if ((measured[i - 1] > half) == (measured[i] > half)) {
            wholly += measured[i] > half ? 1U : 0U;
            continue;
        }
        const auto [from, to] = std::minmax(measured[i - 1], measured[i]);
        above += (to - half) / (to - from);
    }
    pulse.width = 1000 * (toDouble(wholly) + above) / decomposition.rate;
    const BeatCorrection& correction = decomposition.correction;
    if (correction.reflected) {
        pulse.ecgFreeTransit = 1000 * (*correction.reflected - correction.steepest) / 2;
        const Curve curve{0, 1 / decomposition.rate, measured};
        pulse.reflectionIndex = (curve.at(*correction.reflected + riseOfReflection) - low) / (high - low);
    }
    const auto [lowest, highest] = minAndMax(correction.corrected);
    const double level = mean(measured);
    if (level > lowest) pulse.centralShare = (highest - lowest) / (level - lowest) * (level - low) / (high - low);
}

void measureTransitTimes(CorrectedPulse& pulse, const PulseDecomposition& decomposition, Seconds start,
                         const beats::Beat& beat)
{
    pulse.systolicTransit = 1000 * (start + decomposition.correction.steepest - beat.r);
    if (!beat.t) return;
    // On a flat tail the position of the minimum is arbitrary, so the last sample that is nearly as low is used.
    const Series& measured = decomposition.measured;
    const double lowest = std::ranges::min(SeriesView(measured).last(measured.size() / 4));
    const double level = lowest + 0.02 * (minAndMax(measured).second - lowest);
    std::size_t last = measured.size() - 1;
    while (last > 0 && measured[last] > level)
        --last;
    const Seconds minimum = start + toDouble(last) / decomposition.rate;
    pulse.diastolicTransit = 1000 * (minimum - beat.t->peak);
}

/// Splits a pulse wave channel into beats and decomposes each of them.
class PulseSegmenter {
public:
    PulseSegmenter(const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis,
                   const CorrectionOptions& rule)
        : m_channel(detection.recording->channels[detection.pulse.value().channel]),
          m_sign(detection.pulsePolarity() == beats::Polarity::Inverted ? -1 : 1),
          m_analysis(analysis),
          m_rule(rule)
    {}

    std::size_t firstSample(std::size_t wave) const
    {
        return nearestIndex((m_analysis.pulses[wave].foot - beforeFoot) * m_channel.rate);
    }

    /// Returns nothing unless the pulse is free of artefacts from its foot to the next.
    std::optional<PulseDecomposition> decompose(std::size_t wave) const
    {
        const Seconds foot = m_analysis.pulses[wave].foot;
        if (foot < beforeFoot || !isSinglePulse(m_analysis.pulses, wave) ||
            m_analysis.pulseFlaws.worstArtifactIn(foot, m_analysis.pulses[wave + 1].foot) >= beats::Artifact::Movement)
            return std::nullopt;
        const std::size_t last = std::min(firstSample(wave + 1), m_channel.size() - 1);
        const auto samples = m_channel.read(firstSample(wave), last - firstSample(wave) + 1);
        if (kernels::summariseSamples(samples).count < samples.size()) return std::nullopt;
        Series measured(samples.begin(), samples.end());
        if (m_sign < 0) std::ranges::transform(measured, measured.begin(), std::negate());
        auto correction = correctBeat(measured, m_channel.rate, m_rule);
        if (!correction) return std::nullopt;
        return PulseDecomposition{m_channel.rate, std::move(measured), std::move(*correction)};
    }

    /// Builds the channels PM, PK and D, with `corrected` as PK.
    std::vector<Channel> makeChannels(std::vector<float> corrected) const
    {
        std::vector<Channel> channels(3, {"", m_channel.unit, m_channel.rate, {}});
        auto [pm, pk, d] = std::tie(channels[0], channels[1], channels[2]);
        std::tie(pm.name, pk.name, d.name) = std::tuple("PM", "PK", "D");
        pm.samples = m_channel.samples;
        pm.stored = m_channel.stored;
        pm.load();
        if (m_sign < 0) std::ranges::transform(pm.samples, pm.samples.begin(), std::negate());
        pk.samples = std::move(corrected);
        d.samples.resize(pm.size());
        std::ranges::transform(pm.samples, pk.samples, d.samples.begin(), std::minus());
        return channels;
    }

    std::size_t length() const { return m_channel.size(); }

private:
    const Channel& m_channel;
    float m_sign;
    const beats::BeatAnalysis& m_analysis;
    const CorrectionOptions& m_rule;
};

} // namespace

ReflectionAnalysis analyseReflections(const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis,
                                      const CorrectionOptions& rule, OutputDetail keep)
{
    const PulseSegmenter segmenter(detection, analysis, rule);
    std::vector corrected(keep == OutputDetail::Channels ? segmenter.length() : 0, static_cast<float>(missing));
    std::vector<std::optional<std::size_t>> beatIndexByWave(analysis.pulses.size());
    for (std::size_t i = 0; i < analysis.beats.size(); ++i)
        if (const auto wave = analysis.beats[i].pulse) beatIndexByWave[*wave] = i;

    std::vector<std::optional<CorrectedPulse>> pulses(saturatingSub(analysis.pulses.size(), 1));
    parallelFor(pulses.size(), beats::beatsPerTask, [&](std::size_t i) {
        const auto decomposition = segmenter.decompose(i);
        if (!decomposition) return;
        const BeatCorrection& correction = decomposition->correction;
        if (!corrected.empty())
            std::ranges::transform(correction.corrected, &corrected[segmenter.firstSample(i)],
                                   [](double value) { return static_cast<float>(value); });
        const Seconds foot = analysis.pulses[i].foot;
        CorrectedPulse pulse{i,
                             beatIndexByWave[i],
                             foot,
                             1000 * (analysis.pulses[i + 1].foot - foot),
                             correction.q,
                             correction.activated,
                             correction.cut};
        measurePulseShape(pulse, *decomposition);
        if (pulse.beat)
            measureTransitTimes(pulse, *decomposition, toDouble(segmenter.firstSample(i)) / decomposition->rate,
                                analysis.beats[*pulse.beat]);
        pulses[i] = pulse;
    });

    ReflectionAnalysis found;
    found.pulses.reserve(pulses.size());
    for (const auto& pulse : pulses)
        if (pulse) found.pulses.push_back(*pulse);
    if (!found.pulses.empty()) found.last = segmenter.decompose(found.pulses.back().wave);
    found.channels.origin = detection.recording->origin;
    if (keep == OutputDetail::Channels) found.channels.channels = segmenter.makeChannels(std::move(corrected));
    return found;
}

} // namespace sphygma::reflection
