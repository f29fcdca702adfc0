#pragma once

#include "core/cuffless/estimator.h"
#include "core/cuffless/observation.h"

// Method 4 on a recording.
namespace sphygma::cuffless {

/// A cuff reading, and the second of the recording at which it held.
struct Calibration {
    Seconds at = 0;
    MmHg systolic = 0;
    MmHg diastolic = 0;
};

/// Reads "50:120/80".
Result<Calibration> parseCalibration(std::string_view text);

struct BeatPressure {
    State state;
    Estimate estimate;
    Velocities velocities;

    MmHg pulsePressure() const { return estimate.systolic - estimate.diastolic; }
    MmHg centralSystolic() const { return estimate.diastolic + state.centralShare * pulsePressure(); }
};

/// The strongest wave of the systolic pressure between 2.4 and 30 a minute.
struct PressureRhythm {
    PerMinute rate = 0;
    MmHg amplitude = 0;
};

/// It takes an unbroken minute.
std::optional<PressureRhythm> rhythmOf(std::span<const BeatPressure> beats);

/// The medians. There must be a beat.
Estimate usualEstimateOf(std::span<const BeatPressure> beats);

/// Why there are none, or what they assume.
Warnings notesOnVelocities(const Observation& seen, const Subject& subject, const Prior& prior);

struct Course {
    Prior prior;
    std::vector<Anchor> anchors;
    Estimator estimator;
    /// Those with an estimate.
    std::vector<BeatPressure> beats;
    Warnings warnings;
};

struct Setting {
    Subject subject;
    std::vector<Reference> references;
    std::vector<Calibration> calibrations;
};

/// Refuses a calibration that cannot be true, or lies outside the recording or in a gap.
Result<Course> courseOf(const Observation& seen, const Setting& setting, const Options& options);

} // namespace sphygma::cuffless
