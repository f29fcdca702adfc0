#include "ui/presentation/reports/baroreflex_report.h"

#include "ui/presentation/figures/baroreflex_plots.h"
#include "ui/presentation/figures/ecg_paper.h"
#include "ui/presentation/reports/figure_painter.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QPainter>

namespace sphygma::ui {
namespace {

void paintLabeledValues(QPainter& painter, const QRectF& area, const QString& title,
                        const std::vector<LabeledValue>& values)
{
    QRectF line(area.left(), area.top(), area.width(), 24);
    ReportDocument::drawCell(painter, line, {title, {11, QFont::DemiBold}});
    const double height = std::min(16.0, (area.height() - line.height()) / toDouble(values.size()));
    for (const LabeledValue& entry : values) {
        line = {line.left(), line.bottom(), line.width(), height};
        ReportDocument::drawCell(painter, line, {entry.name, noteTextStyle});
        ReportDocument::drawCell(painter, line, {entry.value, {10, QFont::Medium}, Qt::AlignRight});
    }
}

/// Lays out the report of a baroreflex assessment: sensitivity, plots, heart rate variability and interpretation.
class BaroreflexReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::BaroreflexReport)

public:
    /// `report` is null for a recording that belongs to no patient.
    BaroreflexReport(const baroreflex::BaroreflexAssessment& assessment, const records::StudyReport* report,
                     const QString& source, records::PaperSize paper, const clinical::Demographics& patient)
        : m_assessment(assessment), m_report(report), m_document(makeFrame(source), paper)
    {
        m_document.addText(BaroreflexFormatter::describeRecording(assessment, report ? &report->study : nullptr));
        m_document.addSpace(6);
        addUrgentFindings();
        addSensitivities();
        if (!assessment.response) addRhythmTable();
        addPlots();
        std::vector<LabeledValue> values = BaroreflexFormatter::formatCentiles(assessment, patient);
        std::ranges::copy(BaroreflexFormatter::formatSecondaryMeasures(assessment), std::back_inserter(values));
        addLabeledValues(m_document, values, 3);
        if (assessment.response) addRhythmLine();
        addInterpretation();
        addFurtherMeasures();
        addQualityAndMethods();
        if (!assessment.response || !urgentFindings().isEmpty()) addStrips();
    }

    const ReportDocument& document() const { return m_document; }

private:
    ReportFrame makeFrame(const QString& source) const
    {
        ReportFrame frame{tr("Baroreflex report"), {}, source, tr("From a file; not part of a patient record"), {}, {}};
        QStringList marks;
        QStringList footer;
        if (m_assessment.origin == Origin::Simulated) marks.append(Formatter::simulatedNote());
        if (m_report) {
            frame.issuer = m_report->context.clinic;
            frame.subject = RecordFormatter::formatPatientName(m_report->context.patient);
            frame.subjectDetails =
                RecordFormatter::formatPatientDetails(m_report->context.patient, m_report->study.at.date());
            footer.append(
                //: Footer; %1 is the number of the study, %2 the version of its report.
                tr("Study %1, version %2").arg(std::to_underlying(m_report->study.key)).arg(m_report->version));
            if (!m_report->signature) footer.append(tr("not signed"));
            if (m_report->study.withdrawn)
                marks.append(tr("Withdrawn: this study was entered in error."));
            else if (m_report->version < m_report->latestVersion)
                marks.append(tr("This version has been superseded. See version %1.").arg(m_report->latestVersion));
        }
        frame.notice = marks.join(u' ');
        frame.footer = ReportDocument::makeFooter(footer, m_assessment.software);
        return frame;
    }

    std::span<const records::EarlierStudy> earlierVisits() const
    {
        return m_report ? std::span(m_report->context.earlier) : std::span<const records::EarlierStudy>();
    }

    QString urgentFindings() const
    {
        return m_assessment.rhythm ? Formatter::formatMessages(listUrgentFindings(*m_assessment.rhythm)).join(u' ')
                                   : QString();
    }

    void addUrgentFindings()
    {
        if (urgentFindings().isEmpty()) return;
        m_document.addText(urgentFindings(), {13, QFont::Bold, &Palette::alarm});
        m_document.addSpace(8);
    }

    void addRhythmTable()
    {
        if (!m_assessment.rhythm) return;
        //: The heart rhythm.
        m_document.addHeading(tr("Rhythm"));
        addLabeledValues(m_document, RhythmFormatter::formatFindings(*m_assessment.rhythm), 3);
        m_document.addSpace(3);
        m_document.addText(RhythmFormatter::describeBasis(*m_assessment.rhythm), noteTextStyle);
    }

    /// This short form keeps the report of an ordinary study to one page.
    void addRhythmLine()
    {
        if (!m_assessment.rhythm) return;
        QStringList items;
        for (const LabeledValue& finding : RhythmFormatter::formatFindings(*m_assessment.rhythm))
            items.append(tr("%1: %2", "a label and its value").arg(finding.name, finding.value));
        m_document.addSpace(3);
        m_document.addText(
            items.join(u"; ") + QStringLiteral(". ") + RhythmFormatter::describeBasis(*m_assessment.rhythm), {9});
    }

    void addStrips()
    {
        constexpr double pixelsPerMillimetre = 96 / 25.4;
        if (!m_assessment.strips.empty()) m_document.addHeading(tr("ECG strips"));
        for (const beats::EcgStrip& strip : m_assessment.strips)
            m_document.addDrawing(
                EcgPaper::stripHeightMillimetres * pixelsPerMillimetre, [strip](QPainter& painter, const QRectF& area) {
                    EcgPaper::drawStrip(painter, area, strip, pixelsPerMillimetre, themePalette(Theme::Light));
                });
    }

    void addSensitivities()
    {
        for (const ResultText& index : BaroreflexFormatter::formatSensitivities(m_assessment, earlierVisits()))
            addResultBox(m_document, index);
        for (const QString& warning : Formatter::formatMessages(m_assessment.warnings).mid(0, maxWarnings))
            m_document.addText(warning, warningTextStyle);
        if (const qsizetype more = std::ssize(m_assessment.warnings) - maxWarnings; more > 0)
            //: %1 is the number of warnings that are not printed.
            m_document.addText(tr("Further warnings, shown only in the application: %1.").arg(more), warningTextStyle);
        if (m_report && !m_report->study.remarks.isEmpty())
            m_document.addText(Formatter::formatMessage(m_report->study.remarks.toMessage()), warningTextStyle);
    }

    void addPlots()
    {
        const Figure visits =
            m_report ? BaroreflexPlots::makeVisitHistoryPlot(m_assessment, m_report->study.at, earlierVisits())
                     : Figure();
        if (m_assessment.response)
            m_document.addDrawing(190, [response = BaroreflexPlots::makeBprsaPlot(m_assessment, earlierVisits()),
                                        visits](QPainter& painter, const QRectF& area) {
                paintReportPanels(painter, columnRect(area, 0, visits.panels.empty() ? 1 : 0.68), response);
                paintReportPanels(painter, columnRect(area, 0.72, 1), visits);
            });
        if (const Figure trends = BaroreflexPlots::makeTachogramPlot(m_assessment); !trends.panels.empty())
            m_document.addDrawing(
                34 + 72 * toDouble(trends.panels.size()),
                [trends](QPainter& painter, const QRectF& area) { paintReportPanels(painter, area, trends); });
        if (!m_assessment.variability) return;
        m_document.addDrawing(
            165, [spectrum = BaroreflexPlots::makeSpectrumPlot(m_assessment),
                  poincare = BaroreflexPlots::makePoincarePlot(m_assessment),
                  figures = BaroreflexFormatter::formatHrv(m_assessment)](QPainter& painter, const QRectF& area) {
                paintReportPanels(painter, columnRect(area, 0, 0.43), spectrum);
                paintReportPanels(painter, columnRect(area, 0.47, 0.68), poincare);
                paintLabeledValues(painter, columnRect(area, 0.72, 1), tr("Heart rate variability"), figures);
            });
    }

    void addInterpretation()
    {
        if (!m_report) return;
        m_document.addHeading(tr("Interpretation"));
        if (m_report->version > 1)
            m_document.addText(
                //: %2 is the reason for the amendment.
                tr("Amends version %1: %2").arg(QString::number(m_report->version - 1), m_report->reason),
                warningTextStyle);
        if (!m_report->interpretation.isEmpty()) m_document.addText(m_report->interpretation);
        m_document.addSpace(3);
        m_document.addText(
            BaroreflexFormatter::describeReportStatus(m_report->study, m_report->version, m_report->signature),
            {11, QFont::DemiBold, m_report->signature ? &Palette::text : &Palette::caution});
    }

    void addFurtherMeasures()
    {
        const std::vector<LabeledValue> values = BaroreflexFormatter::formatFurtherMeasures(m_assessment);
        if (values.empty()) return;
        m_document.addHeading(tr("Further measures"));
        addLabeledValues(m_document, values, 3);
        std::vector figures{BaroreflexPlots::makeSequencePlot(m_assessment),
                            BaroreflexPlots::makeTransferFunctionPlot(m_assessment)};
        std::erase_if(figures, [](const Figure& figure) { return figure.panels.empty(); });
        if (!figures.empty()) addFigures(m_document, 210, std::move(figures));
    }

    void addQualityAndMethods()
    {
        m_document.addSpace(10);
        const auto addEntry = [this](const QString& title, const QString& text) {
            if (!text.isEmpty()) m_document.addRow({{title, {9, QFont::DemiBold}}, {text, {9}}});
        };
        m_document.beginTable({{{}, 0.13}, {{}, 0.87}});
        addEntry(tr("Data quality"), BaroreflexFormatter::describeDataQuality(m_assessment) + u' ' +
                                         tr("Excluded segments are shaded grey in the plots."));
        addEntry(tr("Parameters"), BaroreflexFormatter::describeParameters(m_assessment));
        addEntry(tr("Methods"), BaroreflexFormatter::describeMethods(m_assessment));
    }

    static constexpr qsizetype maxWarnings = 6;

    const baroreflex::BaroreflexAssessment& m_assessment;
    const records::StudyReport* m_report;
    ReportDocument m_document;
};

} // namespace

ReportDocument layOutBaroreflexReport(const records::StudyReport& report, records::PaperSize paper)
{
    return BaroreflexReport(*report.assessment, &report, {}, paper, report.referenceGroup()).document();
}

ReportDocument layOutBaroreflexReport(const baroreflex::BaroreflexAssessment& assessment, const QString& source,
                                      records::PaperSize paper, const clinical::Demographics& patient)
{
    return BaroreflexReport(assessment, nullptr, source, paper, patient).document();
}

} // namespace sphygma::ui
