#pragma once

#include "core/clinical/categories.h"

// The order and the timing of the readings in a guided procedure.
namespace sphygma::clinical {

enum class ProcedureKind : std::uint8_t { Single, OfficeSeries, BothArms, Standing, Interval };

constexpr auto namesOf(ProcedureKind /*tag*/)
{
    return std::array{"single", "office-series", "both-arms", "standing", "interval"};
}

/// The settings of a guided measurement procedure.
struct ProcedurePlan {
    ProcedureKind procedure = ProcedureKind::Single;
    Guideline scheme = Guideline::Esc2024;
    Arm arm = Arm::Left;
    Posture posture = Posture::Sitting;
    /// The time from the start of one reading to the start of the next, for `ProcedureKind::Interval`.
    Seconds interval = 300;
    /// The number of readings in an office series. If it is absent, the guideline decides.
    std::optional<int> seriesLength = std::nullopt;
    /// The rest before the first reading of an office series, and the pause between its readings.
    Seconds seriesRest = 300;
    Seconds seriesGap = 60;
};

inline constexpr int longestSeries = 6;

/// With an irregular pulse, an office series has this many readings under every guideline, and all are averaged.
inline constexpr int irregularSeriesLength = 3;

/// The event from which a step's waiting time is counted.
enum class WaitOrigin : std::uint8_t {
    /// For the first step, this is the start of the procedure.
    EndOfLastReading,
    StartOfLastReading,
    Cue,
};

/// The action that the operator must carry out and confirm before the wait begins.
enum class OperatorPrompt : std::uint8_t { None, ChangeArm, StandUp };

/// One reading of a guided procedure: how it is taken, and what precedes it.
struct ProcedureStep {
    Arm arm;
    Posture posture;
    OperatorPrompt cue = OperatorPrompt::None;
    WaitOrigin since = WaitOrigin::EndOfLastReading;
    Seconds wait = 0;
    /// The step's number, starting at 1.
    int number = 1;
    /// The planned number of steps. Absent if the procedure continues until it is stopped.
    std::optional<int> planned;
};

/// Returns the next step, or nothing when the procedure is complete. `done` holds the valid readings so far.
std::optional<ProcedureStep> nextStep(const ProcedurePlan& plan, std::span<const Vitals> done);

/// Returns the minimum number of readings in an office series.
int minSeriesLength(Guideline scheme);

} // namespace sphygma::clinical
