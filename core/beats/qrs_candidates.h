#pragma once

#include "core/beats/ecg_resampler.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace sphygma::beats {

/// 160 ms of the ECG at 200 Hz, band-pass filtered to 7 to 20 Hz.
using QrsShape = std::array<float, 32>;

/// A peak of band-pass energy that may be a QRS complex. Heights are in the ECG's unit.
struct QrsCandidate {
    /// The time and the absolute height of an extremum of the filtered ECG.
    struct Extremum {
        Seconds at = 0;
        float height = 0;
    };

    Seconds at = 0;
    /// The envelope of all three bands together, of the 8 Hz band alone, and of the 28 Hz band alone.
    float height = 0;
    float slow = 0;
    float fast = 0;
    /// The noise floors of `height` and `slow`, which are their medians within one second.
    float floor = 0;
    float slowFloor = 0;
    QrsShape shape{};
    /// The Euclidean norm of `shape`.
    float shapeSize = 0;
    /// The largest positive and the largest negative deflection.
    Extremum up;
    Extremum down;

    // These are the names that the first release used.
    using Tip [[deprecated("Use Extremum.")]] = Extremum;
};

float dotProduct(const QrsShape& a, const QrsShape& b);

/// The first stage of the QRS detector: finds energy peaks in a streamed ECG with a Gabor filter bank. The candidates
/// do not depend on how the input is divided into blocks.
class QrsCandidateFinder {
public:
    explicit QrsCandidateFinder(Hertz rate);

    /// Appends the new candidates to `found`. A missing sample is NaN.
    void push(std::span<const float> samples, std::vector<QrsCandidate>& found);
    void finish(std::vector<QrsCandidate>& found);

    /// Returns the time before which all candidates have been reported.
    Seconds processedUntil() const;
    Seconds duration() const { return m_resampler.duration(); }

    // These are the names that the first release used.
    [[deprecated("Use processedUntil.")]] Seconds horizon() const { return processedUntil(); }

private:
    void extendEnergy();
    void scan(std::vector<QrsCandidate>& found, std::int64_t end);
    std::optional<QrsCandidate> makeCandidate(std::int64_t step, std::int64_t end) const;
    const float* signalAt(std::int64_t index) const;

    EcgResampler m_resampler;

    /// The ECG at 200 Hz, and at 100 Hz its envelope and its energies in the low and high bands. All begin at the
    /// energy sample `m_firstStep`.
    std::vector<float> m_signal;
    std::vector<float> m_envelope;
    std::vector<float> m_lowBandEnergy;
    std::vector<float> m_highBandEnergy;
    std::int64_t m_firstStep;
    std::int64_t m_scanned = -2;
    /// A ring buffer of the most recently reported candidates.
    std::array<QrsCandidate, 4> m_recent{};
    std::size_t m_reportedCount = 0;

    /// Scratch space for the two polyphase components of the signal.
    std::array<std::vector<float>, 2> m_phases;
};

} // namespace sphygma::beats
