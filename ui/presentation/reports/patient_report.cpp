#include "ui/presentation/reports/patient_report.h"

#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/figures/trend_figure.h"
#include "ui/presentation/figures/vital_signs_figure.h"
#include "ui/presentation/reports/figure_painter.h"
#include "ui/presentation/reports/patient_handout.h"
#include "ui/presentation/reports/report_document.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/alert_formatter.h"
#include "ui/presentation/text/care_plan_formatter.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/home_monitoring_formatter.h"
#include "ui/presentation/text/observation_formatter.h"
#include "ui/presentation/text/pressure_summary.h"
#include "ui/presentation/text/record_formatter.h"

#include <QPainter>

namespace sphygma::ui {
namespace {

TextStyle severityTextStyle(clinical::Severity severity, QFont::Weight weight = QFont::Normal)
{
    return {11, weight,
            std::array{&Palette::text, &Palette::caution, &Palette::alarm, &Palette::alarm}.at(
                static_cast<std::size_t>(severity))};
}

void paintSummaryCard(QPainter& painter, const QRectF& box, const PressureSummary& headline)
{
    painter.setPen(QPen(themePalette(Theme::Light).border, 0.8));
    painter.drawRoundedRect(box, 6, 6);
    QRectF line(box.left() + 12, box.top() + 8, box.width() - 24, 0);
    const auto next = [&](double height, const ReportDocument::Cell& cell) {
        line = {line.left(), line.bottom(), line.width(), height};
        ReportDocument::drawCell(painter, line, cell);
    };
    next(16, {headline.caption, {11, QFont::Normal, &Palette::muted}});
    next(34, {headline.pressure.isEmpty() ? QStringLiteral("–") : headline.pressure, {26, QFont::Bold}});
    next(16, {Formatter::joinItems({headline.detail, headline.qualityWarning}), noteTextStyle});
    if (!headline.category) return;
    next(16, {FindingFormatter::formatClassification(*headline.category),
              severityTextStyle(headline.category->severity, QFont::DemiBold)});
    next(14, {FindingFormatter::formatClassificationBasis(*headline.category), noteTextStyle});
}

/// Lays out the blood pressure report of one patient over a period.
class PatientReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PatientReport)

public:
    /// With a `rowLimit` the report is a summary, whose tables show only that many of their latest rows.
    PatientReport(const records::PatientChart& chart, const records::Period& period, const QString& author,
                  std::optional<std::size_t> rowLimit = std::nullopt)
        : m_chart(chart),
          m_requestedPeriod(period),
          m_rowLimit(rowLimit),
          m_trend(chart, period),
          m_document(
              makePatientFrame(rowLimit ? tr("Blood pressure summary") : tr("Blood pressure report"), chart, author),
              chart.preferences.paper)
    {
        addCarePlan();
        addSummary();
        addHomeWeek();
        addVitalSigns();
        addFindings();
        addMedication();
        if (rowLimit) addLatestReadings();
        addSignature();
        if (!rowLimit) addReadings();
    }

    const ReportDocument& document() const { return m_document; }

private:
    /// Adds the heading of a table and returns the rows to be shown. The heading says if earlier ones are left out.
    template <typename Row>
    std::span<const Row> addTableHeading(const QString& heading, const std::vector<Row>& rows)
    {
        const std::size_t shown = std::min(rows.size(), m_rowLimit.value_or(rows.size()));
        //: %1 is a heading, such as "Readings".
        m_document.addHeading(shown < rows.size() ? tr("%1: the last %2 of %3").arg(heading).arg(shown).arg(rows.size())
                                                  : heading);
        return std::span(rows).last(shown);
    }

    /// Returns the readings of the period that have a value and were not entered in error.
    std::vector<const records::Reading*> listStandingReadings() const
    {
        std::vector<const records::Reading*> readings;
        for (const records::Reading& reading : m_chart.readings)
            if (m_requestedPeriod.contains(reading.at.date()) && reading.hasValues() &&
                reading.status != records::ReadingStatus::EnteredInError)
                readings.push_back(&reading);
        return readings;
    }

    /// An average can hide a dangerous reading, so the number of alerts stands directly below the averages.
    void addAlertCount()
    {
        std::vector<records::Alert> alerts;
        for (const records::Reading* reading : listStandingReadings())
            if (auto alert = assessAlert(*reading, m_chart.patient, m_chart.preferences.limits); alert.hasReasons())
                alerts.push_back(std::move(alert));
        if (alerts.empty()) return;
        //: %1 is a date and time, %2 the reasons for the alert, as sentences.
        m_document.addText(tr("Readings outside the alert limits: %1. The last was on %2. %3")
                               .arg(QString::number(alerts.size()),
                                    RecordFormatter::formatDateTime(alerts.back().reading.at),
                                    AlertFormatter::describeReasons(alerts.back())),
                           severityTextStyle(clinical::Severity::High, QFont::DemiBold));
        m_document.addSpace(4);
    }

    void addVitalSigns()
    {
        auto readings = listStandingReadings();
        std::erase_if(readings, [](const records::Reading* reading) { return reading->observations.isEmpty(); });
        if (readings.empty()) return;
        const records::Reading& last = *readings.back();
        //: Heading; %1 is a date and time.
        m_document.addHeading(tr("Vital signs on %1").arg(RecordFormatter::formatDateTime(last.at)));
        m_document.addText(Formatter::joinItems({ObservationFormatter::describeObservations(last, m_chart.patient),
                                                 last.simulated ? Formatter::simulatedLabel() : QString()}));
        if (m_rowLimit || readings.size() < 2) return;
        Figure figure = makeVitalSignsFigure(m_chart, m_trend);
        const double height = 40 + 70 * toDouble(figure.panels.size());
        if (!figure.panels.empty()) addFigures(m_document, height, {std::move(figure)});
    }

    void addLatestReadings()
    {
        const auto readings = listStandingReadings();
        const auto shown = addTableHeading(tr("Readings"), readings);
        if (readings.empty())
            m_document.addText(tr("No readings in this period."));
        else
            beginReadingsTable();
        for (const records::Reading* reading : shown)
            addReadingRow(*reading);
    }

    void addCarePlan()
    {
        const records::Patient& patient = m_chart.patient;
        QStringList items = CarePlanFormatter::listFlags(patient, m_chart.loadedAt.date());
        if (const auto& target = patient.care.target)
            items.append(tr("Target %1 mmHg").arg(RecordFormatter::formatVitals(*target)));
        if (!items.isEmpty()) m_document.addText(Formatter::joinItems(items), {11, QFont::DemiBold});
        const auto caution = describeUnvalidatedGroup(patient, m_trend.period().to);
        if (caution) m_document.addText(Formatter::formatMessage(*caution), {10, QFont::Medium, &Palette::caution});
        if (caution || !items.isEmpty()) m_document.addSpace(6);
    }

    void addSummary()
    {
        const records::Period& period = m_trend.period();
        //: Heading; %1 is a date range.
        m_document.addText(tr("%1, in mmHg").arg(RecordFormatter::formatPeriod(period)), {14, QFont::DemiBold});
        m_document.addSpace(6);
        const std::array headlines{
            PressureSummaryBuilder::summarizeLastOfficeSeries(m_chart, period),
            PressureSummaryBuilder::summarizeAverage(m_chart, period, clinical::MeasurementSetting::Office),
            PressureSummaryBuilder::summarizeAverage(m_chart, period, clinical::MeasurementSetting::Home)};
        m_document.addDrawing(112, [headlines](QPainter& painter, const QRectF& area) {
            constexpr double gap = 10;
            QRectF box(area.topLeft(), QSizeF((area.width() - 2 * gap) / 3, area.height()));
            for (const PressureSummary& headline : headlines) {
                paintSummaryCard(painter, box, headline);
                box.translate(box.width() + gap, 0);
            }
        });
        m_document.addSpace(8);
        addAlertCount();
        if (m_trend.readings().empty()) return;

        m_document.addDrawing(m_rowLimit ? 200 + 15 * toDouble(*m_rowLimit) : 350,
                              [figure = m_trend.figure()](QPainter& painter, const QRectF& area) {
                                  paintReportPanels(painter, area, figure);
                              });
        const QString bands = m_trend.bandsCaption().isEmpty()
                                  ? tr("The adult category bands do not apply, so none are drawn")
                                  : m_trend.bandsCaption();
        //: %1 is the caption of the category bands.
        m_document.addText(
            tr("%1. Categories apply to averages; for a single reading, the category is a guide and not a diagnosis. "
               "Readings marked as excluded, failed or entered in error are not included in any average.")
                .arg(bands),
            noteTextStyle);
    }

    void addHomeWeek()
    {
        const auto week = findHomeWeek(m_chart, m_trend.period());
        if (!week) return;
        m_document.addHeading(tr("Home monitoring"));
        if (week->phenotype)
            m_document.addText(HomeMonitoringFormatter::describePhenotype(*week),
                               severityTextStyle(HomeMonitoringFormatter::phenotypeSeverity(*week), QFont::DemiBold));
        m_document.addText(HomeMonitoringFormatter::describeWeek(*week));
    }

    void addFindings()
    {
        const auto findings = evaluateAllSeries(m_chart, m_trend.period());
        if (findings.empty()) return;
        //: Heading: the results of measurement series, such as an orthostatic test.
        const auto shown = addTableHeading(tr("Findings"), findings);
        m_document.beginTable({{tr("Date"), 0.14}, {tr("Procedure"), 0.17}, {tr("Result"), 0.69}});
        for (records::SeriesResult found : shown) {
            // The page header already says that the data are simulated.
            found.simulated = false;
            m_document.addRow({{RecordFormatter::formatDate(found.at.date())},
                               {FindingFormatter::displayName(found.series.procedure)},
                               {FindingFormatter::describeSeriesResult(found)}});
        }
    }

    /// Includes notes from before the period, because that treatment may still be current.
    void addMedication()
    {
        auto notes = m_chart.medication;
        std::erase_if(notes, [this](const records::MedicationNote& note) { return note.day > m_trend.period().to; });
        if (notes.empty()) return;
        const auto shown = addTableHeading(tr("Medication notes"), notes);
        //: Column title: the date from which a medication note applies.
        m_document.beginTable({{tr("From"), 0.14},
                               {/*: Column title (noun): the text of a medication note. */ tr("Note"), 0.66},
                               {tr("Entered by"), 0.2}});
        for (const records::MedicationNote& note : shown)
            m_document.addRow({{RecordFormatter::formatDate(note.day)}, {note.text}, {note.user}});
    }

    void addSignature()
    {
        m_document.addDrawing(58, [](QPainter& painter, const QRectF& area) {
            QRectF field(area.left(), area.bottom() - 16, area.width() / 2 - 20, 16);
            for (const QString& caption : {tr("Reviewed by"), tr("Date and signature")}) {
                painter.setPen(QPen(themePalette(Theme::Light).muted, 0.6));
                painter.drawLine(field.topLeft(), field.topRight());
                ReportDocument::drawCell(painter, field, {caption, noteTextStyle});
                field.moveRight(area.right());
            }
        });
    }

    QString categoryTitle() const
    {
        const bool areAllAdult = std::ranges::all_of(m_chart.readings, [this](const records::Reading& reading) {
            return selectReferenceTable(m_chart.patient.groupOn(reading.at.date())) == clinical::ReferenceTable::Adult;
        });
        return areAllAdult ? FindingFormatter::displayName(m_chart.preferences.scheme) : tr("Category");
    }

    void beginReadingsTable()
    {
        //: Column title: the date and time of a reading.
        m_document.beginTable({{tr("Time"), timeWidth},
                               {tr("mmHg"), 0.09},
                               {tr("Pulse"), 0.06},
                               {categoryTitle(), 0.24},
                               //: Column title: the setting, arm and posture of a reading.
                               {tr("Conditions"), 0.27},
                               //: Column title: who took the reading.
                               {tr("User"), 0.11}});
    }

    void addReadings()
    {
        m_document.addHeading(tr("Readings"));
        const auto inPeriod = [this](const records::Reading& reading) {
            return m_requestedPeriod.contains(reading.at.date());
        };
        if (std::ranges::none_of(m_chart.readings, inPeriod)) {
            m_document.addText(tr("No readings in this period."));
            return;
        }
        beginReadingsTable();
        for (const records::Reading& reading : m_chart.readings)
            if (inPeriod(reading)) addReading(reading);
    }

    void addReadingRow(const records::Reading& reading)
    {
        const auto category = classifyReading(reading, m_chart.patient, m_chart.preferences);
        const bool isValid = !findExclusionReason(reading, m_chart.preferences);
        const TextStyle numbers{11, isValid ? QFont::DemiBold : QFont::Normal,
                                isValid ? &Palette::text : &Palette::muted,
                                reading.status == records::ReadingStatus::EnteredInError};
        m_document.addRow(
            {{RecordFormatter::formatDateTime(reading.at)},
             {RecordFormatter::formatFlaggedPressure(reading, m_chart.patient, m_chart.preferences.limits), numbers},
             {RecordFormatter::formatFlaggedPulse(reading, m_chart.patient, m_chart.preferences.limits)},
             category && (isValid || category->category == clinical::Category::Low)
                 ? ReportDocument::Cell{category->table == clinical::ReferenceTable::Adult
                                            ? FindingFormatter::formatClassification(*category)
                                            : FindingFormatter::formatClassificationWithBasis(*category),
                                        severityTextStyle(category->severity)}
                 : ReportDocument::Cell(),
             {RecordFormatter::formatConditions(reading)},
             {reading.user}});
        if (const QString marks = RecordFormatter::formatStatusFlags(reading, m_chart.preferences); !marks.isEmpty())
            //: %1 lists the status flags of a reading, %2 the remarks on it.
            m_document.addText(tr("%1. %2").arg(marks, Formatter::formatMessage(reading.remarks.toMessage())),
                               {10, QFont::Medium, &Palette::caution}, timeWidth);
    }

    void addReading(const records::Reading& reading)
    {
        addReadingRow(reading);
        if (const QString observed = ObservationFormatter::describeObservations(reading, m_chart.patient);
            !observed.isEmpty())
            m_document.addText(observed, {}, timeWidth);
        if (const auto alert = assessAlert(reading, m_chart.patient, m_chart.preferences.limits); alert.hasReasons())
            m_document.addText(AlertFormatter::describeReasons(alert), {10, QFont::Medium, &Palette::alarm}, timeWidth);
        for (const records::AlertAcknowledgement& acknowledgement : m_chart.acknowledgements)
            if (acknowledgement.reading == reading.key)
                m_document.addText(AlertFormatter::describeAcknowledgement(acknowledgement), noteTextStyle, timeWidth);
        if (!reading.note.isEmpty()) m_document.addText(reading.note, {}, timeWidth);
        for (const records::Correction& correction : m_chart.corrections)
            if (correction.before.key == reading.key)
                m_document.addText(RecordFormatter::describeCorrection(correction), noteTextStyle, timeWidth);
    }

    static constexpr Fraction timeWidth = 0.23;

    const records::PatientChart& m_chart;
    /// The period as requested. The trend's period is narrowed to the readings that were not withdrawn, but the table
    /// of readings must also list the withdrawn ones.
    records::Period m_requestedPeriod;
    std::optional<std::size_t> m_rowLimit;
    TrendFigure m_trend;
    ReportDocument m_document;
};

} // namespace

ReportDocument layOutPatientDocument(PatientDocument kind, const records::PatientChart& chart,
                                     const records::Period& period, const QString& author)
{
    if (kind == PatientDocument::Handout) return layOutHandout(chart, author);
    if (kind == PatientDocument::HomeDiary) return layOutHomeDiary(chart, author);
    if (kind == PatientDocument::FullReport) return PatientReport(chart, period, author).document();

    // The summary shows as many rows as fit on one page.
    for (std::size_t rowLimit = 6;; --rowLimit) {
        ReportDocument summary = PatientReport(chart, period, author, rowLimit).document();
        if (summary.pageCount() == 1 || rowLimit == 1) return summary;
    }
}

} // namespace sphygma::ui
