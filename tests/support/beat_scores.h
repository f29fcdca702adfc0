#pragma once

#include "core/beats/analysis.h"

namespace sphygma::test {

/// Counts the true positives, false positives and false negatives of a beat detector.
struct DetectionCounts {
    std::size_t truePositives = 0;
    std::size_t falsePositives = 0;
    std::size_t falseNegatives = 0;

    double f1Percent() const
    {
        return 200 * toDouble(truePositives) / toDouble(2 * truePositives + falsePositives + falseNegatives);
    }
    DetectionCounts& operator+=(const DetectionCounts& other);
};

/// Matches detected beats one to one with reference beats, within 150 ms. Both series must be in ascending order.
DetectionCounts matchBeatTimes(SeriesView found, SeriesView truth);
/// Matches pulse feet with R peaks in the same way, at the constant delay of up to 1 s that fits best.
DetectionCounts matchDelayedPulses(SeriesView feet, SeriesView peaks);

beats::BeatAnalysis runBeatAnalysis(Recording recording);
beats::BeatAnalysis analyseChannelAlone(Recording recording, std::string_view name);
Series collectRPeakTimes(const beats::BeatAnalysis& analysis);
Series collectPulseFootTimes(const beats::BeatAnalysis& analysis);

/// One ECG lead, and the beats that its database's annotators marked.
struct LabelledEcg {
    Channel ecg;
    Series beats;

    LabelledEcg cut(Seconds from, Seconds length) const;
    beats::BeatAnalysis runAnalysis() const;
};

/// Returns the WFDB headers in a folder, sorted by name.
std::vector<std::filesystem::path> listWfdbHeaders(const std::filesystem::path& folder);

/// Loads the first channel of a WFDB record, with its beat annotations.
LabelledEcg loadLabelledEcg(const std::filesystem::path& header);

/// Adds `noise`, starting at its sample `offset` and wrapping around, scaled as in the MIT-BIH Noise Stress Test. The
/// signal power is the squared QRS amplitude divided by 8. The noise power is measured second by second, without its
/// slow drift.
LabelledEcg withNoise(LabelledEcg clean, SeriesView noise, double decibels, std::size_t offset);
Series loadMuscleNoise(const std::filesystem::path& data);
/// `lead` is 0 or 1.
Series loadElectrodeMotionNoise(const std::filesystem::path& data, std::size_t lead = 0);
/// Returns that noise alone, as an ECG without any beat.
LabelledEcg loadElectrodeMotionAsEcg(const std::filesystem::path& data, std::size_t lead);

} // namespace sphygma::test
