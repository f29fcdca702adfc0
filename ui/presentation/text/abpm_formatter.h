#pragma once

#include "app/records/abpm/abpm_results.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatted_table.h"

namespace sphygma::ui {

/// One of the key results shown at the top of an ABPM study.
struct KeyResult {
    QString caption;
    /// The formatted value, or a dash if there is none.
    QString value;
    QString remark;
    std::optional<clinical::Severity> severity = std::nullopt;
};

/// Formats an ABPM study or a nocturnal monitoring session as translated text for the window, the PDF report and the
/// command line.
class AbpmFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AbpmFormatter)

public:
    /// Both arguments must outlive the formatter.
    AbpmFormatter(const records::AbpmStudy& study, const records::AbpmResults& statistics)
        : m_study(study), m_statistics(statistics)
    {}

    QString title() const;
    QString describeConditions() const;
    /// Returns the four key results.
    std::vector<KeyResult> keyResults() const;
    QString describeValidity() const;
    /// Returns whether to warn about validity. A night-only recording is not expected to have daytime readings.
    bool hasValidityWarning() const;
    /// Returns the warnings about amendments, signal gaps and other limitations of the study.
    QStringList warnings() const;

    FormattedTable periodTable() const;
    /// Returns the readings' statistics by trigger level. The table has no rows if no reading was triggered.
    FormattedTable triggerLevelTable() const;
    FormattedTable readingTable() const;
    /// Returns those indices (dipping, surges, AASI, oximetry) that can be computed from the study.
    std::vector<LabeledValue> indices() const;
    std::vector<LabeledValue> methods() const;
    /// Explains the definition of a desaturation by which this study was scored.
    QString desaturationDefinition() const;

    static QString formatTimeRange(const records::AbpmScope& scope);

private:
    static QString dayPartName(clinical::DayPart part);
    static QString dippingName(clinical::Dipping dipping);

    bool isNightOnly() const { return m_study.night && !m_statistics.ambulatory.day; }
    KeyResult makeMeanResult(const QString& caption, const std::optional<clinical::PeriodStatistics>& period) const;
    KeyResult makeDippingResult() const;
    QString describeSleepTimes() const;
    QString formatRemarks(std::size_t index) const;

    const records::AbpmStudy& m_study;
    const records::AbpmResults& m_statistics;
};

} // namespace sphygma::ui
