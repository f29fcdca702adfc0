// Prints the figures about beat detection in docs/reference/accuracy.md. With --each it also lists the individual
// records.

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/cells.h"
#include "core/signal/statistics.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/beat_scores.h"
#include "tests/support/files.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>

namespace {

using namespace sphygma;
using std::filesystem::path;
using test::DetectionCounts;

/// The held-out records; the detector's weights were fitted on the others. This is de Chazal's DS2, plus two of the
/// four paced records.
constexpr std::string_view heldOut =
    "100 103 104 105 111 113 117 121 123 200 202 210 212 213 214 217 219 221 222 228 231 232 233 234";
constexpr std::string_view cleanRecords =
    "100 101 103 106 109 112 113 115 117 119 121 122 123 209 212 213 220 230 231 234";

/// The detection counts under one condition, for all records and for the held-out ones.
struct DetectionScore {
    std::string title;
    DetectionCounts all;
    DetectionCounts unseen;

    void add(const std::string& record, const DetectionCounts& tally, bool each)
    {
        all += tally;
        if (isInWordList(record, heldOut)) unseen += tally;
        if (each && tally.falsePositives + tally.falseNegatives > 0)
            fmt::print("    {}, {}: +{} -{}\n", title, record, tally.falsePositives, tally.falseNegatives);
    }

    void print() const
    {
        fmt::print("{:<28} F1 {:.2f} % ({} beats, {} false, {} missed); held out {:.2f} %\n", title, all.f1Percent(),
                   all.truePositives + all.falseNegatives, all.falsePositives, all.falseNegatives, unseen.f1Percent());
    }
};

void scorePeaks(const path& data, bool each)
{
    const Series muscle = test::loadMuscleNoise(data);
    const Series motion = test::loadElectrodeMotionNoise(data);
    DetectionScore whole{"Whole records", {}, {}};
    DetectionScore inMuscle{"Muscle noise, 6 dB", {}, {}};
    DetectionScore inMotion{"Electrode motion, 6 dB", {}, {}};
    DetectionScore short10{"Cut to 10 s", {}, {}};
    const auto scoreRecord = [](const test::LabelledEcg& record) {
        return test::matchBeatTimes(test::collectRPeakTimes(record.runAnalysis()), record.beats);
    };
    std::size_t offset = 0;
    for (const path& header : test::listWfdbHeaders(data / "mitdb")) {
        const std::string name = header.stem();
        const test::LabelledEcg record = test::loadLabelledEcg(header);
        whole.add(name, scoreRecord(record), each);
        if (!isInWordList(name, cleanRecords)) continue;
        inMuscle.add(name, scoreRecord(withNoise(record, muscle, 6, offset += 17'000)), each);
        inMotion.add(name, scoreRecord(withNoise(record, motion, 6, offset)), each);
        DetectionCounts pieces;
        for (int piece = 0; piece < 180; ++piece)
            pieces += scoreRecord(record.cut(10 * piece, 10));
        short10.add(name, pieces, each);
    }
    for (const DetectionScore& score : {whole, inMuscle, inMotion, short10})
        score.print();
    DetectionCounts supraventricular;
    for (const path& header : test::listWfdbHeaders(data / "svdb"))
        supraventricular += scoreRecord(test::loadLabelledEcg(header));
    fmt::print("svdb: F1 {:.2f} % ({} beats, {} false, {} missed)\n", supraventricular.f1Percent(),
               supraventricular.truePositives + supraventricular.falseNegatives, supraventricular.falsePositives,
               supraventricular.falseNegatives);
}

void scoreElectrodeMotion(const path& data)
{
    for (const Seconds length : {10, 20, 40, 120, 718}) {
        std::size_t pieces = 0;
        std::size_t accepted = 0;
        for (const std::size_t lead : {0UZ, 1UZ}) {
            const test::LabelledEcg motion = test::loadElectrodeMotionAsEcg(data, lead);
            for (std::size_t piece = 0; toDouble(piece + 1) * length < motion.ecg.duration(); ++piece, ++pieces)
                accepted += motion.cut(toDouble(piece) * length, length).runAnalysis().rates ? 1UZ : 0UZ;
        }
        fmt::print("Electrode motion alone, pieces of {} s: {} of {} give beats\n", length, accepted, pieces);
    }
}

void scorePulsesWithoutEcg(const path& data)
{
    Series scores;
    for (const path& header : test::listWfdbHeaders(data / "icu-pieces")) {
        const Recording recording = formats::readRecording(header).value();
        scores.push_back(
            test::matchDelayedPulses(test::collectPulseFootTimes(test::analyseChannelAlone(recording, "PLETH")),
                                     test::collectPulseFootTimes(test::analyseChannelAlone(recording, "ABP")))
                .f1Percent());
    }
    fmt::print("Pulses without an ECG against the arterial line: mean F1 {:.2f} %, lowest {:.1f} %, on {} recordings\n",
               mean(scores), std::ranges::min(scores), scores.size());
}

PerMinute loadAnnotatedRespiratoryRate(path header)
{
    const std::string text = readFile(header.replace_extension(".breaths.csv")).value();
    Series times;
    for (const auto line : split(text, "\r\n"))
        if (const auto time = formats::parseNumber(line)) times.push_back(*time);
    return 60 * toDouble(times.size() - 1) / (times.back() - times.front());
}

void scoreWard(const path& data, bool each)
{
    Series scores;
    Series errors;
    for (const path& header : test::listWfdbHeaders(data / "ward")) {
        Recording recording = formats::readRecording(header).value();
        std::erase_if(recording.channels,
                      [](const Channel& channel) { return channel.name != "II" && channel.name != "PLETH"; });
        const beats::BeatAnalysis analysis = test::runBeatAnalysis(std::move(recording));
        const DetectionCounts tally =
            test::matchDelayedPulses(test::collectPulseFootTimes(analysis), test::collectRPeakTimes(analysis));
        const PerMinute breathing = analysis.rates.value().breathing.value_or(0);
        scores.push_back(tally.f1Percent());
        errors.push_back(std::abs(breathing - loadAnnotatedRespiratoryRate(header)));
        if (each)
            fmt::print("    {}: {} +{} -{}, delay {:.3f} s, {} jumps, breathing {:.1f} for {:.1f}\n",
                       header.stem().string(), tally.truePositives, tally.falsePositives, tally.falseNegatives,
                       analysis.delay.value_or(0), analysis.jumps.size(), breathing,
                       loadAnnotatedRespiratoryRate(header));
    }
    fmt::print("Pulses against R peaks: mean F1 {:.2f} % on {} patients\n", mean(scores), scores.size());
    fmt::print("Breathing: median error {:.2f} a minute; within 2 for {}. No rate counts as wrong\n", median(errors),
               std::ranges::count_if(errors, [](double error) { return error <= 2; }));
}

void timeFullDayAnalysis()
{
    simulator::HeartScenario scene;
    scene.duration = 24 * 3600;
    Recording day = simulateRecording(scene).recording;
    const auto start = std::chrono::steady_clock::now();
    const std::size_t count = test::runBeatAnalysis(std::move(day)).beats.size();
    fmt::print("A simulated day of ECG and pulse at 250 Hz, {} beats: {:.1f} s\n", count,
               std::chrono::duration<Seconds>(std::chrono::steady_clock::now() - start).count());
}

} // namespace

int main(int argc, char** argv)
{
    const auto ran = catchAsError([each = argc > 1 && std::string_view(argv[1]) == "--each"]() -> Result<void> {
        const auto data = test::dataFolder();
        if (!data) return fail(ErrorKind::File, Message::verbatim(test::missingDataMessage));
        scorePeaks(*data, each);
        scoreElectrodeMotion(*data);
        scorePulsesWithoutEcg(*data);
        scoreWard(*data, each);
        timeFullDayAnalysis();
        return {};
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return ran ? 0 : 1;
}
