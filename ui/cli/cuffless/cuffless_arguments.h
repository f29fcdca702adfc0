#pragma once

#include "core/cuffless/pressure_series.h"
#include "ui/cli/beats/beats_report.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

/// The options of the reflection, cuffless and analyse commands, which describe the recording, the patient and the
/// method.
struct CufflessArguments {
    BeatArguments beats;
    std::vector<cuffless::CalibrationReading> calibrations;
    cuffless::SubjectContext subject;
    cuffless::CufflessOptions options;
    /// The start of the recording. If it is empty and a patient is given, the current time is used.
    std::string at;
    std::string patient;
    DatabaseOptions database;
};

/// Adds the options for the channels, the patient's traits, the calibrations and the pulse wave reflection method.
void addPulseOptions(CLI::App& command, CufflessArguments& arguments);
/// Adds the options for the methods and models, and for a patient from the database.
void addCufflessOptions(CLI::App& command, CufflessArguments& arguments);

/// With --patient, the stored traits fill in those that were not given, and the clinic's reference records are loaded.
/// That requires a `OffscreenApplication`.
Result<cuffless::EstimationContext> loadCufflessSetting(const CufflessArguments& arguments, Origin origin);

/// Saves the calibrations as reference records of the patient given with --patient.
Result<void> saveReferenceRecords(const CufflessArguments& arguments, const cuffless::PressureSeries& series,
                                  Origin origin);

} // namespace sphygma::cli
