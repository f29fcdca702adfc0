#include "app/records/administration/whole_patient.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/corrections.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/traits.h"
#include "ui/presentation/text/record_wording.h"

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
    clinical::Traits traits;
    std::vector<std::string> words;
    std::string into;
    std::string reason;
    std::string out;
    std::string confirm;
};

using PatientCommand = RecordsCommand<PatientOptions>;

Report listOf(std::span<const records::Patient> patients)
{
    Report report{patients.empty() ? "No patient was found.\n" : "", {{"patients", Json::array()}}, {}};
    for (const records::Patient& patient : patients) {
        const std::string born = patient.born.toString(Qt::ISODate).toStdString();
        report.text += fmt::format("{:<12} {}  {}\n", patient.number.toStdString(), born,
                                   ui::RecordWording::nameOf(patient).toStdString());
        report.json["patients"].push_back({{"id", jsonOf(patient.number)},
                                           {"family", jsonOf(patient.family)},
                                           {"given", jsonOf(patient.given)},
                                           {"born", born},
                                           {"sex", jsonOf(patient.sex)},
                                           {"arm_cm", rounded(patient.armCircumference, 1)},
                                           {"traits", jsonOf(patient.traits)}});
    }
    return report;
}

records::Patient withDetails(records::Patient patient, const PatientOptions& options)
{
    if (options.newId) patient.number = textOf(*options.newId);
    if (options.family) patient.family = textOf(*options.family);
    if (options.given) patient.given = textOf(*options.given);
    if (options.born) patient.born = must(records::parseDay(textOf(*options.born)));
    if (options.sex) patient.sex = options.sex;
    if (options.arm) patient.armCircumference = numberOf(*options.arm, "--arm-cm");
    patient.traits = overlaid(patient.traits, options.traits);
    return patient;
}

void addPatientId(PatientCommand& command)
{
    command.add("--id,--patient", "ID", &PatientOptions::id, "The patient's number")->required();
}

void addDetailOptions(PatientCommand& command, bool required)
{
    addPatientId(command);
    command.add("--family", "NAME", &PatientOptions::family, "The family name")->required(required);
    command.add("--given", "NAME", &PatientOptions::given, "The given names");
    command.add("--born", "DATE", &PatientOptions::born, "Like 1958-02-01")->required(required);
    addChoice(command.app(), "--sex", command.options().sex, "");
    command.add("--arm-cm", "CM", &PatientOptions::arm, "The mid-arm circumference, for advice on the cuff's size");
    addTraitOptions(command.app(), command.options().traits);
}

void addPatientAdd(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "add", "Add a patient",
                           "  sphygma-cli patient add --id 007 --family Demo --given Ada --born 1958-02-01 --sex f");
    addDetailOptions(command, true);
    command.run([](records::Records& records, const PatientOptions& options) {
        records::Patient patient = withDetails({}, options);
        patient.number = textOf(options.id);
        Report report = listOf(std::array{must(addPatient(records, patient))});
        report.json["id"] = report.json["patients"][0]["id"];
        return report;
    });
}

void addPatientList(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "list", "Find patients by the start of any word of the name or the number",
                           "  sphygma-cli patient list\n  sphygma-cli patient list mul an");
    command.add("text", "TEXT", &PatientOptions::words, "Case and accents do not count");
    command.run([](records::Records& records, const PatientOptions& options) {
        return notingIfNew(listOf(must(findPatients(records, textOf(joined(options.words, " ")))).patients), records);
    });
}

void addPatientEdit(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "edit", "Change a patient's details; the earlier ones are kept",
                           "  sphygma-cli patient edit --id 007 --family Lovelace --reason married");
    addDetailOptions(command, false);
    command.add("--new-id", "ID", &PatientOptions::newId, "The new number");
    command.add("--reason", "TEXT", &PatientOptions::reason, "Why");
    command.run([](records::Records& records, const PatientOptions& options) {
        const records::Patient patient = withDetails(patientOf(records, options.id), options);
        must(editPatient(records, patient, textOf(options.reason)));
        return listOf(std::array{must(patientByNumber(records, patient.number))});
    });
}

void addPatientMerge(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "merge", "Move all of a duplicate to the patient who remains",
                           "  sphygma-cli patient merge --id 012 --into 007 --reason \"entered twice\"");
    addPatientId(command);
    command.add("--into", "ID", &PatientOptions::into, "The patient who remains")->required();
    command.add("--reason", "TEXT", &PatientOptions::reason, "Why")->required();
    command.run([](records::Records& records, const PatientOptions& options) {
        const records::Patient survivor = patientOf(records, options.into);
        must(mergePatients(records, patientOf(records, options.id).key, survivor.key, textOf(options.reason)));
        return done("Merged into " + ui::RecordWording::identityOf(survivor).toStdString() + ".");
    });
}

void addPatientExport(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "export", "Write all that is stored about a patient to one JSON file",
                           "  sphygma-cli patient export --id 007 --out 007.json");
    addPatientId(command);
    command.add("--out", "FILE", &PatientOptions::out, "The file to write")->required();
    command.run([](records::Records& records, const PatientOptions& options) {
        must(exportPatient(records, patientOf(records, options.id).key, pathFromUtf8(options.out)));
        return done("Exported to " + options.out + ".");
    });
}

void addPatientErase(CLI::App& group, Output& output)
{
    PatientCommand command(group, output, "erase", "Remove a patient and all their readings for good",
                           "  sphygma-cli patient erase --id 007 --confirm 007");
    addPatientId(command);
    command.add("--confirm", "ID", &PatientOptions::confirm, "The number once more")->required();
    command.run([](records::Records& records, const PatientOptions& options) {
        const records::Patient patient = patientOf(records, options.id);
        if (textOf(options.confirm).compare(patient.number, Qt::CaseInsensitive) != 0)
            records::refuse(ErrorKind::Usage, Message::tr("This would erase %1. Give that number after --confirm.")
                                                  .arg(ui::RecordWording::identityOf(patient).toStdString()));
        must(erasePatient(records, patient.key));
        return done("Erased. Backups and reports that were made earlier still hold the patient.");
    });
}

} // namespace

void addPatient(CLI::App& app, Output& output)
{
    CLI::App& group = addGroup(app, "patient", "Add, find, edit, merge, export or erase patients");
    for (const auto add :
         {addPatientAdd, addPatientList, addPatientEdit, addPatientMerge, addPatientExport, addPatientErase})
        add(group, output);
}

} // namespace sphygma::cli
