#pragma once

#include "app/records/patients/patients.h"
#include "core/cuffless/prior.h"
#include "core/signal/recording.h"

#include <QUuid>

// The clinic's reference records for cuffless blood pressure. They hold cuff readings, never estimates.
namespace sphygma::records {

/// A cuff reading and the pulse measurements taken with it, to be stored as training data for the cuffless model.
struct NewCalibration {
    PatientKey patient{};
    /// The UID of the cuff reading it is based on. It is null for a calibration from a file.
    QUuid reading;
    QDateTime at;
    std::optional<clinical::Posture> posture;
    Origin origin = Origin::Recorded;
    cuffless::CalibrationResult sample;
};

Result<void> addCalibration(Records& records, const NewCalibration& calibration);

/// Loads the newest 2000 records of that origin, excluding any whose reading has since been corrected, moved or
/// withdrawn.
Result<std::vector<cuffless::ReferenceRecord>> loadReferenceRecords(Records& records, Origin origin);

/// Describes the patient and the circumstances for the cuffless model. `patient` may be null.
cuffless::SubjectContext makeCufflessSubject(const Patient* patient, const QDateTime& at,
                                             std::optional<clinical::Posture> posture);

} // namespace sphygma::records
