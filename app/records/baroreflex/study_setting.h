#pragma once

#include "app/records/baroreflex/studies.h"

namespace sphygma::records {

/// An earlier study with an index that can be compared.
struct Visit {
    StudyKey key{};
    QDateTime at;
    baroreflex::Summary summary;
};

/// What a report shows besides its own study. All of it may change later, so a signature keeps a copy.
struct StudySetting {
    Patient patient;
    QString clinic;
    /// Oldest first.
    std::vector<Visit> earlier;
};

// Within a transaction.
StudySetting presentSettingOf(Connection& db, const Study& study, const baroreflex::Assessment& assessment);
QString toJson(const StudySetting& setting);
StudySetting parseSetting(const QString& json, PatientKey patient);

} // namespace sphygma::records
