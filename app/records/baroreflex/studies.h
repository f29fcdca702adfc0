#pragma once

#include "app/records/patients/patients.h"
#include "app/records/remarks/remarks.h"
#include "app/records/signing.h"
#include "core/baroreflex/assessment_json.h"
#include "core/clinical/vitals.h"

#include <QUuid>

// Resting baroreflex studies. Each stores its signals and has one or more versions of its report.
namespace sphygma::records {

enum class StudyKey : qint64 {};

/// The details of one resting baroreflex recording of a patient.
struct BaroreflexStudy {
    /// The primary key. It is ignored when a study is added.
    StudyKey key{};
    PatientKey patient{};
    /// The start of the recording.
    QDateTime at;
    /// The operator. If empty, the user who adds the study is stored.
    QString user;
    std::optional<clinical::Posture> posture;
    /// The device address. It is empty for a study imported from a file.
    QString device;
    /// Notes on events during the recording.
    Remarks remarks;
    bool simulated = false;
    bool withdrawn = false;
};

/// A baroreflex study to be saved, with its signals and its analysis.
struct NewStudy {
    BaroreflexStudy study;
    baroreflex::BaroreflexInput source;
    std::shared_ptr<const baroreflex::BaroreflexAssessment> assessment;
    /// Makes saving idempotent, so that a save with an unknown outcome can be retried.
    QUuid uid = QUuid::createUuid();
};

/// An entry in a list of baroreflex studies, describing the latest version of its report.
struct StudyEntry {
    BaroreflexStudy study;
    Patient patient;
    int version = 1;
    std::optional<Signature> signature;
    /// Empty if no baroreflex sensitivity could be computed.
    std::optional<baroreflex::BaroreflexSummary> summary;
};

/// Adds the study with an unsigned first version of its report.
Result<StudyKey> addStudy(Records& records, const NewStudy& newStudy);
/// The study stays in the patient's list, marked as withdrawn. Only a physician may withdraw one that was ever signed.
Result<void> withdrawStudy(Records& records, StudyKey key, const QString& reason);

/// Both functions list the oldest study first.
Result<std::vector<StudyEntry>> loadStudies(Records& records, PatientKey patient);
Result<std::vector<StudyEntry>> loadStudiesAwaitingReview(Records& records);

// These functions must be called inside a transaction.
StudyKey insertStudy(AuditedTransaction& transaction, const NewStudy& newStudy);
BaroreflexStudy queryStudy(Connection& db, StudyKey key);
std::vector<StudyEntry> queryStudies(Connection& db, PatientKey patient);

} // namespace sphygma::records
