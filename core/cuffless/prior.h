#pragma once

#include "core/clinical/traits.h"
#include "core/signal/series.h"

// What is expected of a patient before any calibration: the shipped prior, moved toward the records that resemble them.
namespace sphygma::cuffless {

/// Who is measured, and when. Any of it may be unknown.
struct Subject {
    clinical::Person person;
    std::optional<double> hourOfDay;
    std::optional<int> dayOfYear;
    std::optional<clinical::Posture> posture;
};

/// What a calibration has taught. What is not known is NaN.
struct Lesson {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    double vagalTone = missing;
    Milliseconds interval = missing;
    Milliseconds arrival = missing;
    /// The pressure's answer to the velocity, over the shipped one; and how far the readings decided that.
    double gain = 1;
    Fraction gainKnown = 0;
};

struct Reference {
    Subject subject;
    Lesson lesson;
    /// Only the most similar record of each patient counts.
    std::int64_t patient = 0;
};

struct Prior {
    Lesson usual;
    /// One SD of the systolic pressure among such people.
    MmHg spread = 20;
    Centimetres path = 0;
    /// Along that path, at the usual velocity.
    Milliseconds transit = 0;
    /// How many patients' records went in.
    std::size_t references = 0;
};

/// From 0 to 1.
Fraction likenessOf(const Subject& a, const Subject& b);

/// Tone, interval and arrival time are the records' `percentile`, or with none their mean.
Prior priorFor(const Subject& subject, std::span<const Reference> references, std::optional<double> percentile = 50);

} // namespace sphygma::cuffless
