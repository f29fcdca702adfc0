#include "app/records/patients/medication.h"

#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {
namespace {

struct MedicationOptions {
    std::int64_t id = 0;
    std::string patient;
    std::string from;
    std::string text;
};

} // namespace

void addMedication(CLI::App& app, Output& output)
{
    CLI::App& group = addGroup(app, "medication", "Note a change of treatment, to be seen on the trend");
    RecordsCommand<MedicationOptions> add(
        group, output, "add", "Add a note",
        "  sphygma-cli medication add --patient 007 --from 2026-03-01 \"Ramipril 5 mg\"");
    add.add("--patient", "ID", &MedicationOptions::patient, "The patient's number")->required();
    add.add("--from", "DATE", &MedicationOptions::from, "By default today");
    add.add("text", "TEXT", &MedicationOptions::text, "One line")->required();
    add.run([](records::Records& records, const MedicationOptions& options) {
        const QDate day = options.from.empty() ? records.now().date() : must(records::parseDay(textOf(options.from)));
        const auto key = must(records::addMedication(
            records, {{}, {}, patientOf(records, options.patient).key, day, textOf(options.text)}));
        return Report{"Noted.\n", {{"id", std::to_underlying(key)}}, {}};
    });

    RecordsCommand<MedicationOptions> withdraw(group, output, "withdraw", "Take a note off the trend",
                                               "  sphygma-cli medication withdraw 3 --reason \"wrong patient\"");
    withdraw.add("id", "ID", &MedicationOptions::id, "The note, as `readings` lists it")->required();
    withdraw.add("--reason", "TEXT", &MedicationOptions::text, "Why")->required();
    withdraw.run([](records::Records& records, const MedicationOptions& options) {
        must(withdrawMedication(records, records::MedicationKey{options.id}, textOf(options.text)));
        return done("Withdrawn.");
    });
}

} // namespace sphygma::cli
