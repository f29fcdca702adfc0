#include "core/base/error.h"

#include "core/base/paths.h"

namespace sphygma {
namespace {

struct KindTraits {
    std::string_view name;
    Blame blame;
};

KindTraits traitsOf(ErrorKind kind)
{
    switch (kind) {
    case ErrorKind::File: return {"file", Blame::Input};
    case ErrorKind::Format: return {"format", Blame::Input};
    case ErrorKind::NoRate: return {"no-rate", Blame::Input};
    case ErrorKind::NoChannel: return {"no-channel", Blame::Input};
    case ErrorKind::Profile: return {"profile", Blame::Input};
    case ErrorKind::Device: return {"device", Blame::Input};
    case ErrorKind::Internal: return {"internal", Blame::Input};
    case ErrorKind::Cancelled: return {"cancelled", Blame::Input};
    case ErrorKind::Usage: return {"usage", Blame::Call};
    case ErrorKind::FlatLine: return {"flat-line", Blame::Signal};
    case ErrorKind::Noise: return {"noise", Blame::Signal};
    case ErrorKind::NoRamp: return {"no-ramp", Blame::Signal};
    case ErrorKind::NoPulse: return {"no-pulse", Blame::Signal};
    case ErrorKind::TooFewPulses: return {"too-few-pulses", Blame::Signal};
    case ErrorKind::SystolicNotReached: return {"systolic-not-reached", Blame::Signal};
    case ErrorKind::DiastolicNotReached: return {"diastolic-not-reached", Blame::Signal};
    case ErrorKind::Movement: return {"movement", Blame::Signal};
    case ErrorKind::Implausible: return {"implausible", Blame::Signal};
    case ErrorKind::Aborted: return {"aborted", Blame::Signal};
    case ErrorKind::TooFewSubjects: return {"too-few-subjects", Blame::Signal};
    case ErrorKind::PressureLimit: return {"pressure-limit", Blame::Signal};
    case ErrorKind::TimeLimit: return {"time-limit", Blame::Signal};
    case ErrorKind::Leak: return {"leak", Blame::Signal};
    case ErrorKind::Loose: return {"loose", Blame::Signal};
    case ErrorKind::PumpStuck: return {"pump-stuck", Blame::Signal};
    case ErrorKind::ValveStuck: return {"valve-stuck", Blame::Signal};
    case ErrorKind::SensorStuck: return {"sensor-stuck", Blame::Signal};
    case ErrorKind::NoisyLine: return {"noisy-line", Blame::Signal};
    case ErrorKind::Database: return {"database", Blame::Input};
    case ErrorKind::Damaged: return {"damaged", Blame::Input};
    case ErrorKind::NewerDatabase: return {"newer-database", Blame::Input};
    case ErrorKind::SignIn: return {"sign-in", Blame::Input};
    case ErrorKind::Forbidden: return {"forbidden", Blame::Input};
    case ErrorKind::NotFound: return {"not-found", Blame::Input};
    case ErrorKind::Conflict: return {"conflict", Blame::Input};
    case ErrorKind::NoBeats: return {"no-beats", Blame::Signal};
    case ErrorKind::TooFewAnchors: return {"too-few-anchors", Blame::Signal};
    case ErrorKind::Fibrillation: return {"fibrillation", Blame::Signal};
    case ErrorKind::TooLittleToLearn: return {"too-little-to-learn", Blame::Signal};
    case ErrorKind::NoReadings: return {"no-readings", Blame::Signal};
    case ErrorKind::Blocked: return {"blocked", Blame::Input};
    case ErrorKind::CheckFailed: return {"check-failed", Blame::Signal};
    case ErrorKind::NotDelivered: return {"not-delivered", Blame::Input};
    case ErrorKind::Invalid: return {"invalid", Blame::Call};
    }
    return {"internal", Blame::Input};
}

} // namespace

std::string_view nameOf(ErrorKind kind)
{
    return traitsOf(kind).name;
}

Blame blameOf(ErrorKind kind)
{
    return traitsOf(kind).blame;
}

std::unexpected<Error> fail(ErrorKind kind, Message message)
{
    return std::unexpected(Error{kind, std::move(message)});
}

std::unexpected<Error> failIn(const std::filesystem::path& file, Error error)
{
    return fail(error.kind, Message::tr("%1: %2").arg(pathToUtf8(file)).arg(std::move(error.message)));
}

} // namespace sphygma
