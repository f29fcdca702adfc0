#pragma once

#include "app/records/patients/patients.h"
#include "core/cuffless/prior.h"
#include "core/signal/recording.h"

#include <QUuid>

// The clinic's reference records for cuffless pressure. They hold cuff readings, and never an estimate.
namespace sphygma::records {

struct NewCalibration {
    PatientKey patient{};
    /// The reading that it rests on. Null for one from a file.
    QUuid reading;
    QDateTime at;
    std::optional<clinical::Posture> posture;
    Origin origin = Origin::Recorded;
    cuffless::Lesson lesson;
};

Result<void> addCalibration(Records& records, const NewCalibration& fresh);

/// The newest 2000 of that origin. One whose reading was since corrected, moved or withdrawn does not count.
Result<std::vector<cuffless::Reference>> referenceRecords(Records& records, Origin origin);

/// `patient` is null for nobody in particular.
cuffless::Subject subjectOf(const Patient* patient, const QDateTime& at, std::optional<clinical::Posture> posture);

} // namespace sphygma::records
