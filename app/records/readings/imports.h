#pragma once

#include "app/records/readings/reading.h"
#include "app/records/records.h"

// Importing readings from a file, and undoing an import.
namespace sphygma::records {

/// The record of one imported file.
struct Import {
    ImportKey key{};
    QString fileName;
    qint64 count = 0;
    QDateTime at;
    QString user;
    bool undone = false;
};

/// A reading parsed from a file, with its line number.
struct ImportCandidate {
    std::size_t line = 0;
    Reading reading;
    /// Whether another reading with the same time and values may be genuine, as in a diary that has dates but no times.
    bool mayRepeat = false;
};

/// A line of a file that cannot be imported, and the reason.
struct ImportRejection {
    std::size_t line = 0;
    Message reason;
};

/// The candidates of an import, classified as new, duplicate or rejected.
struct ImportOutcome {
    /// Both hold indices into the list of candidates.
    std::vector<std::size_t> accepted;
    std::vector<std::size_t> duplicates;
    std::vector<ImportRejection> rejected;
    Warnings warnings;
    /// Set once the import has been carried out, if it added any reading.
    std::optional<ImportKey> import;
};

/// Classifies the candidates without saving. A duplicate has the same minute and values as one of the patient's
/// readings, either now or before a correction.
Result<ImportOutcome> previewImport(Records& records, PatientKey patient, std::span<const ImportCandidate> candidates);
/// Imports all new readings, in several transactions if there are many. They raise no alerts, but a warning counts
/// those outside the alert limits.
Result<ImportOutcome> importReadings(Records& records, PatientKey patient, const QString& fileName,
                                     std::span<const ImportCandidate> candidates);

/// Lists a patient's imports, newest first.
Result<std::vector<Import>> loadImports(Records& records, PatientKey patient);

/// Marks the import's readings as entered in error and hides them from the patient's chart, except those moved to
/// another patient. The file can then be imported again.
Result<Import> undoImport(Records& records, PatientKey patient, ImportKey import, const QString& reason);

/// An SQL condition on the readings table that omits the readings of undone imports.
inline constexpr std::string_view notFromUndoneImportSql =
    "(import_id IS NULL OR status <> 'entered-in-error' OR import_id "
    "NOT IN (SELECT id FROM imports WHERE undone_at IS NOT NULL))";

} // namespace sphygma::records
