#include "ui/presentation/text/pressure_summary.h"

#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

PressureSummary PressureSummaryBuilder::summarizeLastReading(const records::PatientChart& chart,
                                                             const records::Period& period)
{
    const records::Reading* reading = findLastReading(chart, period);
    if (reading == nullptr)
        return {tr("Last reading"), {}, chart.readings.empty() ? tr("No readings yet") : tr("No valid readings"), {}};
    const clinical::AlertLimits& limits = chart.preferences.limits;
    QString qualityWarning;
    if (reading->lowConfidence) qualityWarning = tr("Low confidence");
    if (!reading->exclusionReason.isEmpty())
        qualityWarning = RecordFormatter::displayName(records::ExclusionReason::ExcludedByUser);
    return {reading->posture ? tr("Last reading, %1", "a posture").arg(RecordFormatter::displayName(*reading->posture))
                             : tr("Last reading"),
            RecordFormatter::formatFlaggedPressure(*reading, chart.patient, limits),
            RecordFormatter::formatDateTime(reading->at),
            classifyReading(*reading, chart.patient, chart.preferences),
            qualityWarning,
            findBreaches(*reading, chart.patient, limits)};
}

PressureSummary PressureSummaryBuilder::summarizeLastOfficeSeries(const records::PatientChart& chart,
                                                                  const records::Period& period)
{
    PressureSummary summary{tr("Last office series"), {}, /*: There is no complete office series. */ tr("None"), {}};
    for (const records::SeriesResult& found : evaluateAllSeries(chart, period))
        if (const auto* series = std::get_if<clinical::SeriesAverage>(&found.result);
            series != nullptr && series->complete)
            summary = {summary.caption, RecordFormatter::formatVitals(series->average),
                       RecordFormatter::formatDate(found.at.date()), found.category,
                       found.irregular ? tr("Irregular pulse") : QString()};
    return summary;
}

QString PressureSummaryBuilder::sinceCaption(clinical::MeasurementSetting setting)
{
    //: %1 is the date of the last change of medication.
    return setting == clinical::MeasurementSetting::Office ? tr("Office, since %1") : tr("Home, since %1");
}

QString PressureSummaryBuilder::averageCaption(clinical::MeasurementSetting setting)
{
    using enum clinical::MeasurementSetting;
    switch (setting) {
    case Office: return tr("Office, this period");
    case Home: return tr("Home, this period");
    case Ambulatory: return {};
    }
    return {};
}

PressureSummary PressureSummaryBuilder::summarizeAverage(const records::PatientChart& chart,
                                                         const records::Period& period,
                                                         clinical::MeasurementSetting setting)
{
    const records::Period treated = narrowToCurrentTreatment(chart, period);
    const QString caption = treated.from == period.from
                                ? averageCaption(setting)
                                : sinceCaption(setting).arg(RecordFormatter::formatDate(treated.from));
    const auto average = records::computeAverage(chart, treated, setting);
    if (!average) return {caption, {}, tr("No valid readings"), {}};
    QString detail = average->count == 1 ? tr("Single reading") : tr("Mean of %n readings", nullptr, average->count);
    //: %1 says how many readings were averaged, %2 is the mean pulse rate.
    if (average->vitals.pulse) detail = tr("%1, pulse %2").arg(detail, Formatter::number(*average->vitals.pulse));
    return {caption, RecordFormatter::formatVitals(average->vitals), detail, average->category};
}

} // namespace sphygma::ui
