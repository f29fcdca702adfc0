#pragma once

#include "app/records/readings/home_week.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats the results of a week of home blood pressure monitoring as translated text.
class HomeMonitoringFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::HomeMonitoringFormatter)

public:
    /// Returns, for example, "Consistent with masked hypertension". Empty if there are no office readings to compare
    /// with.
    static QString describePhenotype(const records::HomeWeek& week);
    static clinical::Severity phenotypeSeverity(const records::HomeWeek& week);
    /// Describes the home and office averages and the readings behind them, or says why there is no average.
    static QString describeWeek(const records::HomeWeek& week);

private:
    static QString untreatedPhenotypeText(records::Phenotype phenotype);
    static QString treatedPhenotypeText(records::Phenotype phenotype);
};

} // namespace sphygma::ui
