#include "ui/presentation/figures/trend_figure.h"

#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QLocale>

#include <cmath>

namespace sphygma::ui {
namespace {

constexpr std::size_t trendPanelCount = 3;

/// Replaces each open end of `period` by the date of the first or last reading in it that was not withdrawn.
records::Period closeTrendPeriod(const records::PatientChart& chart, records::Period period)
{
    std::vector<QDate> days;
    for (const records::Reading& reading : chart.readings)
        if (reading.at.isValid() && reading.status != records::ReadingStatus::EnteredInError &&
            period.contains(reading.at.date()))
            days.push_back(reading.at.date());
    if (days.empty()) days.push_back(std::max(period.from, period.to.isValid() ? period.to : chart.loadedAt.date()));
    return {period.from.isValid() ? period.from : std::ranges::min(days),
            period.to.isValid() ? period.to : std::ranges::max(days)};
}

/// The interval over which readings are averaged for the trend line.
enum class AveragingInterval : std::uint8_t { Day, Week, Month };

AveragingInterval chooseAveragingInterval(qint64 days)
{
    if (days <= 45) return AveragingInterval::Day;
    return days <= 400 ? AveragingInterval::Week : AveragingInterval::Month;
}

qint64 averagingIntervalIndex(AveragingInterval interval, QDate day)
{
    // Julian day 0 was a Monday.
    return std::array<qint64, 3>{day.toJulianDay(), day.toJulianDay() / 7, 12LL * day.year() + day.month()}.at(
        static_cast<std::size_t>(interval));
}

QString meanLabel(AveragingInterval interval)
{
    switch (interval) {
    //: Legend entry; %1 is the setting (office or home).
    case AveragingInterval::Day: return TrendFigure::tr("%1, daily mean");
    case AveragingInterval::Week: return TrendFigure::tr("%1, weekly mean");
    case AveragingInterval::Month: return TrendFigure::tr("%1, monthly mean");
    }
    return {};
}

/// The vital sign of each panel, from top to bottom.
enum class TrendVitalSign : std::uint8_t { Systolic, Diastolic, Pulse };

QString panelTitle(TrendVitalSign vital)
{
    switch (vital) {
    case TrendVitalSign::Systolic: return Formatter::displayName(Pressure::Systolic);
    case TrendVitalSign::Diastolic: return Formatter::displayName(Pressure::Diastolic);
    case TrendVitalSign::Pulse: return TrendFigure::tr("Pulse");
    }
    return {};
}

} // namespace

TrendFigure::TrendFigure(const records::PatientChart& chart, const records::Period& period)
    : m_period(closeTrendPeriod(chart, period))
{
    std::ranges::copy_if(chart.readings, std::back_inserter(m_readings), [this](const records::Reading& reading) {
        return reading.vitals && reading.status != records::ReadingStatus::EnteredInError &&
               m_period.contains(reading.at.date());
    });
    //: Axis title; %1 is a date.
    m_figure.axisTitle = tr("Time since %1").arg(RecordFormatter::formatDate(m_period.from));
    m_figure.axisUnit = tr("days");
    const double margin = static_cast<double>(days()) / 150;
    m_figure.range = {-margin, static_cast<double>(days()) + margin};
    for (std::size_t panel = 0; panel < trendPanelCount; ++panel)
        m_figure.panels.push_back(makePanel(panel, chart));
    for (const records::MedicationNote& note : chart.medication)
        if (m_period.contains(note.day)) m_figure.markers.push_back({toAxisPosition(note.day), note.text});
    // Leave room for the labels of the medication notes below the lowest reading.
    if (AxisRange& scale = m_figure.panels.front().fixedRange.value(); !m_figure.markers.empty())
        scale.low -= 0.15 * scale.size();
    addBands(chart);
    addTicks();

    m_figure.heading = RecordFormatter::formatPatientIdentity(chart.patient);
    m_figure.subheading = RecordFormatter::formatPeriod(m_period);
    if (!m_bandsCaption.isEmpty()) m_figure.notes.append(m_bandsCaption);
    if (chart.preferences.demo)
        m_figure.notes.append(Formatter::simulatedNote());
    else if (std::ranges::any_of(m_readings, &records::Reading::simulated))
        m_figure.notes.append(tr("Some of the excluded readings are simulated."));
}

double TrendFigure::toAxisPosition(QDate day, QTime time) const
{
    return static_cast<double>(m_period.from.daysTo(day)) + time.msecsSinceStartOfDay() / 86'400'000.0;
}

std::optional<QPointF> TrendFigure::readingPosition(const records::Reading& reading, std::size_t panel) const
{
    const clinical::Vitals numbers = roundedVitals(reading.vitals.value());
    const auto value =
        std::array<std::optional<double>, trendPanelCount>{numbers.systolic, numbers.diastolic, numbers.pulse}.at(
            panel);
    return value ? std::optional(QPointF(toAxisPosition(reading.at.date(), reading.at.time()), *value)) : std::nullopt;
}

Panel TrendFigure::makePanel(std::size_t panel, const records::PatientChart& chart) const
{
    const records::Preferences& preferences = chart.preferences;
    //: Legend entry: readings taken in the physician's office.
    PlotTrace office{tr("office"), TraceColor::Accent, TraceStyle::Discs, {}, {}};
    //: Legend entry: readings taken at home.
    PlotTrace home{tr("home"), TraceColor::Teal, TraceStyle::Dots, {}, {}};
    //: Legend entry: readings from ambulatory blood pressure monitoring.
    PlotTrace ambulatory{tr("ABPM"), TraceColor::Violet, TraceStyle::Dots, {}, {}};
    //: Legend entry: readings excluded from the averages.
    PlotTrace excluded{tr("excluded"), TraceColor::Muted, TraceStyle::Rings, {}, {}};
    PlotTrace alerting{tr("outside alert limits"), TraceColor::Text, TraceStyle::Crosses, {}, {}};
    const auto concernsPanel = [panel](const clinical::LimitViolation& breach) {
        using enum clinical::VitalLimit;
        const auto [low, high] = std::array{std::pair(SystolicLow, SystolicHigh),
                                            std::pair(DiastolicLow, DiastolicHigh), std::pair(PulseLow, PulseHigh)}
                                     .at(panel);
        return breach.limit == low || breach.limit == high;
    };
    AxisRange scale = std::to_array<AxisRange>({{110, 150}, {65, 95}, {55, 85}}).at(panel);
    for (const records::Reading& reading : m_readings) {
        const auto point = readingPosition(reading, panel);
        if (!point) continue;
        PlotTrace& counted = *std::array{&office, &home, &ambulatory}.at(static_cast<std::size_t>(reading.setting));
        PlotTrace& usual = findExclusionReason(reading, preferences) ? excluded : counted;
        (std::ranges::any_of(findBreaches(reading, chart.patient, preferences.limits), concernsPanel) ? alerting
                                                                                                      : usual)
            .add(*point);
        scale = {std::min(scale.low, point->y()), std::max(scale.high, point->y())};
    }

    Panel result{panelTitle(static_cast<TrendVitalSign>(panel)),
                 panel == 2 ? tr("/min") : tr("mmHg"),
                 std::array{1.5, 1.1, 0.7}.at(panel),
                 {ambulatory, home, makeMeanTrace(panel, clinical::MeasurementSetting::Home, preferences), office,
                  makeMeanTrace(panel, clinical::MeasurementSetting::Office, preferences), excluded, alerting},
                 {}};
    std::erase_if(result.traces, [](const PlotTrace& trace) { return trace.x.isEmpty(); });
    result.fixedRange = {scale.low - 0.1 * scale.size(), scale.high + 0.1 * scale.size()};
    return result;
}

PlotTrace TrendFigure::makeMeanTrace(std::size_t panel, clinical::MeasurementSetting setting,
                                     const records::Preferences& preferences) const
{
    const AveragingInterval interval = chooseAveragingInterval(days());
    std::map<qint64, QList<QPointF>> pointsByInterval;
    for (const records::Reading& reading : m_readings)
        if (const auto point = readingPosition(reading, panel);
            point && reading.setting == setting && !findExclusionReason(reading, preferences))
            pointsByInterval[averagingIntervalIndex(interval, reading.at.date())].append(*point);

    const QString name = meanLabel(interval);
    PlotTrace means{name.arg(RecordFormatter::displayName(setting)),
                    setting == clinical::MeasurementSetting::Office ? TraceColor::Accent : TraceColor::Teal,
                    TraceStyle::ThickLine,
                    {},
                    {}};
    // The line bridges a gap of at most one interval without readings.
    const auto hasNeighbour = [&pointsByInterval](qint64 number, int side) {
        return pointsByInterval.contains(number + side) || pointsByInterval.contains(number + 2LL * side);
    };
    for (const auto& [number, points] : pointsByInterval) {
        const QPointF mean =
            std::accumulate(points.begin(), points.end(), QPointF()) / static_cast<double>(points.size());
        if (hasNeighbour(number, -1) || hasNeighbour(number, 1)) means.add(mean);
        if (hasNeighbour(number, -1) && !hasNeighbour(number, 1)) means.add({mean.x(), std::nan("")});
    }
    return means;
}

void TrendFigure::addBands(const records::PatientChart& chart)
{
    if (selectReferenceTable(chart.patient.groupOn(m_period.to)) != clinical::ReferenceTable::Adult) return;
    const auto atHome = std::ranges::count(m_readings, clinical::MeasurementSetting::Home, &records::Reading::setting);
    const auto setting =
        2 * atHome > std::ssize(m_readings) ? clinical::MeasurementSetting::Home : clinical::MeasurementSetting::Office;
    //: %1 names the guideline and the setting whose thresholds the bands show.
    m_bandsCaption = tr("Category bands: %1").arg(FindingFormatter::formatGuideline(chart.preferences.scheme, setting));

    const auto bands = categoryBands(chart.preferences.scheme, setting);
    const auto addTo = [bands](Panel& panel, MmHg clinical::CategoryBand::* from, MmHg lowBelow) {
        const AxisRange scale = panel.range();
        if (scale.low < lowBelow)
            panel.zones.push_back({{scale.low, lowBelow},
                                   clinical::Severity::Raised,
                                   FindingFormatter::displayName(clinical::Category::Low)});
        for (std::size_t i = 0; i < bands.size(); ++i) {
            const AxisRange y{std::max({bands[i].*from, lowBelow, scale.low}),
                              i + 1 < bands.size() ? std::min(bands[i + 1].*from, scale.high) : scale.high};
            if (y.size() > 0)
                panel.zones.push_back({y, bands[i].severity, FindingFormatter::displayName(bands[i].category)});
        }
    };
    addTo(m_figure.panels[0], &clinical::CategoryBand::systolicFrom, clinical::lowSystolicBelow);
    addTo(m_figure.panels[1], &clinical::CategoryBand::diastolicFrom, clinical::lowDiastolicBelow);
}

void TrendFigure::addTicks()
{
    constexpr qint64 maxTicks = 8;
    const QLocale locale;
    const QDate first = m_period.from;
    if (days() == 1) {
        for (int hour = 0; hour < 24; hour += 3)
            //: Time format for axis ticks; see QTime::toString.
            m_figure.ticks.push_back({hour / 24.0, locale.toString(QTime(hour, 0), tr("HH:mm"))});
    } else if (days() <= 70) {
        for (QDate day = first; day <= m_period.to; day = day.addDays((days() + maxTicks - 1) / maxTicks))
            //: Date format for axis ticks; see QDate::toString.
            m_figure.ticks.push_back({toAxisPosition(day), locale.toString(day, tr("d MMM"))});
    } else {
        int months = static_cast<int>(days() / 30 / maxTicks) + 1;
        if (months > 4) months = months <= 6 ? 6 : 12 * ((months + 11) / 12);
        for (QDate day(first.year(), 1, 1); day <= m_period.to; day = day.addMonths(months))
            if (day >= first)
                m_figure.ticks.push_back(
                    //: Date format for axis ticks; see QDate::toString.
                    {toAxisPosition(day),
                     locale.toString(
                         day, months >= 12 ? tr("yyyy")
                                           : /*: Date format for axis ticks; see QDate::toString. */ tr("MMM yyyy"))});
    }
}

} // namespace sphygma::ui
