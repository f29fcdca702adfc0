#pragma once

#include "core/cuffless/pressure_series.h"

namespace sphygma::cuffless {

/// The mean pressures, heart rate and vagal tone over one minute.
struct MinuteSummary {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    PerMinute heartRate = 0;
    double vagalTone = missing;
};

/// Summarises the minute before `end`. Returns nothing if it has fewer than 15 beats.
std::optional<MinuteSummary> summarizeLastMinute(std::span<const BeatPressure> beats, Seconds end);

/// Sets the rate for paced-breathing biofeedback by hill climbing. After each minute the rate moves further in the same
/// direction if the pressure response improved, and otherwise reverses in smaller steps. A better response is a larger
/// respiratory oscillation of the pressure and a lower level.
class BreathingPacer {
public:
    static constexpr PerMinute slowest = 4.5;
    static constexpr PerMinute fastest = 9;

    /// `spontaneousRate` is the patient's respiratory rate without pacing.
    BreathingPacer(Seconds start, std::optional<PerMinute> spontaneousRate);

    void updatePace(std::span<const BeatPressure> beats, Seconds now);

    PerMinute pace() const { return m_pace; }
    Seconds start() const { return m_start; }
    /// Returns the target filling of the lungs, and whether the patient should be inhaling.
    std::pair<Fraction, bool> breathAt(Seconds now) const;

    // These are the names that the first release used.
    [[deprecated("Use updatePace.")]] void follow(std::span<const BeatPressure> beats, Seconds now)
    {
        updatePace(beats, now);
    }

private:
    double breathsAt(Seconds time) const { return m_breaths + (time - m_since) * m_pace / 60; }
    MmHg respiratoryAmplitude(std::span<const BeatPressure> beats, MmHg level) const;

    Seconds m_start;
    PerMinute m_pace;
    PerMinute m_step = -1;
    /// The time at which the current rate began, and the number of breaths up to then.
    Seconds m_since;
    double m_breaths = 0;
    std::optional<MmHg> m_lastResponse;
};

} // namespace sphygma::cuffless
