#pragma once

#include "core/clinical/categories.h"

// The order and the timing of the readings in a guided procedure.
namespace sphygma::clinical {

enum class Procedure : std::uint8_t { Single, OfficeSeries, BothArms, Standing, Interval };

constexpr auto namesOf(Procedure /*tag*/)
{
    return std::array{"single", "office-series", "both-arms", "standing", "interval"};
}

struct ProcedurePlan {
    Procedure procedure = Procedure::Single;
    Scheme scheme = Scheme::Esc2024;
    Arm arm = Arm::Left;
    Posture posture = Posture::Sitting;
    /// From the start of one reading to the start of the next, in `Procedure::Interval`.
    Seconds interval = 300;
};

/// What a step's wait counts from.
enum class Since : std::uint8_t {
    /// Or the procedure's start, for the first step.
    EndOfLastReading,
    StartOfLastReading,
    Cue,
};

/// What the nurse must do, and confirm, before the wait begins.
enum class Cue : std::uint8_t { None, ChangeArm, StandUp };

struct Step {
    Arm arm;
    Posture posture;
    Cue cue = Cue::None;
    Since since = Since::EndOfLastReading;
    Seconds wait = 0;
    /// Counts from 1.
    int number = 1;
    /// None if it goes on until it is ended.
    std::optional<int> planned;
};

/// `done` are the readings so far that can be trusted. None when the procedure is complete.
std::optional<Step> nextStep(const ProcedurePlan& plan, std::span<const Vitals> done);

/// How many readings an office series has at least.
int seriesLengthOf(Scheme scheme);

} // namespace sphygma::clinical
