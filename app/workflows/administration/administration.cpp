#include "app/workflows/administration/administration.h"

#include "app/exchange/sending/outbox_erasure.h"
#include "app/exchange/sending/reading_queue.h"
#include "app/records/administration/patient_data.h"
#include "app/records/pending/pending_saves.h"

namespace sphygma::workflows {

Result<Warnings> erasePatientEverywhere(records::Records& records, records::PatientKey patient)
{
    return records::catchErrors([&]() -> Warnings {
        std::size_t withdrawals = 0;
        std::vector<records::Row> duplicates;
        records::unwrap(erasePatient(records, patient, [&](records::AuditedTransaction& transaction) {
            duplicates =
                transaction.db().rows("SELECT uid FROM patients WHERE id = ? OR merged_into = ?", {patient, patient});
            withdrawals = exchange::prepareOutboxForErasure(transaction, patient);
        }));
        for (const records::Row& row : duplicates)
            discardPendingData(records.location(), QUuid::fromString(row.text("uid")));
        if (withdrawals == 0) return {};
        return {Message::tr("Withdrawals that the health record still needs: %1. They stay in the outbox, without the "
                            "patient's name, until they are sent or cancelled.")
                    .arg(withdrawals)};
    });
}

Result<std::optional<std::filesystem::path>> restoreBackup(records::Records& records,
                                                           const records::RestoreOptions& options)
{
    // A correction of a reading that the backup lacks can only be queued now. This may fail, because a damaged database
    // is the usual reason for a restore.
    std::ignore = exchange::queueCorrections(records);
    return restore(records, options);
}

} // namespace sphygma::workflows
