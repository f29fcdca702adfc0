#pragma once

#include "core/cuffless/course.h"

namespace sphygma::cuffless {

/// The means over a minute.
struct MinuteSummary {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    PerMinute heartRate = 0;
    double vagalTone = missing;
};

/// None for fewer than 15 beats.
std::optional<MinuteSummary> minuteBefore(std::span<const BeatPressure> beats, Seconds end);

/// Paced breathing. After each minute the pace goes on the way it went if the pressure has answered better, and turns
/// back in smaller steps if not. Better is a larger swing with the breath, and a lower level.
class Pacer {
public:
    static constexpr PerMinute slowest = 4.5;
    static constexpr PerMinute fastest = 9;

    /// `own` is how the patient breathes unasked.
    Pacer(Seconds start, std::optional<PerMinute> own);

    void follow(std::span<const BeatPressure> beats, Seconds now);

    PerMinute pace() const { return m_pace; }
    Seconds start() const { return m_start; }
    /// How full the lungs should be, and whether that is rising.
    std::pair<Fraction, bool> breathAt(Seconds now) const;

private:
    double breathsAt(Seconds time) const { return m_breaths + (time - m_since) * m_pace / 60; }
    MmHg swingIn(std::span<const BeatPressure> beats, MmHg level) const;

    Seconds m_start;
    PerMinute m_pace;
    PerMinute m_step = -1;
    /// When this pace began, and how many breaths had been taken by then.
    Seconds m_since;
    double m_breaths = 0;
    std::optional<MmHg> m_lastAnswer;
};

} // namespace sphygma::cuffless
