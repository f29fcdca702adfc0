#include "ui/presentation/reports/abpm_report.h"

#include "ui/presentation/figures/abpm_plots.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/abpm_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QPainter>

namespace sphygma::ui {

namespace {

void paintKeyFigures(QPainter& painter, const QRectF& area, const std::vector<KeyResult>& figures)
{
    const Fraction pitch = 1.012 / toDouble(figures.size());
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const KeyResult& figure = figures[i];
        const QRectF box = columnRect(area, toDouble(i) * pitch, toDouble(i + 1) * pitch - 0.012);
        painter.setPen(Qt::NoPen);
        painter.setBrush(themePalette(Theme::Light).page);
        painter.drawRoundedRect(box, 8, 8);
        const auto line = [&box](double top, double height) {
            return QRectF(box.left() + 12, box.top() + top, box.width() - 16, height);
        };
        const auto raised = figure.severity == clinical::Severity::Raised ? &Palette::caution : &Palette::alarm;
        ReportDocument::drawCell(painter, line(7, 16), {figure.caption, noteTextStyle});
        ReportDocument::drawCell(painter, line(22, 30), {figure.value, {24, QFont::Bold}});
        ReportDocument::drawCell(
            painter, line(52, 16),
            {figure.remark,
             {10, QFont::Medium, figure.severity > clinical::Severity::Fine ? raised : &Palette::muted}});
    }
}

/// Lays out the ABPM report: key results, timeline, period averages, interpretation, methods and all readings.
class AbpmReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AbpmReport)

public:
    AbpmReport(const records::AbpmStudy& review, records::PaperSize paper)
        : m_study(review),
          m_statistics(computeAbpmResults(review)),
          m_formatter(review, m_statistics),
          m_document(makeFrame(), paper)
    {
        addSummary();
        addInterpretation();
        addDetails();
        addReadings();
    }

    const ReportDocument& document() const { return m_document; }

private:
    ReportFrame makeFrame() const
    {
        return {m_formatter.title(),
                m_study.clinic,
                RecordFormatter::formatPatientName(m_study.patient),
                RecordFormatter::formatPatientDetails(m_study.patient, m_study.scope.from.date()),
                m_statistics.simulated ? Formatter::simulatedNote() : QString(),
                ReportDocument::makeFooter(
                    //: Footer; %1 is the version of the report.
                    {tr("Version %1").arg(m_study.version), m_study.signature ? QString() : tr("not signed")})};
    }

    void addRow(const QStringList& texts, const TextStyle& style)
    {
        std::vector<ReportDocument::Cell> cells;
        for (const QString& text : texts)
            cells.push_back({text, style});
        m_document.addRow(cells);
    }

    void addSummary()
    {
        m_document.addText(m_formatter.describeConditions());
        m_document.addSpace(6);
        m_document.addDrawing(75, [figures = m_formatter.keyResults()](QPainter& painter, const QRectF& area) {
            paintKeyFigures(painter, area, figures);
        });
        m_document.addSpace(5);
        m_document.addText(m_formatter.describeValidity(),
                           m_formatter.hasValidityWarning() ? warningTextStyle : noteTextStyle);
        if (const QStringList cautions = m_formatter.warnings(); !cautions.isEmpty())
            m_document.addText(cautions.join(u' '), warningTextStyle);
        m_document.addSpace(4);
        addFigures(m_document, 310, {AbpmPlots::makeTimeline(m_study, m_statistics)});
        m_document.addSpace(6);
        addFormattedTable(m_document, m_formatter.periodTable());
        m_document.addSpace(4);
        addLabeledValues(m_document, m_formatter.indices(), 3);
    }

    void addInterpretation()
    {
        m_document.addHeading(tr("Interpretation"));
        if (!m_study.interpretation.isEmpty()) m_document.addText(m_study.interpretation);
        m_document.addSpace(3);
        m_document.addText(RecordFormatter::describeSignatureStatus(m_study.version, m_study.signature),
                           {11, QFont::DemiBold, m_study.signature ? &Palette::text : &Palette::caution});
    }

    void addDetails()
    {
        m_document.addSpace(10);
        if (m_study.night)
            addFigures(m_document, 170,
                       {AbpmPlots::makeSignalHistogram(m_study.night->night.plan.choice.signal, m_study.night->log),
                        AbpmPlots::makePressureByLevelPlot(m_study, m_statistics)});
        addFormattedTable(m_document, m_formatter.triggerLevelTable());
        m_document.addHeading(tr("Methods"));
        m_document.beginTable({{{}, 0.13}, {{}, 0.87}});
        for (const LabeledValue& method : m_formatter.methods())
            m_document.addRow({{method.name, {9, QFont::DemiBold}}, {method.value, {9}}});
    }

    void addReadings()
    {
        const FormattedTable table = m_formatter.readingTable();
        if (table.rows.empty()) return;
        m_document.addHeading(tr("All readings"));
        std::vector<ReportDocument::Column> columns;
        for (const Fraction width : {0.22, 0.1, 0.07, 0.09, 0.17, 0.35})
            columns.push_back({table.titles.at(std::ssize(columns)), width});
        m_document.beginTable(columns);
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            const auto exclusion = m_statistics.exclusions[i];
            addRow(table.rows[i],
                   {9, QFont::Normal,
                    exclusion && exclusion != records::ExclusionReason::Triggered ? &Palette::muted : &Palette::text});
        }
    }

    const records::AbpmStudy& m_study;
    records::AbpmResults m_statistics;
    AbpmFormatter m_formatter;
    ReportDocument m_document;
};

} // namespace

ReportDocument layOutAbpmReport(const records::AbpmStudy& study, records::PaperSize paper)
{
    return AbpmReport(study, paper).document();
}

} // namespace sphygma::ui
