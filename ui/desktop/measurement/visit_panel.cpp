#include "ui/desktop/measurement/visit_panel.h"

#include "app/records/readings/alerts.h"
#include "app/records/readings/visits.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>

#include <ranges>

namespace sphygma::ui {
namespace {

using CellRows = std::vector<std::vector<TableCell>>;

std::vector<TableCell> makeVisitReadingCells(const records::Reading& reading, const records::PatientChart& chart)
{
    using enum TableCell::Weight;
    const clinical::AlertLimits& limits = chart.preferences.limits;
    const bool isSeated = reading.posture.value_or(clinical::Posture::Sitting) == clinical::Posture::Sitting;
    const bool namesArm =
        reading.arm && reading.series && reading.series->procedure == clinical::ProcedureKind::BothArms;
    const auto exclusion = findExclusionReason(reading, chart.preferences);
    const bool isDoubtful = exclusion && exclusion != records::ExclusionReason::Standing;
    return {
        {Formatter::joinItems({QLocale().toString(reading.at.time(), VisitPanel::tr("HH:mm")),
                               isSeated ? QString() : RecordFormatter::displayName(*reading.posture),
                               namesArm ? RecordFormatter::displayName(*reading.arm) : QString(),
                               isDoubtful ? RecordFormatter::displayName(*exclusion) : QString()})},
        {RecordFormatter::formatFlaggedPressure(reading, chart.patient, limits), isDoubtful ? Muted : Plain,
         findBreaches(reading, chart.patient, limits).empty() ? std::nullopt : std::optional(clinical::Severity::High)},
        {RecordFormatter::formatFlaggedPulse(reading, chart.patient, limits), isDoubtful ? Muted : Plain}};
}

/// Lists the readings newest first, with the average of an office series above its readings.
CellRows makeTodayRows(const records::Visit& visit, const records::PatientChart& chart)
{
    using enum TableCell::Weight;
    CellRows rows;
    std::optional<records::SeriesTag> series;
    for (const records::Reading* reading : std::views::reverse(visit.readings)) {
        const auto result = reading->series && std::exchange(series, reading->series) != reading->series
                                ? evaluateSeries(*reading->series, chart.readings, chart.patient, chart.preferences)
                                : std::nullopt;
        if (const auto* mean = result ? std::get_if<clinical::SeriesAverage>(&result->result) : nullptr)
            rows.push_back(
                {{Formatter::joinItems({mean->complete ? VisitPanel::tr("Average") : VisitPanel::tr("Average so far"),
                                        result->irregular ? VisitPanel::tr("irregular") : QString()}),
                  Strong},
                 {RecordFormatter::formatVitals(mean->average), Strong},
                 {mean->average.pulse ? Formatter::number(*mean->average.pulse) : QString(), Strong}});
        rows.push_back(makeVisitReadingCells(*reading, chart));
    }
    return rows;
}

std::vector<TableCell> makeVisitCells(const records::Visit& visit, const clinical::Vitals& pressure)
{
    return {{RecordFormatter::formatDate(visit.day)},
            {RecordFormatter::formatVitals(pressure), TableCell::Weight::Strong},
            {pressure.pulse ? Formatter::number(*pressure.pulse) : QString()}};
}

void showCellRows(TextTable& table, CellRows rows)
{
    const std::size_t count = rows.size();
    table.setRows(count, [rows = std::move(rows)](std::size_t row) { return rows.at(row); });
}

} // namespace

VisitPanel::VisitPanel()
    : m_today(new TextTable("todaysReadings", tr("Today's readings"),
                            {{tr("Today")}, {tr("mmHg"), 70}, {tr("Pulse"), 40}})),
      m_previous(new TextTable("previousVisits", tr("Previous visits"),
                               {{tr("Previous visits")}, {tr("mmHg"), 70}, {tr("Pulse"), 40}}))
{
    setStyleClass(*this, "card");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 8, 8, 8);
    column->addWidget(m_today, 1);
    column->addWidget(m_previous, 1);
}

void VisitPanel::showChart(const records::PatientChart* chart)
{
    CellRows today;
    CellRows previous;
    const auto visits = chart != nullptr ? listVisits(*chart) : std::vector<records::Visit>();
    for (const records::Visit& visit : std::views::reverse(visits)) {
        if (visit.day == chart->loadedAt.date())
            today = makeTodayRows(visit, *chart);
        else if (visit.pressure)
            previous.push_back(makeVisitCells(visit, *visit.pressure));
    }
    showCellRows(*m_today, std::move(today));
    showCellRows(*m_previous, std::move(previous));
}

} // namespace sphygma::ui
