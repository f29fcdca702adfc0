#pragma once

#include "core/clinical/traits.h"
#include "core/signal/series.h"

// The values expected for a patient before any calibration: a built-in prior, shifted toward the reference records of
// similar patients.
namespace sphygma::cuffless {

/// The patient and the circumstances of a measurement. Any of it may be unknown.
struct SubjectContext {
    clinical::Demographics person;
    std::optional<double> hourOfDay;
    std::optional<int> dayOfYear;
    std::optional<clinical::Posture> posture;
};

/// The values obtained from one calibration. Unknown values are NaN.
struct CalibrationResult {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    double vagalTone = missing;
    Milliseconds interval = missing;
    Milliseconds arrival = missing;
    /// The pressure's response to velocity relative to the default, and the degree to which the readings determined it.
    double gain = 1;
    Fraction gainKnown = 0;
};

/// An earlier calibration of one of the clinic's patients, from which the priors of similar patients are derived.
struct ReferenceRecord {
    SubjectContext subject;
    CalibrationResult lesson;
    /// Identifies the patient, because only the most similar record of each patient is used.
    std::int64_t patient = 0;
};

/// The pressures, timing and vagal tone that are expected for a patient before calibration.
struct Prior {
    CalibrationResult usual;
    /// The SD of the systolic pressure among similar people.
    MmHg spread = 20;
    Centimetres path = 0;
    /// The transit time along `path` at the expected velocity.
    Milliseconds transit = 0;
    /// The number of patients whose records contributed.
    std::size_t references = 0;
};

/// Returns the similarity of two subjects, from 0 to 1.
Fraction computeSimilarity(const SubjectContext& a, const SubjectContext& b);

/// Computes the prior. Tone, RR interval and PAT are the records' weighted `percentile` or, if that is absent, their
/// weighted mean.
Prior computePrior(const SubjectContext& subject, std::span<const ReferenceRecord> references,
                   std::optional<double> percentile = 50);

} // namespace sphygma::cuffless
