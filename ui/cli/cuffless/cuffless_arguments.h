#pragma once

#include "core/cuffless/course.h"
#include "ui/cli/beats/beats_report.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

/// What `reflection`, `cuffless` and `analyse` are told about the recording, the patient and the method.
struct CufflessArguments {
    BeatArguments beats;
    std::vector<cuffless::Calibration> calibrations;
    cuffless::Subject subject;
    cuffless::Options options;
    /// When the recording began. Empty for now, if there is a patient.
    std::string at;
    std::string patient;
    DatabaseOptions database;
};

/// The channels, the traits, the calibrations and the rule for q.
void addPulseOptions(CLI::App& command, CufflessArguments& arguments);
/// The methods and models, and a patient from the records.
void addCufflessOptions(CLI::App& command, CufflessArguments& arguments);

/// With `--patient`, their traits fill in what was not given, and the clinic's reference records are read. That needs
/// a `DrawingWithoutDisplay`.
Result<cuffless::Setting> settingOf(const CufflessArguments& arguments, Origin origin);

/// Adds the calibrations to the reference records of `--patient`.
Result<void> remember(const CufflessArguments& arguments, const cuffless::Course& course, Origin origin);

} // namespace sphygma::cli
