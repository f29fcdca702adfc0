#pragma once

#include "core/base/units.h"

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
    Seconds duration() const { return static_cast<double>(m_taken) / m_rate; }

private:
    struct Energy {
        float all;
        float slow;
        float fast;
    };

    float bridged(float sample);
    void resample(float sample);
    void scan(std::vector<QrsCandidate>& found, std::int64_t end);
    std::optional<QrsCandidate> examine(std::int64_t step, std::int64_t end) const;
    const Energy& energyAt(std::int64_t step) const;
    const float* signalAt(std::int64_t index) const;

    Hertz m_rate;
    /// So many samples are averaged before they are interpolated.
    std::int64_t m_group;
    std::int64_t m_taken = 0;
    std::int64_t m_missed = INT32_MAX;
    float m_offset = 0;
    float m_held = 0;
    float m_groupSum = 0;
    float m_lastMean = 0;

    /// The signal at 200 Hz and its energy at 100 Hz. Both begin at the step `m_first` of the energy.
    std::vector<float> m_signal;
    std::vector<Energy> m_energy;
    std::int64_t m_first;
    std::int64_t m_resampled = 0;
    std::int64_t m_scanned = -2;
    /// The last few that were given.
    std::array<QrsCandidate, 4> m_recent{};
};

} // namespace sphygma::beats
