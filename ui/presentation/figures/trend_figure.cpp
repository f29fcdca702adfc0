#include "ui/presentation/figures/trend_figure.h"

#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QLocale>

#include <cmath>

namespace sphygma::ui {
namespace {

constexpr std::size_t trendPanels = 3;

records::Period closedPeriodOf(const records::Chart& chart, records::Period period)
{
    std::vector<QDate> days;
    for (const records::Reading& reading : chart.readings)
        if (reading.at.isValid() && reading.status != records::Status::EnteredInError &&
            period.holds(reading.at.date()))
            days.push_back(reading.at.date());
    if (days.empty()) days.push_back(std::max(period.from, period.to.isValid() ? period.to : chart.loadedAt.date()));
    return {period.from.isValid() ? period.from : std::ranges::min(days),
            period.to.isValid() ? period.to : std::ranges::max(days)};
}

/// What a mean is taken over.
enum class Stretch : std::uint8_t { Day, Week, Month };

Stretch stretchFor(qint64 days)
{
    if (days <= 45) return Stretch::Day;
    return days <= 400 ? Stretch::Week : Stretch::Month;
}

qint64 numberOf(Stretch stretch, QDate day)
{
    // Julian day 0 was a Monday.
    return std::array<qint64, 3>{day.toJulianDay(), day.toJulianDay() / 7, 12LL * day.year() + day.month()}.at(
        static_cast<std::size_t>(stretch));
}

QString meanLabel(Stretch stretch)
{
    switch (stretch) {
    case Stretch::Day: return Trend::tr("%1, daily mean");
    case Stretch::Week: return Trend::tr("%1, weekly mean");
    case Stretch::Month: return Trend::tr("%1, monthly mean");
    }
    return {};
}

/// What the panels show, from the top down.
enum class Vital : std::uint8_t { Systolic, Diastolic, Pulse };

QString panelTitle(Vital vital)
{
    switch (vital) {
    case Vital::Systolic: return Wording::of(Pressure::Systolic);
    case Vital::Diastolic: return Wording::of(Pressure::Diastolic);
    case Vital::Pulse: return Trend::tr("Pulse");
    }
    return {};
}

} // namespace

Trend::Trend(const records::Chart& chart, const records::Period& period) : m_period(closedPeriodOf(chart, period))
{
    std::ranges::copy_if(chart.readings, std::back_inserter(m_readings), [this](const records::Reading& reading) {
        return reading.vitals && reading.status != records::Status::EnteredInError && m_period.holds(reading.at.date());
    });
    m_figure.axisTitle = tr("Time from %1").arg(RecordWording::of(m_period.from));
    m_figure.axisUnit = tr("days");
    const double margin = static_cast<double>(days()) / 150;
    m_figure.range = {-margin, static_cast<double>(days()) + margin};
    for (std::size_t panel = 0; panel < trendPanels; ++panel)
        m_figure.panels.push_back(panelOf(panel, chart.preferences));
    for (const records::MedicationNote& note : chart.medication)
        if (m_period.holds(note.day)) m_figure.markers.push_back({positionOf(note.day), note.text});
    // Room for the notes' labels, below the lowest reading.
    if (Range& scale = m_figure.panels.front().scale.value(); !m_figure.markers.empty())
        scale.low -= 0.15 * scale.size();
    addBands(chart);
    addTicks();

    m_figure.heading = RecordWording::identityOf(chart.patient);
    m_figure.subheading = RecordWording::of(m_period);
    if (!m_bandsCaption.isEmpty()) m_figure.notes.append(m_bandsCaption);
    if (chart.preferences.demo)
        m_figure.notes.append(Wording::simulatedNote());
    else if (std::ranges::any_of(m_readings, &records::Reading::simulated))
        m_figure.notes.append(tr("Some of the readings that are not averaged are simulated."));
}

double Trend::positionOf(QDate day, QTime time) const
{
    return static_cast<double>(m_period.from.daysTo(day)) + time.msecsSinceStartOfDay() / 86'400'000.0;
}

std::optional<QPointF> Trend::pointOf(const records::Reading& reading, std::size_t panel) const
{
    const clinical::Vitals numbers = shown(reading.vitals.value());
    const auto value =
        std::array<std::optional<double>, trendPanels>{numbers.systolic, numbers.diastolic, numbers.pulse}.at(panel);
    return value ? std::optional(QPointF(positionOf(reading.at.date(), reading.at.time()), *value)) : std::nullopt;
}

Panel Trend::panelOf(std::size_t panel, const records::Preferences& preferences) const
{
    Trace office{tr("office"), Ink::Accent, Stroke::Discs, {}, {}};
    Trace home{tr("home"), Ink::Teal, Stroke::Dots, {}, {}};
    Trace ambulatory{tr("ambulatory"), Ink::Violet, Stroke::Dots, {}, {}};
    Trace leftOut{tr("not averaged"), Ink::Muted, Stroke::Rings, {}, {}};
    Trace alerting{tr("beyond an alert limit"), Ink::Text, Stroke::Crosses, {}, {}};
    const auto isOfPanel = [panel](const clinical::Breach& breach) {
        using enum clinical::Limit;
        const auto [low, high] = std::array{std::pair(SystolicLow, SystolicHigh),
                                            std::pair(DiastolicLow, DiastolicHigh), std::pair(PulseLow, PulseHigh)}
                                     .at(panel);
        return breach.limit == low || breach.limit == high;
    };
    Range scale = std::to_array<Range>({{110, 150}, {65, 95}, {55, 85}}).at(panel);
    for (const records::Reading& reading : m_readings) {
        const auto point = pointOf(reading, panel);
        if (!point) continue;
        Trace& counted = *std::array{&office, &home, &ambulatory}.at(static_cast<std::size_t>(reading.setting));
        Trace& usual = whyLeftOut(reading, preferences) ? leftOut : counted;
        (std::ranges::any_of(findBreaches(reading, preferences.limits), isOfPanel) ? alerting : usual).add(*point);
        scale = {std::min(scale.low, point->y()), std::max(scale.high, point->y())};
    }

    Panel made{panelTitle(static_cast<Vital>(panel)),
               panel == 2 ? tr("/min") : tr("mmHg"),
               std::array{1.5, 1.1, 0.7}.at(panel),
               {ambulatory, home, meansOf(panel, clinical::Setting::Home, preferences), office,
                meansOf(panel, clinical::Setting::Office, preferences), leftOut, alerting},
               {}};
    std::erase_if(made.traces, [](const Trace& trace) { return trace.x.isEmpty(); });
    made.scale = {scale.low - 0.1 * scale.size(), scale.high + 0.1 * scale.size()};
    return made;
}

Trace Trend::meansOf(std::size_t panel, clinical::Setting setting, const records::Preferences& preferences) const
{
    const Stretch stretch = stretchFor(days());
    std::map<qint64, QList<QPointF>> stretches;
    for (const records::Reading& reading : m_readings)
        if (const auto point = pointOf(reading, panel);
            point && reading.setting == setting && !whyLeftOut(reading, preferences))
            stretches[numberOf(stretch, reading.at.date())].append(*point);

    const QString name = meanLabel(stretch);
    Trace means{name.arg(RecordWording::of(setting)),
                setting == clinical::Setting::Office ? Ink::Accent : Ink::Teal,
                Stroke::Bold,
                {},
                {}};
    // A line bridges one stretch without readings, and no more.
    const auto hasNeighbour = [&stretches](qint64 number, int side) {
        return stretches.contains(number + side) || stretches.contains(number + 2LL * side);
    };
    for (const auto& [number, points] : stretches) {
        const QPointF mean =
            std::accumulate(points.begin(), points.end(), QPointF()) / static_cast<double>(points.size());
        if (hasNeighbour(number, -1) || hasNeighbour(number, 1)) means.add(mean);
        if (hasNeighbour(number, -1) && !hasNeighbour(number, 1)) means.add({mean.x(), std::nan("")});
    }
    return means;
}

void Trend::addBands(const records::Chart& chart)
{
    if (chart.patient.ageOn(m_period.to) < clinical::adultAge) return;
    const auto atHome = std::ranges::count(m_readings, clinical::Setting::Home, &records::Reading::setting);
    const auto setting = 2 * atHome > std::ssize(m_readings) ? clinical::Setting::Home : clinical::Setting::Office;
    m_bandsCaption = tr("Bands: %1").arg(FindingWording::limitsOf(chart.preferences.scheme, setting));

    const auto bands = bandsOf(chart.preferences.scheme, setting);
    const auto addTo = [bands](Panel& panel, MmHg clinical::Band::* from, MmHg lowBelow) {
        const Range scale = panel.range();
        if (scale.low < lowBelow)
            panel.zones.push_back(
                {{scale.low, lowBelow}, clinical::Severity::Raised, FindingWording::of(clinical::Category::Low)});
        for (std::size_t i = 0; i < bands.size(); ++i) {
            const Range y{std::max({bands[i].*from, lowBelow, scale.low}),
                          i + 1 < bands.size() ? std::min(bands[i + 1].*from, scale.high) : scale.high};
            if (y.size() > 0) panel.zones.push_back({y, bands[i].severity, FindingWording::of(bands[i].category)});
        }
    };
    addTo(m_figure.panels[0], &clinical::Band::systolicFrom, clinical::lowSystolicBelow);
    addTo(m_figure.panels[1], &clinical::Band::diastolicFrom, clinical::lowDiastolicBelow);
}

void Trend::addTicks()
{
    constexpr qint64 mostTicks = 8;
    const QLocale locale;
    const QDate first = m_period.from;
    if (days() == 1) {
        for (int hour = 0; hour < 24; hour += 3)
            m_figure.ticks.push_back({hour / 24.0, locale.toString(QTime(hour, 0), tr("HH:mm"))});
    } else if (days() <= 70) {
        for (QDate day = first; day <= m_period.to; day = day.addDays((days() + mostTicks - 1) / mostTicks))
            m_figure.ticks.push_back({positionOf(day), locale.toString(day, tr("d MMM"))});
    } else {
        int months = static_cast<int>(days() / 30 / mostTicks) + 1;
        if (months > 4) months = months <= 6 ? 6 : 12 * ((months + 11) / 12);
        for (QDate day(first.year(), 1, 1); day <= m_period.to; day = day.addMonths(months))
            if (day >= first)
                m_figure.ticks.push_back(
                    {positionOf(day), locale.toString(day, months >= 12 ? tr("yyyy") : tr("MMM yyyy"))});
    }
}

} // namespace sphygma::ui
