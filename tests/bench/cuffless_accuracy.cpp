// Prints the figures of docs/reference/accuracy.md for cuffless pressure and the reflected wave.
#include "core/formats/read_recording.h"
#include "core/signal/statistics.h"
#include "tests/support/files.h"
#include "tests/support/pressure_scores.h"
#include "tests/support/records_helpers.h"

#include <fmt/core.h>

namespace {

using namespace sphygma;

void printScore(std::string_view title, const test::PressureScore& score)
{
    fmt::print("  {:44} RMS {:4.1f}, repeating {:4.1f}, ratio {:.2f}; {:3.0f} % within 2 SD; {} of {} windows\n", title,
               score.rms(), score.baselineRms(), score.rms() / score.baselineRms(), 100 * score.coverage(),
               score.errors.size(), score.windows);
}

void printTrials(const std::filesystem::path& data, const cuffless::CufflessOptions& options)
{
    std::map<std::string, test::PressureScore> scores;
    for (const auto& header : test::listArterialRecords(data / "surgery")) {
        const test::ArterialTrial trial(header, options);
        printScore(header.stem().string() + ", the first window", trial.score(0));
        scores["surgery, the first window"].add(trial.score(0));
        scores["surgery, every 30 minutes"].add(trial.score(0, 1800));
        for (std::size_t first = 0; first < trial.windowCount(); ++first)
            scores["surgery, any one window"].add(trial.score(first));
        for (std::size_t first = 1; first < 6; ++first)
            scores[fmt::format("surgery, window {}", first + 1)].add(trial.score(first));
    }
    for (const auto& header : test::listArterialRecords(data / "ward"))
        scores["ward, the first window"].add(test::ArterialTrial(header, options).score(0));
    for (const auto& [title, score] : scores)
        printScore(title, score);
}

/// Prints how much a subject's q and transit time change from pulse to pulse, for one method of counting the maxima.
void printMaxima(const std::filesystem::path& data, reflection::SpectralPeakMode maxima)
{
    Series quotients;
    Series activated;
    Series flips;
    Series steps;
    cuffless::CufflessOptions options;
    options.reflection.maxima = maxima;
    for (const auto& header : test::listArterialRecords(data / "resting")) {
        const auto pulses =
            test::computeCufflessFeatures(test::orThrow(formats::readRecording(header)), options).reflections.pulses;
        for (std::size_t i = 1; i < pulses.size(); ++i) {
            quotients.push_back(pulses[i].q);
            activated.push_back(pulses[i].activated ? 1 : 0);
            flips.push_back(pulses[i].activated != pulses[i - 1].activated ? 1 : 0);
            steps.push_back(std::abs(pulses[i].systolicTransit - pulses[i - 1].systolicTransit));
        }
    }
    fmt::print("At rest, {:16}: median q {:.1f}; {:.0f} % activated; the flag changes at {:.0f} % of the pulses; the "
               "transit time by {:.1f} ms on average\n",
               toString(maxima), median(quotients), 100 * mean(activated), 100 * mean(flips),
               mean(withoutMissing(steps)));
}

} // namespace

int main()
{
    const auto ran = catchAsError([]() -> Result<void> {
        const auto data = test::dataFolder();
        if (!data) return fail(ErrorKind::File, Message::verbatim(test::missingDataMessage));
        for (const auto method : enumValues<cuffless::CufflessMethod>()) {
            fmt::print("{}, calibrated at:\n", toString(method));
            printTrials(*data, {.method = method});
        }
        fmt::print("tone, uncorrected:\n");
        printTrials(*data, {.method = cuffless::CufflessMethod::Tone, .tone = cuffless::ToneFormula::None});
        fmt::print("reflection, ECG-free:\n");
        printTrials(*data, {.method = cuffless::CufflessMethod::Reflection, .ecgFree = true});
        for (const auto maxima : enumValues<reflection::SpectralPeakMode>())
            printMaxima(*data, maxima);
        return {};
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return 0;
}
