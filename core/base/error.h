#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <expected>
#include <filesystem>

namespace sphygma {

/// The cause of a failure. Each kind has a stable name for scripts (`toString`) and a category (`errorCategory`).
enum class ErrorKind : std::uint8_t {
    File = 0,
    Format = 1,
    NoSamplingRate = 2,
    NoChannel = 3,
    Profile = 4,
    Device = 5,
    Internal = 6,
    Cancelled = 7,
    Usage = 8,
    FlatLine = 9,
    Noise = 10,
    NoRamp = 11,
    NoPulse = 12,
    TooFewPulses = 13,
    SystolicNotReached = 14,
    DiastolicNotReached = 15,
    Movement = 16,
    Implausible = 17,
    Aborted = 18,
    TooFewSubjects = 19,
    PressureLimit = 20,
    TimeLimit = 21,
    Leak = 22,
    LooseCuff = 23,
    PumpStuck = 24,
    ValveStuck = 25,
    SensorStuck = 26,
    NoisyLine = 27,
    Database = 28,
    Damaged = 29,
    NewerDatabase = 30,
    SignIn = 31,
    Forbidden = 32,
    NotFound = 33,
    Conflict = 34,
    Invalid = 35,

    NoBeats = 36,
    TooFewAnchors = 37,
    Fibrillation = 38,
    TooLittleCalibrationData = 39,
    NoReadings = 40,
    Blocked = 41,
    CheckFailed = 42,
    NotDelivered = 43,
    NoRate [[deprecated("Use NoSamplingRate.")]] = NoSamplingRate,
    Loose [[deprecated("Use LooseCuff.")]] = LooseCuff,
    TooLittleToLearn [[deprecated("Use TooLittleCalibrationData.")]] = TooLittleCalibrationData,
};

/// Whether a failure is due to the input or environment, to wrong usage, or to the measured signal. The category
/// determines the exit code of the command line.
enum class ErrorCategory : std::uint8_t {
    Input = 0,
    Usage = 1,
    Signal = 2,
    Call [[deprecated("Use Usage.")]] = Usage,
};

/// A failure, with a cause for programs and a translatable message for the user.
struct Error {
    ErrorKind kind;
    /// Says what was wrong, where, and what to do about it.
    Message message;
};

template <typename T>
using Result = std::expected<T, Error>;

/// Returns the stable name by which scripts identify the kind of error.
std::string_view toString(ErrorKind kind);
ErrorCategory errorCategory(ErrorKind kind);

std::unexpected<Error> fail(ErrorKind kind, Message message);
/// Returns `error` with the name of the affected file prefixed to its message.
std::unexpected<Error> failInFile(const std::filesystem::path& file, Error error);

/// Runs `work`, which returns a Result, and converts an exception from a library (usually std::bad_alloc) into an
/// error.
template <typename Work>
auto catchAsError(const Work& work) -> decltype(work())
{
    try {
        return work();
    } catch (const std::exception& fault) {
        return fail(ErrorKind::Internal, Message::tr("The operation could not be completed: %1").arg(fault.what()));
    }
}

} // namespace sphygma
