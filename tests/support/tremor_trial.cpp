#include "tests/support/tremor_trial.h"

#include "tests/support/accuracy.h"
#include "tests/support/scenes.h"

#include <numbers>
#include <random>

namespace sphygma::test {
namespace {

bool isGood(const cuff::CuffAnalysis& analysis)
{
    return analysis.reading && analysis.reading->quality() == cuff::ReadingQuality::Good;
}

void addTremors(const cuff::CuffAnalysis& clean, std::size_t count, std::mt19937& random, TremorTrial& trial)
{
    std::uniform_real_distribution uniform(0.0, 1.0);
    for (std::size_t i = 0; i < count; ++i) {
        const Tremor tremor{1.5 * std::pow(4, uniform(random)),
                            std::lerp(0.15, 0.5, uniform(random)) / toDouble(1 + i % 2),
                            2 * std::numbers::pi * uniform(random), i % 3 == 2};
        const cuff::CuffAnalysis shaken = analyseWithTremor(clean, tremor);
        ++trial.trials;
        if (!isGood(shaken)) continue;
        ++trial.good;
        const auto hasMoved = [&](Pressure pressure) {
            return std::abs(shaken.reading->pressures[pressure] - clean.reading->pressures[pressure]) > 10;
        };
        if (hasMoved(Pressure::Systolic) || hasMoved(Pressure::Diastolic)) ++trial.shifted;
    }
}

} // namespace

cuff::CuffAnalysis analyseWithTremor(const cuff::CuffAnalysis& clean, const Tremor& tremor)
{
    const double sway = tremor.isModulated ? 1 : 0;
    const MmHg amplitude = tremor.amplitude * clean.train->largestHeight();
    Recording recording;
    // The zero offset is given, so that the tremor cannot be detected from the deflated cuff.
    recording.cuff.zero = 0;
    recording.channels = {{"cuff", "mmHg", cuff::traceRate, {}}};
    Channel& channel = recording.channels.front();
    double phase = tremor.phase;
    for (const MmHg pressure : clean.evidence->trace.value().pressure.values) {
        const Seconds time = channel.duration();
        phase += 2 * std::numbers::pi * tremor.frequency / cuff::traceRate * (1 + 0.05 * sway * std::sin(0.9 * time));
        channel.samples.push_back(static_cast<float>(
            pressure + amplitude * (1 + 0.25 * sway * std::sin(0.6 * time + tremor.phase)) * std::sin(phase)));
    }
    return analyseCuffSignal(recording);
}

TremorTrial runTremorTrial(const std::filesystem::path& data, std::size_t tremorsPerRamp)
{
    std::seed_seq seed{21};
    std::mt19937 random(seed);
    std::vector<const char*> deviceNames(scoredDevices.begin(), scoredDevices.end());
    deviceNames.push_back("inflate-a");
    TremorTrial trial;
    for (const char* deviceName : deviceNames) {
        for (const cuff::ReferenceRecording& item : loadReferenceCohort(data / "cuff" / deviceName).cases) {
            const cuff::CuffAnalysis clean = cuff::analyse(cuff::loadFeatures(item.file).value());
            if (!clean.reading) continue;
            if (isGood(clean)) ++trial.cleanGood;
            if (clean.train->removedTremor) ++trial.cleanFiltered;
            addTremors(clean, tremorsPerRamp, random, trial);
        }
    }
    return trial;
}

} // namespace sphygma::test
