#pragma once

#include "core/cuff/fitting/profile_evaluation.h"
#include "ui/presentation/text/formatted_table.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The agreement of readings with their reference values, for one or more methods. The last method is the one under
/// evaluation.
struct ValidationComparison {
    /// The validation result of one method.
    struct MethodResult {
        QString method;
        cuff::Validation validation;
    };

    /// The name of the table of reference values.
    QString source;
    bool simulated = false;
    std::vector<MethodResult> results;
};

/// Formats a validation against reference values as translated text.
class ValidationFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ValidationFormatter)

public:
    /// Returns the name of a profile. An empty optional stands for the built-in default profiles.
    static QString profileDisplayName(const std::optional<cuff::Profile>& profile);
    static ValidationComparison makeComparison(const cuff::ProfileEvaluation& trial, const QString& source);
    /// Returns the ISO 81060-2 criteria, with a row for the systolic and one for the diastolic pressure of each method.
    static FormattedTable criteriaTable(const ValidationComparison& comparison);
    /// States the number of recordings and subjects.
    static QString describeSampleSize(const ValidationComparison& comparison);
    /// States why the results do not amount to a clinical validation.
    static QString describeLimitations(const ValidationComparison& comparison);
    static QString explainCriteria();
};

} // namespace sphygma::ui
