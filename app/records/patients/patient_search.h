#pragma once

#include "app/records/patients/patients.h"

#include <set>

namespace sphygma::records {

struct Matches {
    /// By name; but first the one whose number is the text.
    std::vector<Patient> patients;
    /// Whether there are more than were asked for.
    bool more = false;
    /// Whom the text can only mean: the patient with exactly this number, or else the only one with such a name.
    /// Never one whose number merely begins so, since a scanner may have missed a digit.
    std::optional<Patient> meant;
};

/// Those who have, for every word of `text`, a word that begins so in their name or number. Case and accents do not
/// count. No text finds everybody.
Result<Matches> findPatients(Records& records, const QString& text, std::optional<int> most = std::nullopt);

/// What a patient is found by.
std::set<QString> searchWordsOf(const Patient& patient);
QString sortNameOf(const Patient& patient);

// Within a transaction.
void indexWords(Connection& db, const Patient& patient);
void forgetWords(Connection& db, PatientKey patient);

} // namespace sphygma::records
