#include "tests/training/training_set.h"

#include "core/beats/beat_range.h"
#include "core/beats/classes/features.h"
#include "core/signal/curve.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace sphygma::test {
namespace {

using beats::Beat;
using beats::BeatKind;

/// Beats are weighted by these groups, so that neither a class nor a patient with many beats dominates.
enum class BeatGroup : std::uint8_t { PlainNormal, DifficultNormal, Supraventricular, Ventricular, Retimed };

/// Collects features and groups, block by block.
class TrainingSetBuilder {
public:
    /// Adds the beats that have a group.
    void addBlock(std::span<const Channel* const> leads, std::span<const Beat> block,
                  std::span<const std::optional<BeatGroup>> groups)
    {
        const beats::BeatBlock measured(leads, toSeries(block, std::mem_fn(&Beat::r)), listIntervals(block));
        const Eigen::MatrixXf features = computeBeatFeatures(measured).values;
        for (std::size_t i = 0; i < block.size(); ++i) {
            if (!groups[i]) continue;
            const auto column = features.col(static_cast<Eigen::Index>(i));
            m_values.insert(m_values.end(), column.begin(), column.end());
            const bool isDifficult = *groups[i] == BeatGroup::PlainNormal && !measured.isTemplateBeat[i];
            m_groups.push_back(isDifficult ? BeatGroup::DifficultNormal : *groups[i]);
        }
    }

    TrainingSet finish() const
    {
        constexpr std::array classes{BeatKind::Normal, BeatKind::Normal, BeatKind::Premature, BeatKind::Aberrant,
                                     BeatKind::Normal};
        constexpr std::array<double, 5> factors{0.5, 0.7, 1.6, 1.15, 0.2};
        constexpr double sizeExponent = 0.4;
        std::map<BeatGroup, double> sizes;
        for (const BeatGroup group : m_groups)
            ++sizes[group];
        TrainingSet set{Eigen::Map<const Eigen::MatrixXf>(m_values.data(), std::ssize(m_values) / std::ssize(m_groups),
                                                          std::ssize(m_groups)),
                        {},
                        {}};
        for (const BeatGroup group : m_groups) {
            set.classes.push_back(classes.at(static_cast<std::size_t>(group)));
            set.weights.push_back(factors.at(static_cast<std::size_t>(group)) *
                                  std::pow(sizes[group], sizeExponent - 1));
        }
        return set;
    }

private:
    std::vector<float> m_values;
    std::vector<BeatGroup> m_groups;
};

/// Leaves out what the rules for the rhythm decide: conducted beats in fibrillation that come early, and long runs.
std::vector<std::optional<BeatGroup>> groupAnnotatedBeats(const AnnotatedRecord& record, std::span<const Beat> found)
{
    constexpr std::size_t maxRunBeats = 30;
    std::vector<std::optional<BeatGroup>> groups(found.size());
    for (std::size_t i = 1; i < found.size(); ++i) {
        const auto kind = record.classNear(found[i].r);
        const bool isFibrillating = isWithin(record.fibrillation, found[i].r);
        const bool isEarly = found[i].interval < 0.95 * found[i - 1].interval.value_or(0) ||
                             (i + 1 < found.size() && found[i].interval < 0.9 * found[i + 1].interval.value_or(0));
        if (kind == BeatKind::Aberrant) groups[i] = BeatGroup::Ventricular;
        if (kind == BeatKind::Premature && !isFibrillating) groups[i] = BeatGroup::Supraventricular;
        if (kind == BeatKind::Normal && !(isFibrillating && isEarly)) groups[i] = BeatGroup::PlainNormal;
    }
    for (const beats::BeatRange run :
         beats::findRuns(groups.size(), [&](std::size_t i) { return groups[i] == BeatGroup::Supraventricular; }))
        if (run.size() > maxRunBeats) std::ranges::fill(std::span(groups).subspan(run.first, run.size()), std::nullopt);
    return groups;
}

/// Gives some subjects what the databases have little of: blocked beats and sinus arrests, or the swings of the heart
/// rate in deep breathing and in the Valsalva manoeuvre.
Series varyTiming(Series intervalsMs, std::size_t subject)
{
    constexpr std::size_t pauseSpacingBeats = 23;
    constexpr std::array pauseFactors{2.0, 3.0, 2.0, 5.0};
    constexpr Seconds breathSeconds = 10;
    // One cycle of the manoeuvre: the seconds, and the factor of the interval then.
    constexpr std::array valsalvaTimes{0.0, 10.0, 13.0, 17.0, 25.0, 29.0, 32.0, 36.0, 50.0};
    constexpr std::array valsalvaFactors{1.0, 1.0, 1.1, 0.75, 0.58, 0.55, 1.4, 1.3, 1.0};
    Seconds time = 0;
    for (std::size_t i = 0; i < intervalsMs.size(); time += intervalsMs[i++] / 1000) {
        if (subject % 4 == 1 && i % pauseSpacingBeats == 0) intervalsMs[i] *= pauseFactors.at(i % pauseFactors.size());
        if (subject % 4 == 2) intervalsMs[i] *= 1 + 0.2 * std::sin(2 * std::numbers::pi * time / breathSeconds);
        if (subject % 4 == 3)
            intervalsMs[i] *= interpolate(valsalvaTimes, valsalvaFactors, std::fmod(time, valsalvaTimes.back()));
    }
    return intervalsMs;
}

} // namespace

std::vector<Beat> retimeSinusBeats(const AnnotatedRecord& record, SeriesView intervalsMs)
{
    std::vector<Beat> retimed;
    for (const beats::RPeak& peak : record.detection.ecg->marks) {
        if (retimed.size() == intervalsMs.size()) break;
        if (record.classNear(peak.at) != BeatKind::Normal || isWithin(record.fibrillation, peak.at)) continue;
        retimed.emplace_back().r = peak.at;
        retimed.back().interval = intervalsMs[retimed.size() - 1] / 1000;
    }
    return retimed;
}

TrainingSet makeTrainingSet(const AnnotatedRecord& record, std::span<const Series> healthyIntervalsMs)
{
    const std::vector<Beat> found = analyse(record.detection).beats;
    const auto groups = groupAnnotatedBeats(record, found);
    const std::vector<const Channel*> all = record.detection.ecgLeads();
    const std::span leads(all);
    TrainingSetBuilder builder;
    for (const auto& [used, blockCount] : {std::pair(leads, 2UZ), {leads.first(1), 6}, {leads, 30}, {leads.last(1), 6}})
        for (std::size_t block = 0; block < blockCount; ++block) {
            const std::size_t first = found.size() * block / blockCount;
            const std::size_t count = found.size() * (block + 1) / blockCount - first;
            builder.addBlock(used, std::span(found).subspan(first, count), std::span(groups).subspan(first, count));
        }
    for (std::size_t subject = 0; subject < healthyIntervalsMs.size(); ++subject)
        if (const std::vector<Beat> retimed =
                retimeSinusBeats(record, varyTiming(healthyIntervalsMs[subject], subject));
            !retimed.empty())
            builder.addBlock(leads.first(1 + subject % leads.size()), retimed,
                             std::vector(retimed.size(), std::optional(BeatGroup::Retimed)));
    return builder.finish();
}

} // namespace sphygma::test
