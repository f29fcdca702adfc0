#pragma once

#include "core/base/units.h"
#include "device/simulator/sleeper.h"

#include <cstdint>
#include <deque>
#include <random>

namespace sphygma::simulator {

/// What a simulated patient is like. The pressures are means over breaths and beats.
struct Patient {
    MmHg systolic = 120;
    MmHg diastolic = 80;
    PerMinute pulse = 70;
    /// The SD of the random part of a beat's length, relative to the mean: about 0.2 in atrial fibrillation.
    Fraction beatScatter = 0.01;
    /// The height of the dicrotic wave, relative to the pulse.
    Fraction dicroticWave = 0.1;
    /// How much longer the interval that starts with a beat is, for that beat's systolic pressure.
    double baroreflexMsPerMmHg = 6;
    /// How much breathing changes the interval directly, relative to its mean.
    Fraction sinusArrhythmia = 0.015;
    PerMinute breathing = 14;
    double spo2Percent = 97;
};

/// A heart and its arteries, beat by beat. The pressure sways with the breath and with a slower Mayer wave.
class Body {
public:
    Body(const Patient& patient, std::uint32_t seed);

    void advance(Seconds step);
    void setDrift(const Drift& drift);
    /// With the drift.
    const Patient& patient() const { return m_patient; }

    /// In the brachial artery.
    MmHg arterial() const;
    double ecgMillivolts() const;
    /// On the other arm; 1 is a usual pulse. It comes sooner after the R peak when the pressure is higher.
    double fingerPulse() const;
    /// At a site that lies `secondSiteFurther` from the heart.
    double secondPulse() const;
    double spo2Percent() const;
    /// The chest's movement. 1 is the top of a usual breath.
    double breath() const { return breathAt(m_time); }

    static constexpr Centimetres secondSiteFurther = 50;

private:
    struct Beat {
        /// Of the R peak.
        Seconds time = 0;
        Seconds length = 0;
        /// From the R peak to the foot of the finger's pulse.
        Seconds arrival = 0;
        /// Brings the contour's peak to this beat's share of the pulse pressure.
        double scale = 1;
        /// From the finger to the second site.
        Seconds onward = 0;
    };

    void addBeat(Seconds time);
    double breathAt(Seconds time) const;
    MmHg swayAt(Seconds time) const;
    double contourAt(Seconds sinceOnset, Seconds length) const;
    template <typename DelayOf>
    double pulseNow(DelayOf delayOf) const;

    Patient m_awake;
    Patient m_patient;
    double m_breathDepth = 1;
    Seconds m_breathLead = 0;
    Seconds m_ejection = 0;
    std::mt19937 m_random;
    Seconds m_time;
    double m_mayerPhase;
    /// The beats that shape the signals now, and the one to come.
    std::deque<Beat> m_beats;
};

} // namespace sphygma::simulator
