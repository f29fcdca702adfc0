#pragma once

#include "app/records/patients/patients.h"
#include "app/records/remarks/remarks.h"
#include "app/records/signing.h"
#include "core/baroreflex/assessment_json.h"
#include "core/clinical/vitals.h"

#include <QUuid>

// Resting studies of the baroreflex. Each keeps its signals, and has a report in one or more versions.
namespace sphygma::records {

enum class StudyKey : qint64 {};

struct Study {
    /// The database's own. It is ignored when a study is added.
    StudyKey key{};
    PatientKey patient{};
    /// When the recording began.
    QDateTime at;
    /// Empty for whoever adds it.
    QString user;
    std::optional<clinical::Posture> posture;
    /// Its address. Empty for a study from a file.
    QString device;
    /// What happened while it was recorded.
    Remarks remarks;
    bool simulated = false;
    bool withdrawn = false;
};

struct NewStudy {
    Study study;
    baroreflex::Source source;
    std::shared_ptr<const baroreflex::Assessment> assessment;
    /// Saving the same one again adds nothing, so a save whose fate is unknown can be repeated.
    QUuid uid = QUuid::createUuid();
};

/// A study in a list, with its latest version.
struct StudyEntry {
    Study study;
    Patient patient;
    int version = 1;
    std::optional<Signature> signature;
    /// None without an index.
    std::optional<baroreflex::Summary> summary;
};

/// With the first version of its report, unsigned.
Result<StudyKey> addStudy(Records& records, const NewStudy& fresh);
/// It stays in the patient's list, marked. Only a physician withdraws one that was ever signed.
Result<void> withdrawStudy(Records& records, StudyKey key, const QString& reason);

/// Oldest first, both.
Result<std::vector<StudyEntry>> studiesOf(Records& records, PatientKey patient);
Result<std::vector<StudyEntry>> studiesAwaitingReview(Records& records);

// Within a transaction.
StudyKey insertStudy(Ledger& ledger, const NewStudy& fresh);
Study studyIn(Connection& db, StudyKey key);
std::vector<StudyEntry> studiesIn(Connection& db, PatientKey patient);

} // namespace sphygma::records
