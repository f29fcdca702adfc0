#pragma once

#include "core/clinical/alarms.h"
#include "core/cuffless/pressure_series.h"
#include "ui/presentation/text/baroreflex_formatter.h"

namespace sphygma::ui {

/// Formats cuffless pressure estimates, pulse wave parameters and monitoring alarms as translated text.
class PulseWaveFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PulseWaveFormatter)

public:
    /// Returns, for example, "128/82".
    static QString formatEstimate(const cuffless::PressureEstimate& estimate);
    /// Returns the median of each parameter derived from these beats. A parameter that no beat has is omitted.
    static std::vector<LabeledValue> formatMedians(std::span<const cuffless::BeatPressure> beats,
                                                   const clinical::PatientTraits& traits);
    static QString describeAlarm(const clinical::AlarmCondition& condition);

private:
    static QString alarmTemplate(clinical::AlarmKind kind);
};

} // namespace sphygma::ui
