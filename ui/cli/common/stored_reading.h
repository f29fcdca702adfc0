#pragma once

#include "app/records/readings/readings.h"
#include "ui/cli/common/records_command.h"

// A reading in the records, as several commands take and show it.
namespace sphygma::cli {

struct CircumstanceOptions {
    std::optional<clinical::Arm> arm;
    std::optional<clinical::Posture> posture;
    std::optional<clinical::CuffSize> cuff;
    std::optional<std::string> note;
};

/// Gives the options that it has added.
std::vector<CLI::Option*> addCircumstanceOptions(CLI::App& command, CircumstanceOptions& options);
/// Changes only what was given.
records::Reading withCircumstances(records::Reading reading, const CircumstanceOptions& options);

Report reportOf(const records::Reading& reading, const records::Patient& patient,
                const records::Preferences& preferences);
Json jsonOf(const std::optional<clinical::Classification>& category);

/// The report has the reading's `id`, `category` and `alerts`.
Report reportSaved(const records::SavedReading& saved, const records::Patient& patient,
                   const records::Preferences& preferences);

void addBreaches(Report& report, std::span<const clinical::Breach> breaches);

} // namespace sphygma::cli
