#pragma once

#include "app/records/readings/alerts.h"
#include "app/records/readings/summary.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Categories, alerts and what procedures found, in the user's language.
class FindingWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::FindingWording)

public:
    static QString of(clinical::Scheme scheme);
    static QString of(clinical::Category category);
    /// Like "Grade 1, isolated systolic".
    static QString of(const clinical::Classification& category);
    /// Like "ESC 2024, office".
    static QString limitsOf(clinical::Scheme scheme, clinical::Setting setting);
    /// The limits that a category comes from. No scheme defines a low pressure.
    static QString basisOf(const clinical::Classification& category);
    /// Both together.
    static QString inFull(const clinical::Classification& category);

    static QString of(std::span<const clinical::Breach> breaches);
    /// With what has become of the reading since.
    /// For where there is no room to name the limits.
    static QString beyondAlertLimit();
    static QString of(const records::Alert& alert);
    static QString of(clinical::Procedure procedure);
    static QString of(const records::SeriesFinding& found);
    static clinical::Severity severityOf(const records::SeriesFinding& found);

private:
    static QString standingVerdict(clinical::Orthostasis verdict, bool complete);
    static QString higherArmPattern(clinical::Arm arm);
    static QString breachPattern(clinical::Limit limit);
    static QString sentenceOf(const clinical::SeriesAverage& series);
    static QString sentenceOf(const clinical::ArmDifference& difference);
    static QString sentenceOf(const clinical::StandingResponse& response);
};

} // namespace sphygma::ui
