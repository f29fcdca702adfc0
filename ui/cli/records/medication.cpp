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

void addMedicationCommand(CLI::App& app, Output& output)
{
    CLI::App& group = addCommandGroup(app, "medication", "Record a change of medication, shown on the trend chart");
    RecordsCommand<MedicationOptions> add(
        group, output, "add", "Add a note",
        "  sphygma-cli medication add --patient 007 --from 2026-03-01 \"Ramipril 5 mg\"");
    add.add("--patient", "ID", &MedicationOptions::patient, "The patient ID")->required();
    add.add("--from", "DATE", &MedicationOptions::from, "The date of the change. Default: today");
    add.add("text", "TEXT", &MedicationOptions::text, "The note, on one line")->required();
    add.run([](records::Records& records, const MedicationOptions& options) {
        const QDate day =
            options.from.empty() ? records.now().date() : unwrap(records::parseDay(toQString(options.from)));
        const auto key = unwrap(records::addMedication(
            records, {{}, {}, requirePatient(records, options.patient).key, day, toQString(options.text)}));
        return Report{"Noted.\n", {{"id", std::to_underlying(key)}}, {}};
    });

    RecordsCommand<MedicationOptions> withdraw(group, output, "withdraw", "Remove a note from the trend chart",
                                               "  sphygma-cli medication withdraw 3 --reason \"wrong patient\"");
    withdraw.add("id", "ID", &MedicationOptions::id, "The note's number, as shown by `readings`")->required();
    withdraw.add("--reason", "TEXT", &MedicationOptions::text, "The reason for the withdrawal")->required();
    withdraw.run([](records::Records& records, const MedicationOptions& options) {
        unwrap(withdrawMedication(records, records::MedicationKey{options.id}, toQString(options.text)));
        return makeSuccessReport("Withdrawn.");
    });
}

} // namespace sphygma::cli
