#pragma once

#include "app/records/readings/alerts.h"
#include "app/records/readings/summary.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats blood pressure categories, alerts and the results of measurement procedures as translated text.
class FindingFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::FindingFormatter)

public:
    static QString displayName(clinical::Guideline scheme);
    static QString displayName(clinical::Category category);
    /// Returns, for example, "Grade 1, isolated systolic".
    static QString formatClassification(const clinical::Classification& category);
    /// Returns, for example, "ESC 2024, office".
    static QString formatGuideline(clinical::Guideline scheme, clinical::MeasurementSetting setting);
    /// Names the guideline and setting that define the category. No guideline defines low pressure, so for that
    /// category the threshold is given instead.
    static QString formatClassificationBasis(const clinical::Classification& category);
    /// Returns the classification followed by its basis in parentheses.
    static QString formatClassificationWithBasis(const clinical::Classification& category);

    static QString describeLimitViolations(std::span<const clinical::LimitViolation> breaches);
    /// Returns a short text for places that have no room to name the violated limits.
    static QString outsideAlertLimitsText();

    static QString displayName(clinical::ProcedureKind procedure);
    static QString describeSeriesResult(const records::SeriesResult& result);
    /// Returns a few words on an abnormal orthostatic test or inter-arm difference, and otherwise an empty text.
    static QString formatHeadline(const records::SeriesResult& result);
    static clinical::Severity seriesResultSeverity(const records::SeriesResult& result);

private:
    static QString orthostaticResultText(clinical::OrthostaticVerdict verdict, bool complete);
    static QString higherArmTemplate(clinical::Arm arm);
    static QString limitViolationTemplate(clinical::VitalLimit limit);
    static QString describeResult(const clinical::SeriesAverage& series);
    static QString describeResult(const clinical::ArmDifference& difference);
    static QString describeResult(const clinical::OrthostaticResponse& response);
};

} // namespace sphygma::ui
