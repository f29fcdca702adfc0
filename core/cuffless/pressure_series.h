#pragma once

#include "core/cuffless/estimator.h"
#include "core/cuffless/recording_features.h"

// Cuffless beat-to-beat pressure estimation for a whole recording.
namespace sphygma::cuffless {

/// A cuff reading for calibration, with its time in seconds from the start of the recording.
struct CalibrationReading {
    Seconds at = 0;
    MmHg systolic = 0;
    MmHg diastolic = 0;
};

/// Parses a calibration of the form "50:120/80" (time in seconds, systolic and diastolic pressure).
Result<CalibrationReading> parseCalibration(std::string_view text);

/// The cuffless pressure estimate for one beat, with the features and pulse wave velocities behind it.
struct BeatPressure {
    BeatFeatures state;
    PressureEstimate estimate;
    Velocities velocities;

    MmHg pulsePressure() const { return estimate.systolic - estimate.diastolic; }
    MmHg centralSystolic() const { return estimate.diastolic + state.centralShare * pulsePressure(); }
};

/// The strongest oscillation of the systolic pressure between 2.4 and 30 cycles per minute.
struct PressureOscillation {
    PerMinute rate = 0;
    MmHg amplitude = 0;
};

/// Finds the oscillation as the highest peak of a Welch spectrum. It needs at least one minute of beats without a gap.
std::optional<PressureOscillation> findPressureOscillation(std::span<const BeatPressure> beats);

/// Returns the median of each component of the estimates. `beats` must not be empty.
PressureEstimate medianEstimate(std::span<const BeatPressure> beats);

/// Returns warnings that say why there are no pulse wave velocities, or what they assume.
Warnings makeVelocityWarnings(const RecordingFeatures& features, const SubjectContext& subject, const Prior& prior);

/// The beat-to-beat cuffless pressures of a recording, with the prior, calibrations and estimator that produced them.
struct PressureSeries {
    Prior prior;
    std::vector<CalibrationPoint> anchors;
    PressureEstimator estimator;
    /// Only the beats that have an estimate.
    std::vector<BeatPressure> beats;
    Warnings warnings;
};

/// What is known besides the signals: the patient, the clinic's reference records and the calibration readings.
struct EstimationContext {
    SubjectContext subject;
    std::vector<ReferenceRecord> references;
    std::vector<CalibrationReading> calibrations;
};

/// Estimates the pressure of every beat. Fails if a calibration is implausible, or lies outside the recording or in a
/// gap.
Result<PressureSeries> estimatePressures(const RecordingFeatures& features, const EstimationContext& context,
                                         const CufflessOptions& options);

} // namespace sphygma::cuffless
