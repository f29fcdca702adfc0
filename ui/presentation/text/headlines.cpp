#include "ui/presentation/text/headlines.h"

#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

Headline Headlines::lastReadingOf(const records::Chart& chart, const records::Period& period)
{
    const records::Reading* reading = findLastReading(chart, period);
    if (reading == nullptr)
        return {tr("Last reading"), {}, chart.readings.empty() ? tr("None yet") : tr("None that counts"), {}};
    const clinical::AlertLimits& limits = chart.preferences.limits;
    QString flaw;
    if (reading->doubtful) flaw = tr("Doubtful");
    if (!reading->setAside.isEmpty()) flaw = RecordWording::of(records::LeftOut::SetAside);
    return {reading->posture ? tr("Last reading, %1", "a posture").arg(RecordWording::of(*reading->posture))
                             : tr("Last reading"),
            RecordWording::markedPressure(*reading, limits),
            RecordWording::of(reading->at),
            categoryOf(*reading, chart.patient, chart.preferences),
            flaw,
            findBreaches(*reading, limits)};
}

Headline Headlines::lastSeriesOf(const records::Chart& chart, const records::Period& period)
{
    Headline headline{tr("Last office series"), {}, tr("None"), {}};
    for (const records::SeriesFinding& found : findingsOf(chart, period))
        if (const auto* series = std::get_if<clinical::SeriesAverage>(&found.finding);
            series != nullptr && series->complete)
            headline = {headline.caption, RecordWording::of(series->average), RecordWording::of(found.at.date()),
                        found.category};
    return headline;
}

QString Headlines::averageCaption(clinical::Setting setting)
{
    using enum clinical::Setting;
    switch (setting) {
    case Office: return tr("Office, this period");
    case Home: return tr("Home, this period");
    case Ambulatory: return {};
    }
    return {};
}

Headline Headlines::averageOf(const records::Chart& chart, const records::Period& period, clinical::Setting setting)
{
    const QString caption = averageCaption(setting);
    const auto average = records::averageOf(chart, period, setting);
    if (!average) return {caption, {}, tr("No readings that count"), {}};
    QString detail = average->count == 1 ? tr("One reading") : tr("Mean of %n readings", nullptr, average->count);
    if (average->vitals.pulse) detail = tr("%1, pulse %2").arg(detail, Wording::number(*average->vitals.pulse));
    return {caption, RecordWording::of(average->vitals), detail, average->category};
}

} // namespace sphygma::ui
