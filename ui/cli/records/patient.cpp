#include "app/records/administration/patient_data.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/corrections.h"
#include "app/workflows/administration/administration.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/traits.h"
#include "ui/cli/records/care_plan_options.h"
#include "ui/cli/records/patient_import.h"
#include "ui/presentation/text/care_plan_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct PatientOptions {
    std::string id;
    std::optional<std::string> newId;
    std::optional<std::string> family;
    std::optional<std::string> given;
    std::optional<std::string> born;
    std::optional<records::Sex> sex;
    std::optional<std::string> arm;
    clinical::PatientTraits traits;
    CarePlanOptions care;
    std::vector<std::string> words;
    std::string into;
    std::string reason;
    std::string out;
    std::string confirm;
};

using PatientCommand = RecordsCommand<PatientOptions>;

Report makePatientListReport(std::span<const records::Patient> patients)
{
    Report report{patients.empty() ? "No patient was found.\n" : "", {{"patients", Json::array()}}, {}};
    for (const records::Patient& patient : patients) {
        const std::string born = patient.dateOfBirth.toString(Qt::ISODate).toStdString();
        report.text += fmt::format("{:<12} {}  {}\n", patient.patientId.toStdString(), born,
                                   ui::RecordFormatter::formatPatientName(patient).toStdString());
        report.json["patients"].push_back({{"id", toJsonOrNull(patient.patientId)},
                                           {"family", toJsonOrNull(patient.familyName)},
                                           {"given", toJsonOrNull(patient.givenName)},
                                           {"born", born},
                                           {"sex", toJsonOrNull(patient.sex)},
                                           {"arm_cm", rounded(patient.armCircumference, 1)},
                                           {"traits", traitsToJson(patient.traits)}});
        report.json["patients"].back().update(carePlanToJson(patient.care));
    }
    return report;
}

/// Reports on a patient who was just added or edited. The patient's keys are also at the top level.
Report makeSavedPatientReport(records::Records& records, const records::Patient& patient)
{
    Report report = makePatientListReport(std::array{patient});
    report.json.update(Json(report.json["patients"][0]));
    if (const QStringList flags = ui::CarePlanFormatter::listFlags(patient, records.now().date()); !flags.isEmpty())
        report.text += ui::Formatter::joinItems(flags).toStdString() + "\n";
    return report;
}

records::Patient withDetails(records::Patient patient, const PatientOptions& options)
{
    if (options.newId) patient.patientId = toQString(*options.newId);
    if (options.family) patient.familyName = toQString(*options.family);
    if (options.given) patient.givenName = toQString(*options.given);
    if (options.born) patient.dateOfBirth = unwrap(records::parseDay(toQString(*options.born)));
    if (options.sex) patient.sex = options.sex;
    if (options.arm) patient.armCircumference = parseNumberArgument(*options.arm, "--arm-cm");
    patient.traits = mergeTraits(patient.traits, options.traits);
    patient.care = withOptions(patient.care, options.care);
    return patient;
}

void addPatientId(PatientCommand& command)
{
    command.add("--id,--patient", "ID", &PatientOptions::id, "The patient ID")->required();
}

void addDetailOptions(PatientCommand& command, bool required)
{
    addPatientId(command);
    command.add("--family", "NAME", &PatientOptions::family, "The family name")->required(required);
    command.add("--given", "NAME", &PatientOptions::given, "The given names");
    command.add("--born", "DATE", &PatientOptions::born, "The date of birth, such as 1958-02-01")->required(required);
    addChoiceOption(command.app(), "--sex", command.options().sex, "");
    command.add("--arm-cm", "CM", &PatientOptions::arm, "The mid-arm circumference, used to recommend a cuff size");
    addTraitOptions(command.app(), command.options().traits);
    addCarePlanOptions(command.app(), command.options().care);
}

void addPatientAdd(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "add", "Add a patient",
                           "  sphygma-cli patient add --id 007 --family Demo --given Ada --born 1958-02-01 --sex f");
    addDetailOptions(command, true);
    command.run([](records::Records& records, const PatientOptions& options) {
        records::Patient patient = withDetails({}, options);
        patient.patientId = toQString(options.id);
        const std::vector<records::Patient> alike = unwrap(findLikelyDuplicates(records, patient));
        Report report = makeSavedPatientReport(records, unwrap(addPatient(records, patient)));
        std::ranges::transform(alike, std::back_inserter(report.warnings), records::describeLikelyDuplicate);
        return report;
    });
}

void addPatientList(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "list",
                           "Find patients by the start of any word of the name or ID, or by date of birth",
                           "  sphygma-cli patient list\n  sphygma-cli patient list mul an");
    command.add("text", "TEXT", &PatientOptions::words, "The search text. Case and accents are ignored");
    command.run([](records::Records& records, const PatientOptions& options) {
        return withNewDatabaseWarning(
            makePatientListReport(unwrap(findPatients(records, toQString(joined(options.words, " ")))).patients),
            records);
    });
}

void addPatientEdit(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "edit", "Change a patient's details; the previous ones are kept",
                           "  sphygma-cli patient edit --id 007 --family Lovelace --reason married");
    addDetailOptions(command, false);
    command.add("--new-id", "ID", &PatientOptions::newId, "The new patient ID");
    command.add("--reason", "TEXT", &PatientOptions::reason, "The reason for the change");
    command.run([](records::Records& records, const PatientOptions& options) {
        const records::Patient loaded = requirePatient(records, options.id);
        const records::Patient patient = withDetails(loaded, options);
        unwrap(editPatient(records, loaded, patient, toQString(options.reason)));
        return makeSavedPatientReport(records, unwrap(findPatientById(records, patient.patientId)));
    });
}

void addPatientMerge(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "merge", "Merge a duplicate record into another patient",
                           "  sphygma-cli patient merge --id 012 --into 007 --reason \"entered twice\"");
    addPatientId(command);
    command.add("--into", "ID", &PatientOptions::into, "The ID of the patient to keep")->required();
    command.add("--reason", "TEXT", &PatientOptions::reason, "The reason for the merge")->required();
    command.run([](records::Records& records, const PatientOptions& options) {
        const records::Patient survivor = requirePatient(records, options.into);
        unwrap(
            mergePatients(records, requirePatient(records, options.id).key, survivor.key, toQString(options.reason)));
        return makeSuccessReport("Merged into " + ui::RecordFormatter::formatPatientIdentity(survivor).toStdString() +
                                 ".");
    });
}

void addPatientExport(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "export", "Write all data about a patient to one JSON file",
                           "  sphygma-cli patient export --id 007 --out 007.json");
    addPatientId(command);
    command.add("--out", "FILE", &PatientOptions::out, "The file to write")->required();
    command.run([](records::Records& records, const PatientOptions& options) {
        unwrap(exportPatient(records, requirePatient(records, options.id).key, pathFromUtf8(options.out)));
        return makeSuccessReport("Exported to " + options.out + ".");
    });
}

void addPatientErase(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "erase", "Permanently delete a patient and all their readings",
                           "  sphygma-cli patient erase --id 007 --confirm 007");
    addPatientId(command);
    command.add("--confirm", "ID", &PatientOptions::confirm, "The patient ID again, as confirmation")->required();
    command.run([](records::Records& records, const PatientOptions& options) {
        const records::Patient patient = requirePatient(records, options.id);
        if (toQString(options.confirm).compare(patient.patientId, Qt::CaseInsensitive) != 0)
            records::throwError(ErrorKind::Usage,
                                Message::tr("This would erase %1. To confirm, repeat the patient ID after --confirm.")
                                    .arg(ui::RecordFormatter::formatPatientIdentity(patient).toStdString()));
        Report report = makeSuccessReport("Erased. Earlier backups and reports still contain the patient's data.");
        report.warnings = unwrap(workflows::erasePatientEverywhere(records, patient.key));
        return report;
    });
}

} // namespace

void addPatientCommand(CLI::App& app, Output& output)
{
    CLI::App& group = addCommandGroup(app, "patient", "Add, import, find, edit, merge, export or erase patients");
    for (const auto add : {addPatientAdd, addPatientImport, addPatientList, addPatientEdit, addPatientMerge,
                           addPatientExport, addPatientErase})
        add(group, output);
}

} // namespace sphygma::cli
