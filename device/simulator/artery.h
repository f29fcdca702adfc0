#pragma once

#include "core/base/units.h"

#include <cstdint>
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
};

/// The pressure in the brachial artery, beat by beat, swaying with the breath.
class Artery {
public:
    Artery(const Patient& patient, std::uint32_t seed);

    /// Moves time on, and gives the pressure then.
    MmHg advance(Seconds step);

private:
    void beginBeat();
    double contourAt(Seconds sinceOnset) const;

    Patient m_patient;
    std::mt19937 m_random;
    Seconds m_time = 0;
    Seconds m_onset = 0;
    Seconds m_beatLength = 0;
    double m_beatScale = 1;
};

} // namespace sphygma::simulator
