#include "core/reflection/pulses.h"

#include "core/jobs/parallel.h"
#include "core/signal/kernels.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::reflection {
namespace {

/// A beat is cut this long before its foot, where the trough lies.
constexpr Seconds beforeFoot = 0.04;

/// A pulse much longer than its neighbours hides one that was missed.
bool isWholePulse(std::span<const beats::PulseWave> waves, std::size_t index)
{
    constexpr std::size_t radius = 4;
    Series lengths;
    for (std::size_t i = backBy(index, radius); i <= index + radius && i + 1 < waves.size(); ++i)
        lengths.push_back(waves[i + 1].foot - waves[i].foot);
    const Seconds length = waves[index + 1].foot - waves[index].foot;
    return length >= 0.25 && length <= std::min(2.5, 1.7 * median(lengths));
}

void addShape(Pulse& pulse, const Picture& picture)
{
    constexpr Seconds riseOfReflection = 0.05;
    const Series& measured = picture.measured;
    const auto [low, high] = extremesOf(measured);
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
    pulse.width = 1000 * (real(wholly) + above) / picture.rate;
    const Correction& correction = picture.correction;
    if (correction.reflected) {
        pulse.ecgFreeTransit = 1000 * (*correction.reflected - correction.steepest) / 2;
        const Curve curve{0, 1 / picture.rate, measured};
        pulse.reflectionIndex = (curve.at(*correction.reflected + riseOfReflection) - low) / (high - low);
    }
    const auto [lowest, highest] = extremesOf(correction.corrected);
    const double level = mean(measured);
    if (level > lowest) pulse.centralShare = (highest - lowest) / (level - lowest) * (level - low) / (high - low);
}

void addTransits(Pulse& pulse, const Picture& picture, Seconds start, const beats::Beat& beat)
{
    pulse.systolicTransit = 1000 * (start + picture.correction.steepest - beat.r);
    if (!beat.t) return;
    // On a flat tail the lowest sample is anywhere, so the last one that is about as low counts.
    const Series& measured = picture.measured;
    const double lowest = std::ranges::min(SeriesView(measured).last(measured.size() / 4));
    const double level = lowest + 0.02 * (extremesOf(measured).second - lowest);
    std::size_t last = measured.size() - 1;
    while (last > 0 && measured[last] > level)
        --last;
    const Seconds minimum = start + real(last) / picture.rate;
    pulse.diastolicTransit = 1000 * (minimum - beat.t->peak);
}

/// A pulse channel, cut into its beats.
class Cutter {
public:
    Cutter(const beats::Detection& detection, const beats::Analysis& analysis, const Rule& rule)
        : m_channel(detection.recording->channels[detection.pulse.value().channel]),
          m_sign(detection.pulsePolarity() == beats::Polarity::UpsideDown ? -1 : 1),
          m_analysis(analysis),
          m_rule(rule)
    {}

    std::size_t startOf(std::size_t wave) const
    {
        return nearestIndex((m_analysis.pulses[wave].foot - beforeFoot) * m_channel.rate);
    }

    /// None unless it is sound from its foot to the next.
    std::optional<Picture> pictureOf(std::size_t wave) const
    {
        const Seconds foot = m_analysis.pulses[wave].foot;
        if (foot < beforeFoot || !isWholePulse(m_analysis.pulses, wave) ||
            m_analysis.pulseFlaws.flawIn(foot, m_analysis.pulses[wave + 1].foot) >= beats::Flaw::Movement)
            return std::nullopt;
        const std::size_t last = std::min(startOf(wave + 1), m_channel.size() - 1);
        const auto samples = m_channel.read(startOf(wave), last - startOf(wave) + 1);
        if (kernels::extentOf(samples).count < samples.size()) return std::nullopt;
        Series measured(samples.begin(), samples.end());
        if (m_sign < 0) std::ranges::transform(measured, measured.begin(), std::negate());
        auto correction = correct(measured, m_channel.rate, m_rule);
        if (!correction) return std::nullopt;
        return Picture{m_channel.rate, std::move(measured), std::move(*correction)};
    }

    /// `corrected` becomes PK.
    std::vector<Channel> channelsWith(std::vector<float> corrected) const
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
    const beats::Analysis& m_analysis;
    const Rule& m_rule;
};

} // namespace

Reflections reflectionsOf(const beats::Detection& detection, const beats::Analysis& analysis, const Rule& rule,
                          Keep keep)
{
    const Cutter cutter(detection, analysis, rule);
    std::vector corrected(keep == Keep::Channels ? cutter.length() : 0, static_cast<float>(missing));
    std::vector<std::optional<std::size_t>> beatOf(analysis.pulses.size());
    for (std::size_t i = 0; i < analysis.beats.size(); ++i)
        if (const auto wave = analysis.beats[i].pulse) beatOf[*wave] = i;

    std::vector<std::optional<Pulse>> pulses(backBy(analysis.pulses.size(), 1));
    inParallel(pulses.size(), beats::beatsPerPiece, [&](std::size_t i) {
        const auto picture = cutter.pictureOf(i);
        if (!picture) return;
        const Correction& correction = picture->correction;
        if (!corrected.empty())
            std::ranges::transform(correction.corrected, &corrected[cutter.startOf(i)],
                                   [](double value) { return static_cast<float>(value); });
        const Seconds foot = analysis.pulses[i].foot;
        Pulse pulse{i,
                    beatOf[i],
                    foot,
                    1000 * (analysis.pulses[i + 1].foot - foot),
                    correction.q,
                    correction.activated,
                    correction.cut};
        addShape(pulse, *picture);
        if (pulse.beat)
            addTransits(pulse, *picture, real(cutter.startOf(i)) / picture->rate, analysis.beats[*pulse.beat]);
        pulses[i] = pulse;
    });

    Reflections found;
    found.pulses.reserve(pulses.size());
    for (const auto& pulse : pulses)
        if (pulse) found.pulses.push_back(*pulse);
    if (!found.pulses.empty()) found.last = cutter.pictureOf(found.pulses.back().wave);
    found.channels.origin = detection.recording->origin;
    if (keep == Keep::Channels) found.channels.channels = cutter.channelsWith(std::move(corrected));
    return found;
}

} // namespace sphygma::reflection
