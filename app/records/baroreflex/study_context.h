#pragma once

#include "app/records/baroreflex/studies.h"

namespace sphygma::records {

/// An earlier study whose baroreflex sensitivity is comparable with the current one.
struct EarlierStudy {
    StudyKey key{};
    QDateTime at;
    baroreflex::BaroreflexSummary summary;
};

/// What a report shows besides its own study. All of this can change later, so a copy is stored with the signature.
struct StudyContext {
    Patient patient;
    QString clinic;
    /// Oldest first.
    std::vector<EarlierStudy> earlier;
};

// Must be called inside a transaction.
StudyContext queryStudyContext(Connection& db, const BaroreflexStudy& study,
                               const baroreflex::BaroreflexAssessment& assessment);
QString toJson(const StudyContext& context);
StudyContext parseStudyContext(const QString& json, PatientKey patient);

} // namespace sphygma::records
