#include "core/beats/classes/features.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// What the beats of one shape have in common. Averaging removes the noise of a single beat.
struct GroupMeans {
    float count = 0;
    float prematurity = 0;
    float pause = 0;
    float correlation = 0;
    float width = 0;
    float amplitude = 0;
    float pCorrelation = 0;
    float tDeviation = 0;
    float onsetShare = 0;
};

/// The features that need more than a beat and its neighbours.
struct BeatContext {
    GroupMeans group;
    float groupShare = 0;
    /// The mean interval between two template beats nearby.
    float sinusInterval = 0;
    float templateShare = 0;
    float ectopicPWave = 0;
    float ectopicPContrast = 0;
};

std::vector<GroupMeans> computeGroupMeans(const BeatBlock& block)
{
    std::vector<GroupMeans> means(block.groups.centres.size());
    for (const std::size_t group : block.groups.groupOfBeat)
        ++means[group].count;
    for (std::size_t beat = 0; beat < block.timings.size(); ++beat) {
        GroupMeans& mean = means[block.groups.groupOfBeat[beat]];
        const BeatTiming& timing = block.timings[beat];
        const BeatMorphology& shape = block.morphologies[beat];
        mean.prematurity += (timing.interval - timing.farMedian) / mean.count;
        mean.pause +=
            (block.timings[std::min(beat + 1, block.timings.size() - 1)].interval - timing.farMedian) / mean.count;
        mean.correlation += shape.of(WavePart::Qrs).correlation / mean.count;
        mean.width += shape.of(WavePart::Qrs).width / mean.count;
        mean.amplitude += shape.of(WavePart::Qrs).amplitude / mean.count;
        mean.pCorrelation += shape.of(WavePart::P).correlation / mean.count;
        mean.onsetShare += shape.onsetShare / mean.count;
        mean.tDeviation += shape.of(WavePart::T).deviation / mean.count;
    }
    return means;
}

/// Learns what tells the P waves of this patient's clearly premature beats from those of the template beats, and places
/// each beat between the two: at 0 like the template, and at 1 like the premature ones. This finds the beats within a
/// run, whose timing gives them away no more.
void addEctopicPWaves(const BeatBlock& block, std::vector<BeatContext>& contexts)
{
    constexpr float clearPrematurity = 0.16F;
    constexpr float normalQrsCorrelation = 0.9F;
    constexpr float priorBeats = 3;
    const std::size_t count = contexts.size();
    std::vector<float> projections(count);
    float contrast = 0;
    for (std::size_t lead = 0; lead < block.waveforms.leadCount(); ++lead) {
        std::vector<Wave> waves(count);
        std::array<Wave, 2> sums{Wave::Zero(), Wave::Zero()};
        std::array<float, 2> counts{};
        float squares = 0;
        for (std::size_t beat = 0; beat < count; ++beat) {
            waves[beat] = block.waveforms.wave(beat, lead, WavePart::P);
            const bool isPremature =
                beat > 0 &&
                block.timings[beat].interval <
                    std::min(block.timings[beat - 1].interval, block.timings[beat].farHigh) - clearPrematurity &&
                block.morphologies[beat].of(WavePart::Qrs).correlation > normalQrsCorrelation;
            if (!isPremature && !block.isTemplateBeat[beat]) continue;
            sums.at(isPremature ? 1 : 0) += waves[beat];
            ++counts.at(isPremature ? 1 : 0);
            squares += isPremature ? 0 : waves[beat].squaredNorm();
        }
        if (counts[0] == 0 || counts[1] == 0) return;
        const Wave sinus = sums[0] / counts[0];
        const Wave difference = (sums[1] - counts[1] * sinus) / (counts[1] + priorBeats);
        const float variance = squares / counts[0] - 0.99F * sinus.squaredNorm();
        if (variance <= 0) continue;
        contrast += difference.squaredNorm() / variance;
        for (std::size_t beat = 0; beat < count; ++beat)
            projections[beat] += (waves[beat] - sinus).dot(difference) / variance;
    }
    for (std::size_t beat = 0; beat < count; ++beat) {
        contexts[beat].ectopicPWave = std::clamp(projections[beat] / (contrast + 0.2F), -1.0F, 2.0F);
        contexts[beat].ectopicPContrast = std::log(contrast + 0.05F);
    }
}

std::vector<BeatContext> computeContexts(const BeatBlock& block)
{
    constexpr std::size_t radius = 12;
    const std::size_t count = block.timings.size();
    const std::vector<GroupMeans> means = computeGroupMeans(block);
    std::vector<BeatContext> contexts(count);
    for (std::size_t beat = 0; beat < count; ++beat) {
        BeatContext& context = contexts[beat];
        context.group = means[block.groups.groupOfBeat[beat]];
        context.groupShare = std::log(context.group.count / static_cast<float>(count));
        float total = 0.01F * block.timings[beat].farMedian;
        float weights = 0.01F;
        for (std::size_t other = std::max(beat, radius + 1) - radius; other < std::min(beat + radius + 1, count);
             ++other) {
            if (other == beat || !block.isTemplateBeat[other] || !block.isTemplateBeat[other - 1]) continue;
            const float weight = 1 / static_cast<float>(1 + std::max(other, beat) - std::min(other, beat));
            total += weight * block.timings[other].interval;
            weights += weight;
        }
        context.sinusInterval = total / weights;
        context.templateShare = weights;
    }
    addEctopicPWaves(block, contexts);
    return contexts;
}

/// A beat with the two before it and the two after it.
struct BeatNeighbourhood {
    static constexpr int radius = 2;
    std::array<BeatTiming, 2 * radius + 1> timings;
    std::array<BeatMorphology, 2 * radius + 1> shapes;
    std::array<BeatContext, 2 * radius + 1> contexts;
};

/// Calls `visit` with the name and the value of each feature. This is the only list of them.
template <typename Visit>
void forEachFeature(const BeatNeighbourhood& near, const Visit& visit)
{
    const auto& [twoBack, previous, timing, next, twoAhead] = near.timings;
    const BeatMorphology& shape = near.shapes[2];
    const BeatContext& context = near.contexts[2];
    const float sinus = context.sinusInterval;
    const float compensation = std::log((std::exp(timing.interval) + std::exp(next.interval)) / 2) - sinus;
    const auto inSteps = [&timing](float change) { return std::asinh(change / (timing.smallChange + 0.015F)); };
    const auto unlikeness = [](float correlation) { return std::log(1.005F - std::min(correlation, 1.0F)); };

    visit("interval", timing.interval);
    visit("interval/sinus", timing.interval - sinus);
    visit("interval/near_median", timing.interval - timing.nearMedian);
    visit("interval/near_high", timing.interval - timing.nearHigh);
    visit("interval/far_low", timing.interval - timing.farLow);
    visit("interval/far_median", timing.interval - timing.farMedian);
    visit("interval/far_high", timing.interval - timing.farHigh);
    visit("interval_2_back/sinus", twoBack.interval - sinus);
    visit("interval_1_back/sinus", previous.interval - sinus);
    visit("interval_1_ahead/sinus", next.interval - sinus);
    visit("interval_2_ahead/sinus", twoAhead.interval - sinus);
    visit("compensatory_pause", compensation);
    visit("steps_from_sinus", inSteps(timing.interval - sinus));
    visit("steps_from_previous", inSteps(timing.interval - previous.interval));
    visit("pause_is_exact", std::log(std::abs(compensation) + 0.02F));
    visit("steps_to_next", inSteps(next.interval - timing.interval));
    visit("small_change", std::log(timing.smallChange + 0.01F));
    visit("usual_change", std::log(timing.usualChange + 0.01F));
    visit("template_beats_nearby", context.templateShare);

    const WaveComparison& p = shape.of(WavePart::P);
    visit("p_unlikeness", unlikeness(p.correlation));
    visit("p_deviation", p.deviation);
    visit("p_largest_deviation", p.largestDeviation);
    visit("p_amplitude", p.amplitude);
    visit("p_width", p.width);
    visit("p_clarity", shape.atrialClarity);
    visit("p_like_premature", context.ectopicPWave);
    visit("p_contrast", context.ectopicPContrast);
    const WaveComparison& qrs = shape.of(WavePart::Qrs);
    visit("qrs_unlikeness", unlikeness(qrs.correlation));
    visit("qrs_deviation", qrs.deviation);
    visit("qrs_largest_deviation", qrs.largestDeviation);
    visit("qrs_amplitude", qrs.amplitude);
    visit("qrs_width", qrs.width);
    visit("qrs_own_width", shape.qrsWidth);
    visit("qrs_onset_share", shape.onsetShare);
    visit("qrs_distance", shape.qrsDistance);
    visit("qrs_clarity", qrs.clarity);
    const WaveComparison& t = shape.of(WavePart::T);
    visit("t_unlikeness", unlikeness(t.correlation));
    visit("t_deviation", t.deviation);
    visit("t_amplitude", t.amplitude);
    visit("t_width", t.width);

    visit("previous_qrs_deviation", near.shapes[1].of(WavePart::Qrs).deviation);
    visit("previous_qrs_width", near.shapes[1].of(WavePart::Qrs).width);
    visit("previous_p_deviation", near.shapes[1].of(WavePart::P).deviation);
    visit("previous_p_like_premature", near.contexts[1].ectopicPWave);
    visit("next_qrs_deviation", near.shapes[3].of(WavePart::Qrs).deviation);
    visit("next_p_deviation", near.shapes[3].of(WavePart::P).deviation);
    visit("next_p_like_premature", near.contexts[3].ectopicPWave);

    visit("group_share", context.groupShare);
    visit("group_prematurity", context.group.prematurity);
    visit("group_pause", context.group.pause);
    visit("group_unlikeness", unlikeness(context.group.correlation));
    visit("group_width", context.group.width);
    visit("group_amplitude", context.group.amplitude);
    visit("group_p_correlation", context.group.pCorrelation);
    visit("group_onset_share", context.group.onsetShare);
    visit("group_t_deviation", context.group.tDeviation);
}

} // namespace

BeatBlock::BeatBlock(std::span<const Channel* const> leads, SeriesView peaks, SeriesView intervals)
    : waveforms(leads, peaks),
      timings(measureTiming(intervals)),
      groups(groupByShape(waveforms)),
      isTemplateBeat(chooseTemplateBeats(waveforms, groups, timings)),
      morphologies(compareWithTemplates(waveforms, isTemplateBeat))
{}

BeatFeatureTable computeBeatFeatures(const BeatBlock& block)
{
    static const auto featureCount = std::ssize(listBeatFeatureNames());
    const std::vector<BeatContext> contexts = computeContexts(block);
    BeatFeatureTable features{Eigen::MatrixXf(featureCount, std::ssize(contexts)), {}};
    BeatNeighbourhood near;
    for (std::size_t beat = 0; beat < contexts.size(); ++beat) {
        for (std::size_t place = 0; place < near.timings.size(); ++place) {
            const std::size_t other =
                std::min(saturatingSub(beat + place, BeatNeighbourhood::radius), contexts.size() - 1);
            near.timings.at(place) = block.timings[other];
            near.shapes.at(place) = block.morphologies[other];
            near.contexts.at(place) = contexts[other];
        }
        Eigen::Index row = 0;
        forEachFeature(near, [&](const char* /*name*/, float value) {
            features.values(row++, static_cast<Eigen::Index>(beat)) = value;
        });
        features.ectopicPWaves.push_back(contexts[beat].ectopicPWave);
    }
    return features;
}

std::vector<std::string> listBeatFeatureNames()
{
    std::vector<std::string> names;
    forEachFeature({}, [&names](const char* name, float /*value*/) { names.emplace_back(name); });
    return names;
}

} // namespace sphygma::beats
