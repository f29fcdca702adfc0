#pragma once

#include "core/baroreflex/assessment.h"

namespace sphygma::test {

/// Simulates five minutes at rest. The beat at each `ectopic` time is premature, and is followed by a compensatory
/// pause.
Recording makeRestingRecording(MsPerMmHg gain = 6, SeriesView ectopic = {});

double spearman(SeriesView a, SeriesView b);

/// The BPRSA index from PAT and the one from pressure, for each subject who has both.
struct RestingScore {
    std::size_t subjectCount = 0;
    Series fromTransit;
    Series fromPressure;
};

RestingScore scoreRestingRecordings(const std::filesystem::path& data, baroreflex::PulseFiducial point,
                                    const char* folder = "resting");

/// The BPRSA index from PAT in the first and in the second half of each recording that has both.
struct SplitHalves {
    Series first;
    Series second;
};

SplitHalves scoreSplitHalves(const std::filesystem::path& folder, baroreflex::RequiredIntervals required);

/// Counts the healthy people who get centiles, and those among them who are below the fifth.
struct CentileScore {
    std::size_t subjectCount = 0;
    std::size_t withCentiles = 0;
    std::size_t lowSdnn = 0;
    std::size_t lowRmssd = 0;
};

CentileScore scoreHealthyCentiles(const std::filesystem::path& data);

/// Beat counts that score the exclusion of atrial fibrillation in an MIT-BIH record. Annotated flutter counts as
/// fibrillation.
struct RhythmScore {
    std::size_t fibrillating = 0;
    std::size_t fibrillatingUsed = 0;
    std::size_t other = 0;
    std::size_t otherTakenForFibrillation = 0;
};

RhythmScore scoreFibrillationExclusion(const std::filesystem::path& header);

} // namespace sphygma::test
