#include "core/base/error.h"

#include "core/base/paths.h"

namespace sphygma {
namespace {

/// The stable name and the category of an ErrorKind.
struct ErrorKindTraits {
    std::string_view name;
    ErrorCategory category;
};

ErrorKindTraits errorKindTraits(ErrorKind kind)
{
    switch (kind) {
    case ErrorKind::File: return {"file", ErrorCategory::Input};
    case ErrorKind::Format: return {"format", ErrorCategory::Input};
    case ErrorKind::NoSamplingRate: return {"no-rate", ErrorCategory::Input};
    case ErrorKind::NoChannel: return {"no-channel", ErrorCategory::Input};
    case ErrorKind::Profile: return {"profile", ErrorCategory::Input};
    case ErrorKind::Device: return {"device", ErrorCategory::Input};
    case ErrorKind::Internal: return {"internal", ErrorCategory::Input};
    case ErrorKind::Cancelled: return {"cancelled", ErrorCategory::Input};
    case ErrorKind::Usage: return {"usage", ErrorCategory::Usage};
    case ErrorKind::FlatLine: return {"flat-line", ErrorCategory::Signal};
    case ErrorKind::Noise: return {"noise", ErrorCategory::Signal};
    case ErrorKind::NoRamp: return {"no-ramp", ErrorCategory::Signal};
    case ErrorKind::NoPulse: return {"no-pulse", ErrorCategory::Signal};
    case ErrorKind::TooFewPulses: return {"too-few-pulses", ErrorCategory::Signal};
    case ErrorKind::SystolicNotReached: return {"systolic-not-reached", ErrorCategory::Signal};
    case ErrorKind::DiastolicNotReached: return {"diastolic-not-reached", ErrorCategory::Signal};
    case ErrorKind::Movement: return {"movement", ErrorCategory::Signal};
    case ErrorKind::Implausible: return {"implausible", ErrorCategory::Signal};
    case ErrorKind::Aborted: return {"aborted", ErrorCategory::Signal};
    case ErrorKind::TooFewSubjects: return {"too-few-subjects", ErrorCategory::Signal};
    case ErrorKind::PressureLimit: return {"pressure-limit", ErrorCategory::Signal};
    case ErrorKind::TimeLimit: return {"time-limit", ErrorCategory::Signal};
    case ErrorKind::Leak: return {"leak", ErrorCategory::Signal};
    case ErrorKind::LooseCuff: return {"loose", ErrorCategory::Signal};
    case ErrorKind::PumpStuck: return {"pump-stuck", ErrorCategory::Signal};
    case ErrorKind::ValveStuck: return {"valve-stuck", ErrorCategory::Signal};
    case ErrorKind::SensorStuck: return {"sensor-stuck", ErrorCategory::Signal};
    case ErrorKind::NoisyLine: return {"noisy-line", ErrorCategory::Signal};
    case ErrorKind::Database: return {"database", ErrorCategory::Input};
    case ErrorKind::Damaged: return {"damaged", ErrorCategory::Input};
    case ErrorKind::NewerDatabase: return {"newer-database", ErrorCategory::Input};
    case ErrorKind::SignIn: return {"sign-in", ErrorCategory::Input};
    case ErrorKind::Forbidden: return {"forbidden", ErrorCategory::Input};
    case ErrorKind::NotFound: return {"not-found", ErrorCategory::Input};
    case ErrorKind::Conflict: return {"conflict", ErrorCategory::Input};
    case ErrorKind::NoBeats: return {"no-beats", ErrorCategory::Signal};
    case ErrorKind::TooFewAnchors: return {"too-few-anchors", ErrorCategory::Signal};
    case ErrorKind::Fibrillation: return {"fibrillation", ErrorCategory::Signal};
    case ErrorKind::TooLittleCalibrationData: return {"too-little-to-learn", ErrorCategory::Signal};
    case ErrorKind::NoReadings: return {"no-readings", ErrorCategory::Signal};
    case ErrorKind::Blocked: return {"blocked", ErrorCategory::Input};
    case ErrorKind::CheckFailed: return {"check-failed", ErrorCategory::Signal};
    case ErrorKind::NotDelivered: return {"not-delivered", ErrorCategory::Input};
    case ErrorKind::Invalid: return {"invalid", ErrorCategory::Usage};
    }
    return {"internal", ErrorCategory::Input};
}

} // namespace

std::string_view toString(ErrorKind kind)
{
    return errorKindTraits(kind).name;
}

ErrorCategory errorCategory(ErrorKind kind)
{
    return errorKindTraits(kind).category;
}

std::unexpected<Error> fail(ErrorKind kind, Message message)
{
    return std::unexpected(Error{kind, std::move(message)});
}

std::unexpected<Error> failInFile(const std::filesystem::path& file, Error error)
{
    //: %1 is a file name, and %2 is an error message about that file.
    return fail(error.kind, Message::tr("%1: %2").arg(pathToUtf8(file)).arg(std::move(error.message)));
}

} // namespace sphygma
