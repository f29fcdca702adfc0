#pragma once

#include "ui/cli/common/arguments.h"

// Each function registers one command, which reports to `output` when it runs.
namespace sphygma::cli {

void addInfoCommand(CLI::App& app, Output& output);
void addConvertCommand(CLI::App& app, Output& output);
void addCuffCommand(CLI::App& app, Output& output);
void addBeatsCommand(CLI::App& app, Output& output);
void addBaroreflexCommand(CLI::App& app, Output& output);
void addHrvCommand(CLI::App& app, Output& output);
void addReflectionCommand(CLI::App& app, Output& output);
void addCufflessCommand(CLI::App& app, Output& output);
void addTriggerCommand(CLI::App& app, Output& output);
void addAnalyseCommand(CLI::App& app, Output& output);
void addFitCuffCommand(CLI::App& app, Output& output);
void addValidateCommand(CLI::App& app, Output& output);
void addDevicesCommand(CLI::App& app, Output& output);
void addMeasureCommand(CLI::App& app, Output& output);
void addRecordCommand(CLI::App& app, Output& output);
void addSimulateCommand(CLI::App& app, Output& output);
void addDemoCommand(CLI::App& app, Output& output);

void addPatientCommand(CLI::App& app, Output& output);
void addReadingCommand(CLI::App& app, Output& output);
void addReadingsCommand(CLI::App& app, Output& output);
void addMedicationCommand(CLI::App& app, Output& output);
void addWorklistCommand(CLI::App& app, Output& output);
void addAlertsCommand(CLI::App& app, Output& output);
void addReportCommand(CLI::App& app, Output& output);
void addImportCommand(CLI::App& app, Output& output);
void addExportCommand(CLI::App& app, Output& output);
void addSendCommand(CLI::App& app, Output& output);
void addGdtCommand(CLI::App& app, Output& output);
void addStudyCommand(CLI::App& app, Output& output);
void addNightCommand(CLI::App& app, Output& output);
void addAmbulatoryCommand(CLI::App& app, Output& output);
void addServiceCommand(CLI::App& app, Output& output);
void addSettingsCommand(CLI::App& app, Output& output);
void addAccountCommand(CLI::App& app, Output& output);
void addDbCommand(CLI::App& app, Output& output);

} // namespace sphygma::cli
