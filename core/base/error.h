#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <expected>
#include <filesystem>

namespace sphygma {

/// The cause of a failure. Each kind has a stable name for scripts (`toString`) and a category (`errorCategory`).
enum class ErrorKind : std::uint8_t {
    File,
    Format,
    NoSamplingRate,
    NoChannel,
    Profile,
    Device,
    Internal,
    Cancelled,
    Usage,
    FlatLine,
    Noise,
    NoRamp,
    NoPulse,
    TooFewPulses,
    SystolicNotReached,
    DiastolicNotReached,
    Movement,
    Implausible,
    Aborted,
    TooFewSubjects,
    PressureLimit,
    TimeLimit,
    Leak,
    LooseCuff,
    PumpStuck,
    ValveStuck,
    SensorStuck,
    NoisyLine,
    Database,
    Damaged,
    NewerDatabase,
    SignIn,
    Forbidden,
    NotFound,
    Conflict,
    Invalid,

    NoBeats,
    TooFewAnchors,
    Fibrillation,
    TooLittleCalibrationData,
    NoReadings,
    Blocked,
    CheckFailed,
    NotDelivered,
    NoRate [[deprecated("Use NoSamplingRate.")]] = NoSamplingRate,
    Loose [[deprecated("Use LooseCuff.")]] = LooseCuff,
    TooLittleToLearn [[deprecated("Use TooLittleCalibrationData.")]] = TooLittleCalibrationData,
};

/// Whether a failure is due to the input or environment, to wrong usage, or to the measured signal. The category
/// determines the exit code of the command line.
enum class ErrorCategory : std::uint8_t {
    Input,
    Usage,
    Signal,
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
