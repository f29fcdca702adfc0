#pragma once

#include "app/records/readings/reading.h"
#include "app/records/records.h"

// Readings that came from a file, and the undoing of that.
namespace sphygma::records {

struct Import {
    ImportKey key{};
    QString fileName;
    qint64 count = 0;
    QDateTime at;
    QString user;
    bool undone = false;
};

/// A reading in a file.
struct Candidate {
    std::size_t line = 0;
    Reading reading;
    /// It may well be a second reading with the time and the numbers of another, as in a diary of days alone.
    bool mayRepeat = false;
};

struct Rejection {
    std::size_t line = 0;
    Message reason;
};

/// What an import does with each candidate.
struct Sorting {
    /// Both hold places in the list of candidates.
    std::vector<std::size_t> fresh;
    std::vector<std::size_t> duplicates;
    std::vector<Rejection> rejected;
    Warnings warnings;
    /// Once it is done, and if it added anything.
    std::optional<ImportKey> import;
};

/// A duplicate has the minute and the numbers of a reading that the patient has, or had before a correction.
Result<Sorting> previewImport(Records& records, PatientKey patient, std::span<const Candidate> candidates);
/// All that are fresh, or none. They raise no alerts; a warning counts those beyond the limits.
Result<Sorting> importReadings(Records& records, PatientKey patient, const QString& fileName,
                               std::span<const Candidate> candidates);

/// Newest first.
Result<std::vector<Import>> importsOf(Records& records, PatientKey patient);

/// Marks its readings as entered in error, and takes them off the chart. Those that were moved to another patient stay.
/// The file can then be imported again.
Result<Import> undoImport(Records& records, PatientKey patient, ImportKey import, const QString& reason);

/// A condition on `readings`: not of an import that was undone.
inline constexpr std::string_view notOfUndoneImport = "(import_id IS NULL OR status <> 'entered-in-error' OR import_id "
                                                      "NOT IN (SELECT id FROM imports WHERE undone_at IS NOT NULL))";

} // namespace sphygma::records
