#pragma once

#include "app/records/abpm/nights.h"
#include "app/workflows/abpm/night_runner.h"
#include "core/trigger/oximetry.h"
#include "ui/presentation/text/baroreflex_formatter.h"

namespace sphygma::ui {

/// Formats the trigger signals, trigger rules, status and oximetry results of nocturnal monitoring as translated text.
class NightFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::NightFormatter)

public:
    static QString displayName(trigger::TriggerSignal signal);
    static QString unitText(trigger::TriggerSignal signal);
    /// Formats a value of the signal with its unit.
    static QString formatValue(trigger::TriggerSignal signal, double value);
    static QString displayName(trigger::TriggerLevel level);
    /// Says what started a reading, for example "Low: 88 %" or "Scheduled".
    static QString formatTriggerCause(const std::optional<records::TriggerTag>& cause);
    /// Describes the mean and standard deviation of the baseline, and the duration of signal they were computed from.
    static QString describeBaseline(trigger::TriggerSignal signal, const trigger::Baseline& baseline);
    static QString describePlan(const trigger::NightPlan& plan);
    static QString describeGap(const records::Night& night, const trigger::MonitoringGap& gap);
    static QString describeEnding(const records::Night& night);
    static QString describeActivity(const records::Night& night, const workflows::NightStatus& status);

    static QString displayName(trigger::DesaturationSeverity grade);
    static std::vector<LabeledValue> formatOximetry(const trigger::OximetrySummary& oximetry);
    /// Explains how desaturations are counted. The text ends with `oximetryCaveat`.
    static QString desaturationDefinition();
    static QString oximetryCaveat();

    /// Returns, for example, "7 h 5 min".
    static QString formatDuration(Seconds time);
    /// Returns, for example, "23:10".
    static QString formatTimeOfDay(const QDateTime& time);

private:
    static QString endingName(records::NightEndReason ending);
    static QString gapTemplate(trigger::GapCause cause);
    static QString levelCondition(trigger::TriggerLevel level);
};

} // namespace sphygma::ui
