#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "app/records/baroreflex/studies.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Describes the entries in a list of a patient's studies as translated text.
class StudyFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::StudyFormatter)

public:
    static QString describeKind(const records::AbpmStudyEntry& entry);
    /// Includes the baroreflex sensitivity, if there is one.
    static QString describeKind(const records::StudyEntry& entry);
};

} // namespace sphygma::ui
