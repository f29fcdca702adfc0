#pragma once

#include "app/records/readings/home_week.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// A week of home readings, in the user's language.
class HomeWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::HomeWording)

public:
    /// Like "Fits masked hypertension". Empty if the week cannot be compared with the office.
    static QString verdictOf(const records::HomeWeek& week);
    static clinical::Severity severityOf(const records::HomeWeek& week);
    /// The averages and what they rest on, or why there are none.
    static QString of(const records::HomeWeek& week);

private:
    static QString untreatedVerdict(records::Phenotype phenotype);
    static QString treatedVerdict(records::Phenotype phenotype);
};

} // namespace sphygma::ui
