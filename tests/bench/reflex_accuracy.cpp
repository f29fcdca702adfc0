// Prints the figures of docs/reference/accuracy.md for the baroreflex.
#include "core/signal/statistics.h"
#include "device/simulator/resting_recording.h"
#include "tests/support/baroreflex_scores.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"

#include <fmt/core.h>

namespace {

using namespace sphygma;

void printSimulated(double gain, Fraction arrhythmia, std::uint32_t seeds)
{
    simulator::PatientParameters patient;
    patient.baroreflexMsPerMmHg = gain;
    patient.sinusArrhythmia = arrhythmia;
    Series indices;
    int includingZero = 0;
    int significant = 0;
    for (std::uint32_t seed = 1; seed <= seeds; ++seed) {
        const auto found = test::orThrow(
            assess(baroreflex::BaroreflexInput::fromRecording(simulateRestingRecording(patient, 300, seed))));
        const baroreflex::BprsaResult& response = found.response.value();
        indices.push_back(response.indexMs.value);
        includingZero += response.indexMs.low <= 0 && response.indexMs.high >= 0 ? 1 : 0;
        significant += response.isSignificant() ? 1 : 0;
    }
    fmt::print(
        "Simulated, {:2} ms/mmHg, sinus arrhythmia {:5}: index {:5.2f} +- {:.2f} ms; of {} seeds, {} include 0 and {} "
        "are significant\n",
        gain, arrhythmia, mean(indices), standardDeviation(indices), seeds, includingZero, significant);
}

void printAgreement(const std::filesystem::path& data, const char* folder, baroreflex::PulseFiducial point)
{
    const test::RestingScore score = test::scoreRestingRecordings(data, point, folder);
    fmt::print("{}, PAT to {}: Spearman {:.3f} against pressure, for {} of {} recordings\n", folder, toString(point),
               test::spearman(score.fromTransit, score.fromPressure), score.fromTransit.size(), score.subjectCount);
}

void printRepeatability(const std::filesystem::path& data)
{
    for (const auto required : enumValues<baroreflex::RequiredIntervals>()) {
        const auto [first, second] = test::scoreSplitHalves(data / "icu-pieces", required);
        fmt::print("icu-pieces, --usable {}: Spearman {:.3f} between the halves of {} recordings\n", toString(required),
                   test::spearman(first, second), first.size());
    }
}

void printRhythms(const std::filesystem::path& data)
{
    test::RhythmScore all;
    for (const auto& entry : std::filesystem::directory_iterator(data / "mitdb")) {
        if (entry.path().extension() != ".hea") continue;
        const auto [fibrillating, used, other, mistaken] = test::scoreFibrillationExclusion(entry.path());
        if (fibrillating + mistaken > 0)
            fmt::print("  {}: {} of {} beats in fibrillation used; {} of {} others taken for it\n",
                       entry.path().stem().string(), used, fibrillating, mistaken, other);
        all = {all.fibrillating + fibrillating, all.fibrillatingUsed + used, all.other + other,
               all.otherTakenForFibrillation + mistaken};
    }
    fmt::print("MIT-BIH: {} of {} beats in fibrillation used; {} of {} others taken for it\n", all.fibrillatingUsed,
               all.fibrillating, all.otherTakenForFibrillation, all.other);
}

} // namespace

int main()
{
    const auto ran = catchAsError([]() -> Result<void> {
        printSimulated(0, 0, 400);
        for (const double gain : {0, 2, 5, 10, 15, 20})
            printSimulated(gain, 0.015, 20);
        const auto data = test::dataFolder();
        if (!data) return fail(ErrorKind::File, Message::verbatim(test::missingDataMessage));
        for (const auto point : enumValues<baroreflex::PulseFiducial>()) {
            printAgreement(*data, "resting", point);
            printAgreement(*data, "icu-pieces", point);
        }
        printRepeatability(*data);
        const test::CentileScore healthy = test::scoreHealthyCentiles(*data);
        fmt::print("Healthy: {} of {} have centiles; below the fifth are {} for SDNN and {} for RMSSD\n",
                   healthy.withCentiles, healthy.subjectCount, healthy.lowSdnn, healthy.lowRmssd);
        printRhythms(*data);
        return {};
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return 0;
}
