#pragma once

#include "core/baroreflex/assessment.h"

namespace sphygma::test {

/// Five simulated minutes at rest. The beats near the `ectopic` times come early, and a pause follows each.
Recording restingRecording(MsPerMmHg gain = 6, SeriesView ectopic = {});

double spearman(SeriesView a, SeriesView b);

/// The index from transit time and that from pressure, of each person who has both.
struct RestingScore {
    std::size_t people = 0;
    Series fromTransit;
    Series fromPressure;
};

RestingScore restingScoreOf(const std::filesystem::path& data, baroreflex::PulseFiducial point);

/// Of a record of the MIT-BIH database, in beats. Its annotators' fibrillation includes flutter here.
struct RhythmScore {
    std::size_t fibrillating = 0;
    std::size_t fibrillatingUsed = 0;
    std::size_t other = 0;
    std::size_t otherTakenForFibrillation = 0;
};

RhythmScore rhythmScoreOf(const std::filesystem::path& header);

} // namespace sphygma::test
