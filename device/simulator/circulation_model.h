#pragma once

#include "core/base/units.h"
#include "device/simulator/sleep_model.h"

#include <cstdint>
#include <deque>
#include <random>

namespace sphygma::simulator {

/// The physiological parameters of a simulated patient. The pressures are means over breaths and beats.
struct PatientParameters {
    MmHg systolic = 120;
    MmHg diastolic = 80;
    PerMinute pulse = 70;
    /// The SD of the random part of the RR interval, relative to its mean. It is about 0.2 in atrial fibrillation.
    Fraction rrVariability = 0.01;
    /// The height of the dicrotic wave, relative to the pulse.
    Fraction dicroticWave = 0.1;
    /// The baroreflex sensitivity: how much a beat's systolic pressure lengthens the RR interval that starts with it.
    double baroreflexMsPerMmHg = 6;
    /// The amplitude of the respiratory sinus arrhythmia, relative to the mean RR interval.
    Fraction sinusArrhythmia = 0.015;
    PerMinute respiratoryRate = 14;
    double spo2Percent = 97;
    /// Every nth beat is a premature ventricular beat. With 0 there are none.
    std::uint32_t ventricularEvery = 0;
    /// The length of a sinus arrest that occurs once a minute, first after half a minute. With 0 there is none.
    Seconds pause = 0;
};

/// A beat-by-beat model of the heart and arteries that produces arterial pressure, ECG, PPG, respiration and SpO2. The
/// pressure varies with respiration and with a slower Mayer wave.
class CirculationModel {
public:
    CirculationModel(const PatientParameters& patient, std::uint32_t seed);

    void advance(Seconds step);
    void setDrift(const PhysiologicalDrift& drift);
    /// Returns the patient's current parameters, including the drift.
    const PatientParameters& patient() const { return m_patient; }

    /// Returns the instantaneous pressure in the brachial artery.
    MmHg arterialPressure() const;
    double ecgMillivolts() const;
    /// Returns the finger PPG on the arm without the cuff; 1 is a typical amplitude. The pulse arrival time shortens as
    /// the pressure rises.
    double fingerPpg() const;
    /// Returns the PPG at a second site, which is `secondSiteDistance` further from the heart than the finger.
    double secondSitePpg() const;
    double spo2Percent() const;
    /// Returns the chest movement; 1 is the peak of a typical breath.
    double respiration() const { return respirationAt(m_time); }

    static constexpr Centimetres secondSiteDistance = 50;

private:
    /// The timing and amplitude of one simulated heartbeat.
    struct SimulatedBeat {
        /// The time of the R peak.
        Seconds time = 0;
        Seconds length = 0;
        /// The pulse arrival time, from the R peak to the foot of the finger pulse.
        Seconds arrival = 0;
        /// The factor that scales the contour's peak to this beat's fraction of the pulse pressure.
        double scale = 1;
        /// The pulse transit time from the finger to the second site.
        Seconds transit = 0;
        bool isVentricular = false;
    };

    void addBeat(Seconds time);
    void addArrhythmia(SimulatedBeat& beat);
    double respirationAt(Seconds time) const;
    MmHg pressureVariationAt(Seconds time) const;
    double contourAt(Seconds sinceOnset, Seconds length) const;
    template <typename DelayFunction>
    double currentPulseWave(DelayFunction getDelay) const;

    PatientParameters m_baseline;
    PatientParameters m_patient;
    double m_breathDepth = 1;
    Seconds m_breathLead = 0;
    Seconds m_ejectionTime = 0;
    std::mt19937 m_random;
    Seconds m_time;
    double m_mayerPhase;
    std::uint32_t m_beatCount = 0;
    Seconds m_nextPauseAt = m_time + 30;
    /// The beats that currently contribute to the signals, and the next one.
    std::deque<SimulatedBeat> m_beats;
};

} // namespace sphygma::simulator
