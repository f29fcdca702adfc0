#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <optional>

namespace sphygma::formats {

/// Of the header's fixed part, and of its part for each signal.
inline constexpr std::size_t edfHeaderPartBytes = 256;

struct EdfSignal {
    std::string label;
    std::string unit;
    std::size_t samplesPerRecord = 0;
    /// Of its first sample, in bytes from the record's start.
    std::size_t offset = 0;
    /// A sample is `physicalMinimum` + (stored value - `digitalMinimum`) * `step`.
    double physicalMinimum = 0;
    double digitalMinimum = 0;
    double step = 1;
    /// Why its samples cannot be used.
    std::optional<Message> fault;

    bool holdsAnnotations() const { return label == "EDF Annotations" || label == "BDF Annotations"; }
};

struct EdfHeader {
    /// 3 in BDF.
    std::size_t bytesPerSample = 2;
    bool discontinuous = false;
    bool bySphygma = false;
    /// None if the recorder never came to write it.
    std::optional<std::size_t> records;
    Seconds recordDuration = 1;
    std::size_t recordBytes = 0;
    std::vector<EdfSignal> signals;

    std::size_t bytes() const { return edfHeaderPartBytes * (signals.size() + 1); }
};

/// Judges by the header's fixed part.
bool looksLikeEdf(std::string_view bytes);

/// Takes the whole file. Fails only where the samples cannot be found; fields that are not needed may hold anything.
Result<EdfHeader> parseEdfHeader(std::string_view bytes);
/// The same from the start of a file of `fileBytes`.
Result<EdfHeader> parseEdfHeader(std::string_view bytes, std::size_t fileBytes);

} // namespace sphygma::formats
