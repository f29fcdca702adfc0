#include "app/records/pending/pending_interpretations.h"

#include "app/records/store/pending_files.h"

namespace sphygma::records {
namespace {

constexpr std::string_view pendingInterpretationSuffix = ".interpretation";

std::filesystem::path interpretationFilePath(const DatabaseLocation& database, const QString& key)
{
    return pendingFolderPath(database) / hashAddress(key.toStdString()).append(pendingInterpretationSuffix);
}

Result<PendingInterpretation> parsePendingInterpretation(std::string_view json)
{
    return catchErrors([json] {
        const Row row = parsePendingRow(json);
        return PendingInterpretation{
            row.text("key"),    row.text("user"),     QUuid::fromString(row.text("patient_uid")),
            row.text("number"), row.text("original"), row.text("finding")};
    });
}

} // namespace

bool keepPending(const DatabaseLocation& database, const PendingInterpretation& pending)
{
    return writePendingFile(interpretationFilePath(database, pending.key),
                            toPendingJson({{"key", pending.key},
                                           {"user", pending.user},
                                           {"patient_uid", pending.patient.toString(QUuid::WithoutBraces)},
                                           {"number", pending.patientId},
                                           {"original", pending.original},
                                           {"finding", pending.text}}));
}

std::optional<PendingInterpretation> findPendingInterpretation(const DatabaseLocation& database, const QString& key)
{
    const auto pending = readPendingFile(interpretationFilePath(database, key), parsePendingInterpretation);
    return pending ? std::optional(*pending) : std::nullopt;
}

std::vector<PendingInterpretation> listPendingInterpretations(const DatabaseLocation& database)
{
    std::vector<PendingInterpretation> all;
    for (const auto& file : listPendingFiles(database, pendingInterpretationSuffix))
        if (auto pending = readPendingFile(file, parsePendingInterpretation)) all.push_back(std::move(*pending));
    return all;
}

void discardPendingInterpretation(const DatabaseLocation& database, const QString& key)
{
    removePendingFile(interpretationFilePath(database, key));
}

} // namespace sphygma::records
