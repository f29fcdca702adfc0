#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <optional>

namespace sphygma::formats {

/// The size of the header's fixed part, and also of the part that describes each signal.
inline constexpr std::size_t edfHeaderBlockBytes = 256;

/// One signal as the EDF header describes it.
struct EdfSignal {
    std::string label;
    std::string unit;
    std::size_t samplesPerRecord = 0;
    /// The byte offset of the signal's first sample from the start of a data record.
    std::size_t offset = 0;
    /// A sample's physical value is `physicalMinimum` + (digital value - `digitalMinimum`) * `step`.
    double physicalMinimum = 0;
    double digitalMinimum = 0;
    double step = 1;
    /// The reason why the signal's samples cannot be used, if there is one.
    std::optional<Message> fault;

    bool isAnnotationSignal() const { return label == "EDF Annotations" || label == "BDF Annotations"; }

    // These are the names that the first release used.
    [[deprecated("Use isAnnotationSignal.")]] bool holdsAnnotations() const { return isAnnotationSignal(); }
};

/// The parsed header of an EDF, EDF+ or BDF file.
struct EdfHeader {
    /// This is 2 in EDF and 3 in BDF.
    std::size_t bytesPerSample = 2;
    bool discontinuous = false;
    /// Whether Sphygma wrote the file.
    bool bySphygma = false;
    /// The number of data records. It is empty if the recorder stopped before it wrote the count.
    std::optional<std::size_t> records;
    Seconds recordDuration = 1;
    std::size_t recordBytes = 0;
    std::vector<EdfSignal> signals;

    std::size_t sizeInBytes() const { return edfHeaderBlockBytes * (signals.size() + 1); }

    // These are the names that the first release used.
    [[deprecated("Use sizeInBytes.")]] std::size_t bytes() const { return sizeInBytes(); }
};

/// Checks whether `bytes` start with the fixed part of an EDF or BDF header.
bool looksLikeEdf(std::string_view bytes);

/// Parses the header, given the whole file. Fails only if the samples cannot be located; fields that are not needed are
/// not validated.
Result<EdfHeader> parseEdfHeader(std::string_view bytes);
/// Parses the header, given only the start of a file whose total size is `fileBytes`.
Result<EdfHeader> parseEdfHeader(std::string_view bytes, std::size_t fileBytes);

} // namespace sphygma::formats
