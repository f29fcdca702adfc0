#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <expected>
#include <filesystem>

namespace sphygma {

enum class ErrorKind : std::uint8_t {
    File,
    Format,
    NoRate,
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
    Loose,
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
    TooLittleToLearn,
    NoReadings,
    Blocked,
    CheckFailed,
    NotDelivered,
};

/// Where the fault lies. The command line's exit codes follow from it.
enum class Blame : std::uint8_t { Input, Call, Signal };

struct Error {
    ErrorKind kind;
    /// What was wrong, where, and what to do about it.
    Message message;
};

template <typename T>
using Result = std::expected<T, Error>;

/// The name that scripts branch on.
std::string_view nameOf(ErrorKind kind);
Blame blameOf(ErrorKind kind);

std::unexpected<Error> fail(ErrorKind kind, Message message);
/// The same error, led by the name of the file that it concerns.
std::unexpected<Error> failIn(const std::filesystem::path& file, Error error);

/// Runs `work`, which returns a Result, and turns an exception from a library (no memory, mostly) into an error.
template <typename Work>
auto guarded(const Work& work) -> decltype(work())
{
    try {
        return work();
    } catch (const std::exception& fault) {
        return fail(ErrorKind::Internal, Message::tr("The work could not be finished: %1").arg(fault.what()));
    }
}

} // namespace sphygma
