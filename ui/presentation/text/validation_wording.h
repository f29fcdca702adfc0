#pragma once

#include "core/cuff/fitting/trial.h"
#include "ui/presentation/text/word_table.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Readings against their references, by one or more methods. The last is the one that matters.
struct Comparison {
    struct Scoring {
        QString method;
        cuff::Validation validation;
    };

    /// The reference table's name.
    QString source;
    bool simulated = false;
    std::vector<Scoring> scorings;
};

/// A comparison in the user's language.
class ValidationWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ValidationWording)

public:
    /// None stands for the shipped ones.
    static QString nameOf(const std::optional<cuff::Profile>& profile);
    static Comparison comparisonOf(const cuff::ProfileTrial& trial, const QString& source);
    /// A row for each method and each of the two pressures that the criteria concern.
    static WordTable criteriaOf(const Comparison& comparison);
    /// How many recordings and subjects there are.
    static QString extentOf(const Comparison& comparison);
    /// What may be claimed, and what not.
    static QString claimOf(const Comparison& comparison);
    static QString explanation();
};

} // namespace sphygma::ui
