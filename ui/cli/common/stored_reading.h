#pragma once

#include "app/records/readings/readings.h"
#include "ui/cli/common/records_command.h"

// Options and output for stored readings, shared by several commands.
namespace sphygma::cli {

/// The options that describe the conditions of a reading: arm, posture, cuff size and note.
struct ConditionOptions {
    std::optional<clinical::Arm> arm;
    std::optional<clinical::Posture> posture;
    std::optional<clinical::CuffSize> cuff;
    std::optional<std::string> note;
};

/// Returns the options that it added.
std::vector<CLI::Option*> addConditionOptions(CLI::App& command, ConditionOptions& options);
/// Changes only the fields whose options were given.
records::Reading withConditions(records::Reading reading, const ConditionOptions& options);

Report makeReadingReport(const records::Reading& reading, const records::Patient& patient,
                         const records::Preferences& preferences);
Json categoryToJson(const std::optional<clinical::Classification>& category);

/// The report's JSON has the keys id, category, news2, news2_risk and alerts.
Report makeSavedReadingReport(const records::SavedReading& saved, const records::Patient& patient,
                              const records::Preferences& preferences);

/// Adds the reasons for an alert, if it has any, and the advice on it.
void addAlert(Report& report, const records::Alert& alert);

} // namespace sphygma::cli
