#pragma once

#include "core/beats/analysis.h"

namespace sphygma::test {

struct Tally {
    std::size_t hits = 0;
    std::size_t extra = 0;
    std::size_t missed = 0;

    double f1Percent() const { return 200 * toDouble(hits) / toDouble(2 * hits + extra + missed); }
    Tally& operator+=(const Tally& other);
};

/// One to one, within 150 ms. Both ascend.
Tally match(SeriesView found, SeriesView truth);
/// The same for pulses, which come later: at whichever steady delay up to 1 s fits best.
Tally matchDelayed(SeriesView feet, SeriesView peaks);

beats::BeatAnalysis beatsIn(Recording recording);
Series peaksOf(const beats::BeatAnalysis& analysis);
Series feetOf(const beats::BeatAnalysis& analysis);

/// One ECG lead, and the beats that its database's annotators marked.
struct LabelledEcg {
    Channel ecg;
    Series beats;
    /// WFDB's letter for each.
    std::string labels;

    LabelledEcg cut(Seconds from, Seconds length) const;
    beats::BeatAnalysis analysed() const;
};

/// The first channel.
LabelledEcg labelledEcgIn(const std::filesystem::path& header);

/// Adds `noise`, from its sample `offset` on and around again, as the Noise Stress Test scales it: the signal's power
/// is the square of the QRS height over 8, and the noise's is taken second by second, without its slow drift.
LabelledEcg withNoise(LabelledEcg clean, SeriesView noise, double decibels, std::size_t offset);
Series muscleNoiseIn(const std::filesystem::path& data);
Series electrodeMotionIn(const std::filesystem::path& data);

} // namespace sphygma::test
