#pragma once

#include "app/records/patients/patients.h"

#include <set>

namespace sphygma::records {

/// The result of a patient search.
struct PatientMatches {
    /// Sorted by name, except that a patient whose ID equals the search text comes first.
    std::vector<Patient> patients;
    /// Whether more patients match than were requested.
    bool hasMore = false;
    /// The patient whom the text identifies unambiguously: the one with exactly this ID, or else the only one with a
    /// matching name. A prefix of an ID never counts, because a barcode scanner may have missed a digit.
    std::optional<Patient> uniqueMatch;
};

/// Finds the patients for whom every word of `text` is a prefix of a word in their name or ID, ignoring case and
/// accents. An empty text matches everyone. A date in the text, such as 1958-02-01 or 1.2.1958, is a date of birth.
Result<PatientMatches> findPatients(Records& records, const QString& text, std::optional<int> limit = std::nullopt);

/// Finds other patients who may be the same person: those with the same date of birth and the same family or given
/// name, and those with both names the same and the day and month of birth swapped.
Result<std::vector<Patient>> findLikelyDuplicates(Records& records, const Patient& patient);
Message describeLikelyDuplicate(const Patient& existing);

/// The words under which a patient is indexed for searching.
std::set<QString> makeSearchWords(const Patient& patient);
QString makeSortName(const Patient& patient);

// These functions must be called inside a transaction.
std::vector<Patient> queryLikelyDuplicates(Connection& db, const Patient& patient);
void addToSearchIndex(Connection& db, const Patient& patient);
void removeFromSearchIndex(Connection& db, PatientKey patient);

} // namespace sphygma::records
