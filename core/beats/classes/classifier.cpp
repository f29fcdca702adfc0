#include "core/beats/classes/classifier.h"

#include "core/beats/beat_range.h"
#include "core/beats/classes/features.h"
#include "core/jobs/parallel.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr std::size_t blockMarginBeats = 30;

/// The blocks depend on time alone, so that a correction changes only the block that it lies in.
std::vector<BeatRange> divideIntoBlocks(std::span<const Beat> beats, Seconds duration)
{
    constexpr Seconds blockSeconds = 900;
    const std::size_t count = std::max<std::size_t>(1, nearestIndex(duration / blockSeconds));
    std::vector<BeatRange> blocks;
    for (std::size_t number = 1, first = 0; number <= count; ++number) {
        const auto next = std::ranges::lower_bound(beats, duration * toDouble(number) / toDouble(count), {}, &Beat::r);
        const std::size_t end = number == count ? beats.size() : static_cast<std::size_t>(next - beats.begin());
        if (end > first) blocks.push_back({std::exchange(first, end), end});
    }
    return blocks;
}

bool hasSameBeats(const ClassifiedBlock& a, const ClassifiedBlock& b)
{
    return a.peaks == b.peaks && std::ranges::equal(a.intervals, b.intervals, [](Seconds one, Seconds other) {
               return one == other || (std::isnan(one) && std::isnan(other));
           });
}

/// Leaves out each further lead in which the QRS complexes do not stand out. Mains hum repeats from beat to beat, and
/// would pass for a very clean lead.
std::vector<const Channel*> selectLeadsWithBeats(std::span<const Channel* const> leads, SeriesView peaks)
{
    constexpr std::size_t sampledBeats = 25;
    constexpr float minAmplitudeRatio = 1.5F;
    Series sample;
    for (std::size_t i = 0; i < peaks.size(); i += 1 + peaks.size() / sampledBeats)
        sample.push_back(peaks[i]);
    const BeatWaveforms waveforms(leads, sample);
    std::vector selected{leads.front()};
    for (std::size_t lead = 1; lead < leads.size(); ++lead) {
        std::size_t clearBeats = 0;
        for (std::size_t beat = 0; beat < sample.size(); ++beat)
            if (waveforms.wave(beat, lead, WavePart::Qrs).norm() >
                minAmplitudeRatio * waveforms.wave(beat, lead, WavePart::P).norm())
                ++clearBeats;
        if (2 * clearBeats > sample.size()) selected.push_back(leads[lead]);
    }
    return selected;
}

void classifyBlock(std::span<const Channel* const> leads, const BeatNetwork& network, ClassifiedBlock& block)
{
    BeatBlock measured(selectLeadsWithBeats(leads, block.peaks), block.peaks, block.intervals);
    const BeatFeatureTable features = computeBeatFeatures(measured);
    const Eigen::MatrixXf probabilities = std::move(network.propagate(network.standardise(features.values)).back());
    for (std::size_t beat = 0; beat < block.peaks.size(); ++beat) {
        Eigen::Index best = 0;
        const float probability = probabilities.col(static_cast<Eigen::Index>(beat)).maxCoeff(&best);
        block.evidence.push_back({static_cast<BeatKind>(best), probability, measured.morphologies[beat].atrialClarity,
                                  features.ectopicPWaves[beat], measured.groups.groupOfBeat[beat]});
    }
    block.shapes = std::move(measured.groups.centres);
}

/// Joins the blocks' own beats, and merges the blocks' shape groups into groups for the whole recording.
std::vector<BeatEvidence> joinBlocks(std::span<const std::shared_ptr<const ClassifiedBlock>> blocks,
                                     std::span<const BeatRange> ranges)
{
    constexpr std::size_t maxGroups = 500;
    ShapeGrouper grouper(maxGroups);
    std::vector<BeatEvidence> joined;
    joined.reserve(ranges.empty() ? 0 : ranges.back().end);
    for (std::size_t number = 0; number < blocks.size(); ++number) {
        const ClassifiedBlock& block = *blocks[number];
        const auto own =
            std::span(block.evidence).subspan(std::min(ranges[number].first, blockMarginBeats), ranges[number].size());
        std::vector<float> sizes(block.shapes.size());
        for (const BeatEvidence& beat : own)
            ++sizes[beat.shapeGroup];
        std::vector<std::size_t> merged(sizes.size());
        for (std::size_t group = 0; group < sizes.size(); ++group)
            if (sizes[group] > 0) merged[group] = grouper.add(block.shapes[group], sizes[group]);
        for (const BeatEvidence& beat : own)
            joined.emplace_back(beat).shapeGroup = merged[beat.shapeGroup];
    }
    return joined;
}

} // namespace

BeatClassification classifyByNetwork(std::span<const Channel* const> leads, std::span<const Beat> beats,
                                     const BeatNetwork& network, const BeatClassification* before)
{
    const std::vector<BeatRange> ranges = divideIntoBlocks(beats, leads.front()->duration());
    BeatClassification result;
    result.blocks.resize(ranges.size());
    parallelFor(ranges.size(), [&](std::size_t number) {
        const std::size_t first = saturatingSub(ranges[number].first, blockMarginBeats);
        const auto own = beats.subspan(first, std::min(ranges[number].end + blockMarginBeats, beats.size()) - first);
        ClassifiedBlock block{toSeries(own, std::mem_fn(&Beat::r)), listIntervals(own), {}, {}};
        for (std::size_t i = 0; before != nullptr && i < before->blocks.size(); ++i)
            if (hasSameBeats(*before->blocks[i], block)) result.blocks[number] = before->blocks[i];
        if (result.blocks[number]) return;
        classifyBlock(leads, network, block);
        result.blocks[number] = std::make_shared<const ClassifiedBlock>(std::move(block));
    });
    result.evidence =
        before != nullptr && before->blocks == result.blocks ? before->evidence : joinBlocks(result.blocks, ranges);
    return result;
}

} // namespace sphygma::beats
