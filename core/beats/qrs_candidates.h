#pragma once

#include "core/beats/ecg_resampler.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace sphygma::beats {

/// 160 ms of the ECG's 7 to 20 Hz.
using QrsShape = std::array<float, 32>;

/// A burst of energy that may be a QRS complex. Heights are in the ECG's unit.
struct QrsCandidate {
    struct Tip {
        Seconds at = 0;
        float height = 0;
    };

    Seconds at = 0;
    /// Of all three bands, and of the lowest and the highest alone.
    float height = 0;
    float slow = 0;
    float fast = 0;
    /// The medians of the first two within a second of it.
    float floor = 0;
    float slowFloor = 0;
    QrsShape shape{};
    float shapeSize = 0;
    Tip up;
    Tip down;
};

float productOf(const QrsShape& a, const QrsShape& b);

/// Takes an ECG in pieces of any size, and gives the same candidates however it is cut.
class QrsCandidates {
public:
    explicit QrsCandidates(Hertz rate);

    /// A missing sample is NaN.
    void push(std::span<const float> samples, std::vector<QrsCandidate>& found);
    void finish(std::vector<QrsCandidate>& found);

    /// All candidates before this have been given.
    Seconds horizon() const;
    Seconds duration() const { return m_resampler.duration(); }

private:
    void extendEnergy();
    void scan(std::vector<QrsCandidate>& found, std::int64_t end);
    std::optional<QrsCandidate> examine(std::int64_t step, std::int64_t end) const;
    const float* signalAt(std::int64_t index) const;

    EcgResampler m_resampler;

    /// The signal at 200 Hz and its energies at 100 Hz. All begin at the step `m_first` of the energy.
    std::vector<float> m_signal;
    std::vector<float> m_all;
    std::vector<float> m_slow;
    std::vector<float> m_fast;
    std::int64_t m_first;
    std::int64_t m_scanned = -2;
    /// The last few that were given.
    std::array<QrsCandidate, 4> m_recent{};
    std::size_t m_given = 0;

    /// Room to work in.
    std::array<std::vector<float>, 2> m_halves;
};

} // namespace sphygma::beats
