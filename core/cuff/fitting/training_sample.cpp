#include "core/cuff/fitting/training_sample.h"

#include "core/base/paths.h"

#include <algorithm>
#include <map>
#include <set>

namespace sphygma::cuff {
namespace {

/// In a profile for any device, all subjects of one device together weigh as much as this fraction of one subject does
/// in a profile for a single device.
constexpr double weightPerDevice = 0.35;

} // namespace

std::vector<TrainingSample> collectTrainingSamples(const Cohort& cohort, Direction direction,
                                                   const CrossEstimates& cross)
{
    std::vector<TrainingSample> samples;
    for (const ReferenceRecording& item : cohort.cases) {
        if (!item.train() || item.train()->direction != direction) continue;
        const auto& [systolic, mean, diastolic] = item.reference;
        samples.push_back({&item, {*systolic, mean.value_or(cross.meanFrom(*systolic, *diastolic)), *diastolic}});
    }
    return samples;
}

ProfileScope inferProfileScope(const Cohort& cohort)
{
    const bool oneTable =
        std::ranges::adjacent_find(cohort.cases, std::not_equal_to{}, &ReferenceRecording::table) == cohort.cases.end();
    return oneTable ? ProfileScope::SingleDevice : ProfileScope::AnyDevice;
}

Series computeSampleWeights(std::span<const TrainingSample> samples, std::optional<std::string_view> heldOut,
                            ProfileScope scope)
{
    const auto subjectKey = [](const TrainingSample& sample) {
        return std::pair(pathToUtf8(sample.source->table), sample.source->subject);
    };
    std::map<std::pair<std::string, std::string>, double> recordings;
    std::set<std::filesystem::path> tables;
    for (const TrainingSample& sample : samples) {
        if (sample.source->subject == heldOut) continue;
        ++recordings[subjectKey(sample)];
        tables.insert(sample.source->table);
    }
    return toSeries(samples, [&](const TrainingSample& sample) {
        if (sample.source->subject == heldOut) return 0.0;
        const double person = scope == ProfileScope::AnyDevice
                                  ? weightPerDevice * toDouble(tables.size()) / toDouble(recordings.size())
                                  : 1;
        return person / recordings[subjectKey(sample)];
    });
}

} // namespace sphygma::cuff
