// Prints the figures about pauses and atrial fibrillation in docs/reference/accuracy.md.

#include "core/formats/read_recording.h"
#include "tests/support/beat_class_scores.h"
#include "tests/support/beat_scores.h"
#include "tests/support/files.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace {

using namespace sphygma;
using beats::Episode;
using std::filesystem::path;

/// Compares the reported pauses with the annotated intervals of at least `minDuration`.
test::DetectionCounts scorePauses(const test::AnnotatedRecord& record, std::span<const Episode> pauses,
                                  Seconds minDuration)
{
    test::DetectionCounts counts;
    for (std::size_t i = 1; i < record.beats.size(); ++i) {
        const Seconds middle = std::midpoint(record.beats[i - 1].at, record.beats[i].at);
        if (record.beats[i].at - record.beats[i - 1].at >= minDuration &&
            !test::isWithin(record.ventricularFlutter, middle))
            ++(test::isWithin(pauses, middle) ? counts.truePositives : counts.falseNegatives);
    }
    for (const Episode& pause : pauses)
        if (pause.duration() >= minDuration && std::ranges::any_of(record.beats, [&](const beats::BeatLabel& beat) {
                return beat.at > pause.from + 0.2 && beat.at < pause.to - 0.2;
            }))
            ++counts.falsePositives;
    return counts;
}

void scoreAnnotatedRecords(const path& folder)
{
    std::array<test::DetectionCounts, 2> pauses;
    test::DetectionCounts fibrillation;
    std::size_t beatCount = 0;
    for (const path& header : test::listWfdbHeaders(folder)) {
        const auto record = test::AnnotatedRecord::load(header);
        const beats::Rhythm rhythm = analyse(record.detection).rhythm.value();
        pauses[0] += scorePauses(record, rhythm.pauses, beats::minPauseSeconds);
        pauses[1] += scorePauses(record, rhythm.pauses, beats::longPauseSeconds);
        for (const beats::BeatLabel& beat : record.beats) {
            const bool isFound = test::isWithin(rhythm.fibrillation, beat.at);
            ++beatCount;
            if (test::isWithin(record.fibrillation, beat.at))
                ++(isFound ? fibrillation.truePositives : fibrillation.falseNegatives);
            else if (isFound)
                ++fibrillation.falsePositives;
        }
    }
    for (int seconds = 2; const test::DetectionCounts& counts : pauses)
        fmt::print("{}, pauses of {} s or more: {} found, {} missed, {} false\n", folder.filename().string(), seconds++,
                   counts.truePositives, counts.falseNegatives, counts.falsePositives);
    if (const std::size_t annotated = fibrillation.truePositives + fibrillation.falseNegatives; annotated > 0)
        fmt::print("  Beats in fibrillation or flutter: sensitivity {:.1f} %, specificity {:.1f} %\n",
                   100 * toDouble(fibrillation.truePositives) / toDouble(annotated),
                   100 - 100 * toDouble(fibrillation.falsePositives) / toDouble(beatCount - annotated));
}

/// Silences the ECG and the pressure for an asystole, and the ECG alone for a lead that is off.
void scoreInsertedSilence(const path& data)
{
    std::size_t trials = 0;
    std::array<std::size_t, 2> reported{};
    for (const path& header : test::listWfdbHeaders(data / "resting")) {
        const Recording whole = formats::readRecording(header).value();
        const Series peaks = test::collectRPeakTimes(test::runBeatAnalysis(whole));
        for (const std::size_t skipped : {5UZ, 12UZ, 40UZ}) {
            const Episode silence{peaks.at(100) + 0.45, peaks.at(100 + skipped) - 0.1};
            Recording recording = whole;
            ++trials;
            for (std::size_t channel = 0; channel < reported.size(); ++channel) {
                test::silenceChannel(recording.channels.at(channel), silence);
                reported.at(channel) += test::isWithin(test::runBeatAnalysis(recording).rhythm.value().pauses,
                                                       std::midpoint(silence.from, silence.to))
                                            ? 1UZ
                                            : 0UZ;
            }
        }
    }
    fmt::print("Silences of 5, 12 and 40 beats in {} trials: a pause in {} with the ECG alone silenced, and in {} with "
               "the pressure too\n",
               trials, reported[0], reported[1]);
}

void scoreHealthyPeople(const path& data)
{
    const std::vector<Series> subjects = test::loadHealthyIntervalsMs(data);
    fmt::print("Healthy people with fibrillation by their intervals: {} of {}\n",
               std::ranges::count_if(
                   subjects,
                   [](SeriesView intervals) { return !test::summariseIntervalList(intervals).fibrillation.empty(); }),
               subjects.size());
}

} // namespace

int main()
{
    const auto ran = catchAsError([]() -> Result<void> {
        const auto data = test::dataFolder();
        if (!data) return fail(ErrorKind::File, Message::verbatim(test::missingDataMessage));
        scoreAnnotatedRecords(*data / "mitdb");
        scoreAnnotatedRecords(*data / "svdb");
        scoreInsertedSilence(*data);
        scoreHealthyPeople(*data);
        return {};
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return ran ? 0 : 1;
}
