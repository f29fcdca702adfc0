#pragma once

#include "core/beats/qrs_path.h"
#include "core/signal/recording.h"

namespace sphygma::beats {

/// A detected QRS complex.
struct RPeak {
    /// The time of the complex's main deflection, interpolated between samples.
    Seconds at = 0;
    /// The height of its band-pass envelope in the ECG's unit, and that height divided by the noise floor.
    float height = 0;
    float prominence = 0;
    /// The high-band amplitude divided by the height. It is small for a wave that is not a QRS complex.
    float sharpness = 0;

    bool operator==(const RPeak&) const = default;
};

/// A streaming QRS detector for files and live signals, which combines a Gabor filter bank, an adaptive template and a
/// Viterbi search. The peaks do not depend on how the samples are divided into blocks. It learns for the first 10 s,
/// and then reports each peak with a latency of 3 to 4 s. It does not check that the signal is an ECG.
class RPeakDetector {
public:
    explicit RPeakDetector(Hertz rate) : m_candidateFinder(rate) {}

    /// Both functions return the peaks that have become final. A missing sample is NaN.
    std::vector<RPeak> push(std::span<const float> samples);
    std::vector<RPeak> finish();

private:
    /// Commits the beats before `commitUntil`, taking the candidates up to `now` into account.
    void commitBeats(Seconds now, Seconds commitUntil, std::vector<RPeak>& peaks);
    static void updateReference(std::span<const AcceptedQrs> beats, QrsContext& context);
    double estimateClutter(Seconds time) const;
    std::optional<RPeak> locatePeak(const QrsCandidate& beat, const ReferenceBeat& reference);

    QrsCandidateFinder m_candidateFinder;
    /// The beats cover the last 15 s, and the candidates up to twice as long.
    std::vector<QrsCandidate> m_candidates;
    std::vector<AcceptedQrs> m_beats;
    std::optional<QrsCandidate> m_lastBeat;
    Seconds m_committedUntil = -1;
    static constexpr Seconds firstDecisionSeconds = 8;
    Seconds m_nextDecision = firstDecisionSeconds;
    std::optional<bool> m_usesPositivePeak;
};

std::vector<RPeak> findRPeaks(const Channel& ecg);

} // namespace sphygma::beats
