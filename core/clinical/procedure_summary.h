#pragma once

#include "core/clinical/procedures.h"

#include <variant>

// The results that are derived from all readings of a guided procedure.
namespace sphygma::clinical {

/// One reading of a procedure, with the arm and posture in which it was taken.
struct ProcedureReading {
    Vitals vitals;
    std::optional<Arm> arm;
    std::optional<Posture> posture;
    bool irregular = false;
};

/// The result of an office series: the average of its readings according to the guideline.
struct SeriesAverage {
    Vitals average;
    /// The number of readings in the average, counted back from the last.
    int averaged;
    int taken;
    /// Whether the series has as many readings as the guideline requires.
    bool complete;
};

/// The inter-arm difference in systolic pressure.
struct ArmDifference {
    MmHg systolic;
    /// The arm to use from now on, if the arms differ by more than 10 mmHg.
    std::optional<Arm> higher;
};

/// The outcome of an orthostatic test.
enum class OrthostaticVerdict : std::uint8_t {
    Normal = 0,
    Hypotension = 1,
    /// A systolic fall of 20 to 29 mmHg with supine hypertension, in which some guidelines require a fall of 30 mmHg.
    FallFromSupineHypertension = 2,
    Tachycardia = 3,
    FallFromHigh [[deprecated("Use FallFromSupineHypertension.")]] = FallFromSupineHypertension,
};

/// The result of an orthostatic test: the changes of pressure and pulse rate from supine to standing.
struct OrthostaticResponse {
    OrthostaticVerdict verdict;
    /// The largest changes from the supine reading. A fall is negative.
    MmHg systolicChange;
    MmHg diastolicChange;
    std::optional<PerMinute> pulseChange;
    MmHg lowestSystolic;
    /// Whether both standing readings were taken. Without them, nothing can be ruled out.
    bool complete;
};

using ProcedureSummary = std::variant<SeriesAverage, ArmDifference, OrthostaticResponse>;

/// `readings` must be in time order. Returns nothing if there are too few, or if the procedure has no combined result.
std::optional<ProcedureSummary> evaluateProcedure(ProcedureKind procedure, std::span<const ProcedureReading> readings,
                                                  Guideline scheme, int ageInYears);

} // namespace sphygma::clinical
