#pragma once

#include "core/beats/qrs_path.h"
#include "core/signal/recording.h"

namespace sphygma::beats {

struct RPeak {
    /// Of the complex's main tip, between samples.
    Seconds at = 0;
    /// Of its energy, in the ECG's unit, and how many times the energy around it that is.
    float height = 0;
    float prominence = 0;
    /// The share of the fast band. It is small for a wave that is no QRS complex.
    float sharpness = 0;

    bool operator==(const RPeak&) const = default;
};

/// For files and live streams alike: the peaks do not depend on how the samples are cut into pieces. It learns for
/// the first 10 s, and then gives each peak 3 to 4 s after its time. It does not judge whether the signal is an ECG.
class RPeakDetector {
public:
    explicit RPeakDetector(Hertz rate) : m_source(rate) {}

    /// Each gives the peaks that have become certain. A missing sample is NaN.
    std::vector<RPeak> push(std::span<const float> samples);
    std::vector<RPeak> finish();

private:
    /// Settles the beats up to `certain`, in the light of the candidates up to `now`.
    void decide(Seconds now, Seconds certain, std::vector<RPeak>& peaks);
    static void learn(std::span<const ChosenQrs> beats, QrsContext& context);
    double clutterBefore(Seconds time) const;
    std::optional<RPeak> peakOf(const QrsCandidate& beat, const UsualBeat& usual);

    QrsCandidates m_source;
    /// Both of the last quarter minute; the candidates for up to twice as long.
    std::vector<QrsCandidate> m_candidates;
    std::vector<ChosenQrs> m_beats;
    std::optional<QrsCandidate> m_last;
    Seconds m_settled = -1;
    Seconds m_nextDecision = 8;
    std::optional<bool> m_timedByUp;
};

std::vector<RPeak> findRPeaks(const Channel& ecg);

} // namespace sphygma::beats
