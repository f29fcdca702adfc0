#include "tests/support/baroreflex_scores.h"

#include "core/baroreflex/hrv_centiles.h"
#include "core/signal/statistics.h"
#include "device/simulator/resting_recording.h"
#include "tests/support/healthy_subjects.h"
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

RestingScore scoreRestingRecordings(const std::filesystem::path& data, baroreflex::PulseFiducial point,
                                    const char* folder)
{
    RestingScore score;
    baroreflex::BaroreflexOptions options;
    options.point = point;
    for (const auto& entry : std::filesystem::directory_iterator(data / folder)) {
        if (entry.path().extension() != ".hea") continue;
        ++score.subjectCount;
        const auto found = assess(orThrow(baroreflex::readInput(entry.path())), options);
        if (!found || !found->response || !found->fromPressure) continue;
        score.fromTransit.push_back(found->response->indexMs.value);
        score.fromPressure.push_back(found->fromPressure->indexMs.value);
    }
    return score;
}

SplitHalves scoreSplitHalves(const std::filesystem::path& folder, baroreflex::RequiredIntervals required)
{
    SplitHalves halves;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        if (entry.path().extension() != ".hea") continue;
        const auto source = orThrow(baroreflex::readInput(entry.path()));
        std::array<baroreflex::BaroreflexOptions, 2> options;
        options[0].rule.required = options[1].rule.required = required;
        options[0].to = options[1].from = source.recording->duration() / 2;
        const auto found = assessEach(source, options);
        if (!std::ranges::all_of(found, [](const auto& half) { return half && half->response; })) continue;
        halves.first.push_back(found[0]->response->indexMs.value);
        halves.second.push_back(found[1]->response->indexMs.value);
    }
    return halves;
}

CentileScore scoreHealthyCentiles(const std::filesystem::path& data)
{
    constexpr Percent lowCentile = 5;
    CentileScore score;
    for (const HealthySubject& subject : loadHealthySubjects(data)) {
        formats::BeatTable table;
        table.intervalsMs = subject.intervalsMs;
        const auto centiles = findHrvCentiles(orThrow(assess(baroreflex::BaroreflexInput::fromTable(std::move(table)))),
                                              subject.demographics);
        ++score.subjectCount;
        if (!centiles) continue;
        ++score.withCentiles;
        score.lowSdnn += centiles->sdnn < lowCentile ? 1 : 0;
        score.lowRmssd += centiles->rmssd < lowCentile ? 1 : 0;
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
