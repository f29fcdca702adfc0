#include "tests/support/baroreflex_scores.h"

#include "core/signal/statistics.h"
#include "device/simulator/resting_recording.h"
#include "tests/support/records_helpers.h"

#include <algorithm>

namespace sphygma::test {

Recording makeRestingRecording(MsPerMmHg gain, SeriesView ectopic)
{
    Recording recording = simulator::simulateRestingRecording({.baroreflexMsPerMmHg = gain}, 300, 1);
    if (ectopic.empty()) return recording;
    const Series peaks = orThrow(assess(baroreflex::BaroreflexInput::fromRecording(recording))).beats.times;
    for (const Seconds time : ectopic) {
        const Seconds r = *std::ranges::lower_bound(peaks, time);
        for (Channel& channel : recording.channels) {
            const auto at = [&](Seconds offset) {
                return channel.samples.begin() + std::lround((r + offset) * channel.rate);
            };
            const float resting = *at(0.45);
            std::fill(std::copy(at(-0.2), at(0.45), at(-0.42)), at(0.45), resting);
        }
    }
    return recording;
}

double spearman(SeriesView a, SeriesView b)
{
    const auto ranksOf = [](SeriesView values) {
        return toSeries(values, [values](double value) {
            return std::ranges::count_if(values, [value](double other) { return other < value; });
        });
    };
    return correlation(ranksOf(a), ranksOf(b));
}

RestingScore scoreRestingRecordings(const std::filesystem::path& data, baroreflex::PulseFiducial point)
{
    RestingScore score;
    baroreflex::BaroreflexOptions options;
    options.point = point;
    for (const auto& entry : std::filesystem::directory_iterator(data / "resting")) {
        if (entry.path().extension() != ".hea") continue;
        ++score.subjectCount;
        const auto found = orThrow(assess(orThrow(baroreflex::readInput(entry.path())), options));
        if (!found.response || !found.fromPressure) continue;
        score.fromTransit.push_back(found.response->indexMs.value);
        score.fromPressure.push_back(found.fromPressure->indexMs.value);
    }
    return score;
}

RhythmScore scoreFibrillationExclusion(const std::filesystem::path& header)
{
    const auto source = orThrow(baroreflex::readInput(header));
    const baroreflex::Tachogram beats = orThrow(assess(source)).beats;
    std::vector<bool> fibrillates(beats.size());
    for (const Annotation& note : source.recording->annotations)
        if (note.text.contains('('))
            std::fill(fibrillates.begin() + (std::ranges::lower_bound(beats.times, note.at) - beats.times.begin()),
                      fibrillates.end(), note.text.contains("(AF"));
    RhythmScore score;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        ++(fibrillates[i] ? score.fibrillating : score.other);
        if (fibrillates[i] && beats.isNormal(i)) ++score.fibrillatingUsed;
        if (!fibrillates[i] && beats.omissions[i] == baroreflex::IntervalExclusion::Fibrillation)
            ++score.otherTakenForFibrillation;
    }
    return score;
}

} // namespace sphygma::test
