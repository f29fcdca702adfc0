#pragma once

#include "core/formats/frames.h"

// Fits a recording's numbers into the eight characters that an EDF header has for each.
namespace sphygma::formats {

/// What the lowest and the highest value of 16 bits stand for. The lowest lies below all samples, and fills gaps.
struct EdfRange {
    std::string minimum;
    std::string maximum;
    double low = 0;
    double step = 1;
};

EdfRange edfRangeOf(const Channel& channel);

struct EdfRecords {
    Frames frames;
    std::string durationField;
    /// As the field has it.
    Seconds duration = 1;
};

/// Merges frames into records: if it can, of a duration that the field holds exactly, that needs no padding, and that
/// is near a second, in this order.
EdfRecords edfRecordsOf(const Frames& frames);

} // namespace sphygma::formats
