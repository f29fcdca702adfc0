#pragma once

#include "core/formats/frame_layout.h"

// Fits a recording's numbers into the eight-character fields of an EDF header.
namespace sphygma::formats {

/// A signal's physical range: the values that the 16-bit digital minimum and maximum represent. The minimum lies below
/// all samples and is used to fill gaps.
struct EdfRange {
    std::string minimum;
    std::string maximum;
    double low = 0;
    double step = 1;
};

EdfRange computeEdfRange(const Channel& channel);

/// Describes how a recording is divided into EDF data records.
struct EdfRecordLayout {
    FrameLayout frames;
    std::string durationField;
    /// The record duration as rounded in `durationField`.
    Seconds duration = 1;
};

/// Merges frames into data records. In order of priority, it prefers a duration that the header field holds exactly,
/// one that needs no padding, and one close to a second.
EdfRecordLayout chooseEdfRecordLayout(const FrameLayout& frames);

} // namespace sphygma::formats
