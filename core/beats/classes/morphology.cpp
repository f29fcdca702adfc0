#include "core/beats/classes/morphology.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr std::array waveParts{WavePart::P, WavePart::Qrs, WavePart::T};
/// This keeps the logarithms of a flat lead finite. It is far below the noise of an ECG in any unit.
constexpr float tinyAmplitude = 1e-12F;

/// One part of the template in one lead.
struct WaveTemplate {
    Wave mean = Wave::Zero();
    float amplitude = 0;
    float width = 1;
    /// The usual distance of the template's beats from the mean.
    float scatter = 0;
    float clarity = 0;
    /// The clarity of the middle of the window alone.
    float innerClarity = 0;
    /// The lead's share in the means over the leads.
    float weight = 0;
};

using LeadTemplate = std::array<WaveTemplate, waveParts.size()>;

/// Returns the amplitude of a P window from 0.24 to 0.08 s before the R peak, without its linear trend.
float measureInnerAmplitude(const Wave& wave)
{
    using Inner = Eigen::Matrix<float, 16, 1>;
    static const Inner ramp = Inner::LinSpaced(-1, 1).normalized();
    Inner inner = wave.segment<Inner::RowsAtCompileTime>(6);
    inner.array() -= inner.mean();
    return (inner - inner.dot(ramp) * ramp).norm() + tinyAmplitude;
}

WaveTemplate makeWaveTemplate(const BeatWaveforms& waveforms, std::span<const std::size_t> beats, std::size_t lead,
                              WavePart part)
{
    std::vector<Wave> waves;
    waves.reserve(beats.size());
    WaveTemplate made;
    for (const std::size_t beat : beats)
        made.mean += waves.emplace_back(waveforms.wave(beat, lead, part)) / static_cast<float>(beats.size());
    made.amplitude = made.mean.norm() + tinyAmplitude;
    made.width = measureWidth(made.mean);
    made.scatter =
        static_cast<float>(median(toSeries(waves, [&](const Wave& wave) { return (wave - made.mean).norm(); }))) +
        0.02F * made.amplitude;
    made.clarity = std::log(made.amplitude / made.scatter);
    if (part == WavePart::P) {
        const double innerScatter =
            median(toSeries(waves, [&](const Wave& wave) { return measureInnerAmplitude(wave - made.mean); }));
        made.innerClarity = std::log(measureInnerAmplitude(made.mean) / static_cast<float>(innerScatter));
    }
    made.weight = made.amplitude > 2 * tinyAmplitude ? made.amplitude / made.scatter : tinyAmplitude;
    return made;
}

std::vector<LeadTemplate> makeTemplates(const BeatWaveforms& waveforms, std::span<const std::size_t> beats)
{
    std::vector<LeadTemplate> templates(waveforms.leadCount());
    for (const WavePart part : waveParts) {
        float total = 0;
        for (std::size_t lead = 0; lead < templates.size(); ++lead)
            total +=
                (templates[lead].at(std::to_underlying(part)) = makeWaveTemplate(waveforms, beats, lead, part)).weight;
        for (LeadTemplate& lead : templates)
            lead.at(std::to_underlying(part)).weight /= total;
    }
    return templates;
}

/// If R and S are about equally tall, a beat may have been timed by the other one. Returns the shift that undoes that.
int findAlignment(const BeatWaveforms& waveforms, std::size_t beat, std::span<const LeadTemplate> templates)
{
    constexpr float alignedCorrelation = 0.95F;
    constexpr float minShiftedCorrelation = 0.88F;
    const auto correlationAt = [&](int shift) {
        float total = 0;
        for (std::size_t lead = 0; lead < templates.size(); ++lead) {
            const WaveTemplate& qrs = templates[lead].at(std::to_underlying(WavePart::Qrs));
            total += qrs.weight * correlate(waveforms.wave(beat, lead, WavePart::Qrs, shift), qrs.mean);
        }
        return total;
    };
    std::pair best(std::max(correlationAt(0), minShiftedCorrelation), 0);
    if (best.first > alignedCorrelation) return 0;
    for (int shift = -BeatWaveforms::maxShift; shift <= BeatWaveforms::maxShift; ++shift)
        if (const float correlation = correlationAt(shift); correlation > best.first) best = {correlation, shift};
    return best.second;
}

BeatMorphology compareBeat(const BeatWaveforms& waveforms, std::size_t beat, std::span<const LeadTemplate> templates)
{
    constexpr int pointsBeforePeak = 10;
    const int shift = findAlignment(waveforms, beat, templates);
    BeatMorphology found;
    for (std::size_t lead = 0; lead < templates.size(); ++lead)
        for (const WavePart part : waveParts) {
            const WaveTemplate& usual = templates[lead].at(std::to_underlying(part));
            const Wave wave = waveforms.wave(beat, lead, part, shift);
            const float amplitude = wave.norm() + tinyAmplitude;
            const float width = measureWidth(wave);
            const float deviation = std::log((wave - usual.mean).norm() / usual.scatter + 0.2F);

            WaveComparison& sum = found.parts.at(std::to_underlying(part));
            sum.correlation += usual.weight * wave.dot(usual.mean) / amplitude / usual.amplitude;
            sum.deviation += usual.weight * deviation;
            sum.largestDeviation = std::max(sum.largestDeviation, deviation);
            sum.amplitude += usual.weight * std::log(std::clamp(amplitude / usual.amplitude, 0.05F, 20.0F));
            sum.width += usual.weight * std::log(width / usual.width);
            sum.clarity += usual.weight * usual.clarity;
            if (part == WavePart::P) found.atrialClarity += usual.weight * usual.innerClarity;
            if (part != WavePart::Qrs) continue;
            const Wave difference = wave - usual.mean;
            const float distance = difference.norm() + usual.scatter;
            found.qrsWidth += usual.weight * std::log(width);
            found.onsetShare += usual.weight * difference.head<pointsBeforePeak>().norm() / distance;
            found.qrsDistance += usual.weight * std::log(distance / usual.amplitude);
        }
    return found;
}

/// Returns the groups that have most of the beats in some stretch of about half a minute.
std::vector<std::size_t> findPrevailingGroups(const ShapeGroups& groups)
{
    constexpr std::size_t windowBeats = 40;
    constexpr int minBeats = 24;
    std::vector<int> counts(groups.centres.size());
    std::vector<std::size_t> prevailing;
    for (std::size_t beat = 0; beat < groups.groupOfBeat.size(); ++beat) {
        const std::size_t group = groups.groupOfBeat[beat];
        if (beat >= windowBeats) --counts[groups.groupOfBeat[beat - windowBeats]];
        if (++counts[group] == minBeats && std::ranges::count(prevailing, group) == 0) prevailing.push_back(group);
    }
    return prevailing;
}

} // namespace

std::vector<bool> chooseTemplateBeats(const BeatWaveforms& waveforms, const ShapeGroups& groups,
                                      std::span<const BeatTiming> timings)
{
    constexpr float sameShapeCorrelation = 0.88F;
    constexpr float relatedShapeCorrelation = 0.6F;
    constexpr float widthPenalty = 3;
    std::vector<float> timelyCounts(groups.centres.size(), 0.01F);
    for (std::size_t beat = 0; beat < timings.size(); ++beat)
        timelyCounts[groups.groupOfBeat[beat]] += timings[beat].isTimely() ? 1.0F : 0.05F;

    // Beyond half a minute of beats the count matters little, so that a long ventricular tachycardia does not win.
    const auto logCount = [](float count) {
        return std::min(std::log(count), 0.25F * std::log(count) + 0.75F * std::log(30.0F));
    };
    Series scores;
    for (std::size_t group = 0; group < groups.centres.size(); ++group) {
        float width = 0;
        for (std::size_t lead = 0; lead < waveforms.leadCount(); ++lead) {
            const Wave qrs = groups.centres[group].segment<wavePoints>(static_cast<Eigen::Index>(lead) * wavePoints);
            width += qrs.squaredNorm() * std::log(measureWidth(qrs));
        }
        scores.push_back(logCount(timelyCounts[group]) - widthPenalty * width);
    }
    const std::size_t dominant = indexOfMaximum(scores);

    // The normal shape drifts with posture and heart rate, so a related shape that prevails for a while counts too.
    std::vector<std::size_t> normalGroups = findPrevailingGroups(groups);
    std::erase_if(normalGroups, [&](std::size_t group) {
        return groups.centres[group].dot(groups.centres[dominant]) < relatedShapeCorrelation;
    });
    normalGroups.push_back(dominant);
    std::vector<bool> isNormalShape;
    isNormalShape.reserve(groups.centres.size());
    for (const MultileadQrs& centre : groups.centres)
        isNormalShape.push_back(std::ranges::any_of(
            normalGroups, [&](std::size_t group) { return centre.dot(groups.centres[group]) > sameShapeCorrelation; }));

    std::vector<bool> chosen;
    chosen.reserve(timings.size());
    for (std::size_t beat = 0; beat < timings.size(); ++beat)
        chosen.push_back(isNormalShape[groups.groupOfBeat[beat]] && timings[beat].isTimely());
    if (std::ranges::count(chosen, true) == 0) chosen.flip();
    return chosen;
}

std::vector<BeatMorphology> compareWithTemplates(const BeatWaveforms& waveforms,
                                                 const std::vector<bool>& isTemplateBeat)
{
    constexpr std::size_t beatsInTemplate = 20;
    constexpr std::size_t beatsPerUpdate = 20;
    std::vector<std::size_t> chosen;
    for (std::size_t beat = 0; beat < isTemplateBeat.size(); ++beat)
        if (isTemplateBeat[beat]) chosen.push_back(beat);

    const std::size_t count = std::min(beatsInTemplate, chosen.size());
    std::vector<LeadTemplate> templates;
    std::vector<BeatMorphology> morphologies;
    for (std::size_t beat = 0; beat < waveforms.beatCount(); ++beat) {
        if (beat % beatsPerUpdate == 0) {
            const auto middle =
                static_cast<std::size_t>(std::ranges::lower_bound(chosen, beat + beatsPerUpdate / 2) - chosen.begin());
            templates = makeTemplates(
                waveforms,
                std::span(chosen).subspan(std::min(saturatingSub(middle, count / 2), chosen.size() - count), count));
        }
        morphologies.push_back(compareBeat(waveforms, beat, templates));
    }
    return morphologies;
}

} // namespace sphygma::beats
