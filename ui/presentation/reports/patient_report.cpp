#include "ui/presentation/reports/patient_report.h"

#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/figures/trend_figure.h"
#include "ui/presentation/reports/figure_painter.h"
#include "ui/presentation/reports/report_document.h"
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

constexpr TextStyle mutedReportText{10, QFont::Normal, &Palette::muted};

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
    next(16, {Formatter::joinItems({headline.detail, headline.qualityWarning}), mutedReportText});
    if (!headline.category) return;
    next(16, {FindingFormatter::formatClassification(*headline.category),
              severityTextStyle(headline.category->severity, QFont::DemiBold)});
    next(14, {FindingFormatter::formatClassificationBasis(*headline.category), mutedReportText});
}

/// Lays out the blood pressure report of one patient over a period.
class PatientReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PatientReport)

public:
    PatientReport(const records::PatientChart& chart, const records::Period& period, records::PaperSize paper,
                  const QString& author)
        : m_chart(chart), m_requestedPeriod(period), m_trend(chart, period), m_document(makeFrame(chart, author), paper)
    {
        addCarePlan();
        addSummary();
        addHomeWeek();
        addFindings();
        addMedication();
        addSignature();
        addReadings();
    }

    const ReportDocument& document() const { return m_document; }

private:
    static ReportFrame makeFrame(const records::PatientChart& chart, const QString& author)
    {
        return {
            tr("Blood pressure report"), chart.preferences.clinic, RecordFormatter::formatPatientName(chart.patient),
            RecordFormatter::formatPatientDetails(chart.patient, chart.loadedAt.date()),
            chart.preferences.demo ? tr("Simulated data: a fictitious demo patient. No value comes from a real person.")
                                   : QString(),
            //: Footer; %1 is the date and time of the report, %2 its author.
            ReportDocument::makeFooter({tr("%1 by %2").arg(RecordFormatter::formatDateTime(chart.loadedAt), author)})};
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
        if (m_trend.readings().empty()) return;

        m_document.addDrawing(350, [figure = m_trend.figure()](QPainter& painter, const QRectF& area) {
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
            mutedReportText);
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
        m_document.addHeading(tr("Findings"));
        m_document.beginTable({{tr("Date"), 0.14}, {tr("Procedure"), 0.17}, {tr("Result"), 0.69}});
        for (records::SeriesResult found : findings) {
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
        m_document.addHeading(tr("Medication notes"));
        //: Column title: the date from which a medication note applies.
        m_document.beginTable({{tr("From"), 0.14},
                               {/*: Column title (noun): the text of a medication note. */ tr("Note"), 0.66},
                               {tr("Entered by"), 0.2}});
        for (const records::MedicationNote& note : notes)
            m_document.addRow({{RecordFormatter::formatDate(note.day)}, {note.text}, {note.user}});
    }

    void addSignature()
    {
        m_document.addDrawing(58, [](QPainter& painter, const QRectF& area) {
            QRectF field(area.left(), area.bottom() - 16, area.width() / 2 - 20, 16);
            for (const QString& caption : {tr("Reviewed by"), tr("Date and signature")}) {
                painter.setPen(QPen(themePalette(Theme::Light).muted, 0.6));
                painter.drawLine(field.topLeft(), field.topRight());
                ReportDocument::drawCell(painter, field, {caption, mutedReportText});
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
        //: Column title: the date and time of a reading.
        m_document.beginTable({{tr("Time"), timeWidth},
                               {tr("mmHg"), 0.09},
                               {tr("Pulse"), 0.06},
                               {categoryTitle(), 0.24},
                               //: Column title: the setting, arm and posture of a reading.
                               {tr("Conditions"), 0.27},
                               //: Column title: who took the reading.
                               {tr("User"), 0.11}});
        for (const records::Reading& reading : m_chart.readings)
            if (inPeriod(reading)) addReading(reading);
    }

    void addReading(const records::Reading& reading)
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
        if (const QString observed = ObservationFormatter::describeObservations(reading, m_chart.patient);
            !observed.isEmpty())
            m_document.addText(observed, {}, timeWidth);
        if (const auto alert = assessAlert(reading, m_chart.patient, m_chart.preferences.limits); alert.hasReasons())
            m_document.addText(AlertFormatter::describeReasons(alert), {10, QFont::Medium, &Palette::alarm}, timeWidth);
        for (const records::AlertAcknowledgement& acknowledgement : m_chart.acknowledgements)
            if (acknowledgement.reading == reading.key)
                m_document.addText(AlertFormatter::describeAcknowledgement(acknowledgement), mutedReportText,
                                   timeWidth);
        if (!reading.note.isEmpty()) m_document.addText(reading.note, {}, timeWidth);
        for (const records::Correction& correction : m_chart.corrections)
            if (correction.before.key == reading.key)
                m_document.addText(RecordFormatter::describeCorrection(correction), mutedReportText, timeWidth);
    }

    static constexpr Fraction timeWidth = 0.23;

    const records::PatientChart& m_chart;
    /// The period as requested. The trend's period is narrowed to the readings that were not withdrawn, but the table
    /// of readings must also list the withdrawn ones.
    records::Period m_requestedPeriod;
    TrendFigure m_trend;
    ReportDocument m_document;
};

} // namespace

Result<void> writePatientReport(const records::PatientChart& chart, const records::Period& period,
                                records::PaperSize paper, const QString& author, const std::filesystem::path& file)
{
    return PatientReport(chart, period, paper, author).document().save(file);
}

std::string renderPatientReport(const records::PatientChart& chart, const records::Period& period,
                                const QString& author)
{
    return PatientReport(chart, period, chart.preferences.paper, author).document().toPdf();
}

} // namespace sphygma::ui
