#pragma once

#include "ui/cli/common/arguments.h"

// Each adds one command, which reports to `output` when it has been called.
namespace sphygma::cli {

void addInfo(CLI::App& app, Output& output);
void addConvert(CLI::App& app, Output& output);
void addCuff(CLI::App& app, Output& output);
void addBeats(CLI::App& app, Output& output);
void addBaroreflex(CLI::App& app, Output& output);
void addReflection(CLI::App& app, Output& output);
void addCuffless(CLI::App& app, Output& output);
void addTrigger(CLI::App& app, Output& output);
void addAnalyse(CLI::App& app, Output& output);
void addFitCuff(CLI::App& app, Output& output);
void addValidate(CLI::App& app, Output& output);
void addDevices(CLI::App& app, Output& output);
void addMeasure(CLI::App& app, Output& output);
void addRecord(CLI::App& app, Output& output);
void addSimulate(CLI::App& app, Output& output);
void addDemo(CLI::App& app, Output& output);

void addPatient(CLI::App& app, Output& output);
void addReading(CLI::App& app, Output& output);
void addReadings(CLI::App& app, Output& output);
void addMedication(CLI::App& app, Output& output);
void addAlerts(CLI::App& app, Output& output);
void addReport(CLI::App& app, Output& output);
void addImport(CLI::App& app, Output& output);
void addExport(CLI::App& app, Output& output);
void addSend(CLI::App& app, Output& output);
void addGdt(CLI::App& app, Output& output);
void addStudy(CLI::App& app, Output& output);
void addNight(CLI::App& app, Output& output);
void addAmbulatory(CLI::App& app, Output& output);
void addService(CLI::App& app, Output& output);
void addSettings(CLI::App& app, Output& output);
void addAccount(CLI::App& app, Output& output);
void addDb(CLI::App& app, Output& output);

} // namespace sphygma::cli
