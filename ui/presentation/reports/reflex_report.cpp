#include "ui/presentation/reports/reflex_report.h"

#include "ui/presentation/figures/reflex_figures.h"
#include "ui/presentation/reports/figure_painter.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPainter>

namespace sphygma::ui {
namespace {

void paintNamedFigures(QPainter& painter, const QRectF& area, const QString& title,
                       const std::vector<NamedFigure>& figures)
{
    QRectF line(area.left(), area.top(), area.width(), 24);
    Document::write(painter, line, {title, {11, QFont::DemiBold}});
    const double height = std::min(16.0, (area.height() - line.height()) / real(figures.size()));
    for (const NamedFigure& figure : figures) {
        line = {line.left(), line.bottom(), line.width(), height};
        Document::write(painter, line, {figure.name, noted});
        Document::write(painter, line, {figure.value, {10, QFont::Medium}, Qt::AlignRight});
    }
}

class ReflexReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReflexReport)

public:
    /// `report` is null for a recording that belongs to no patient.
    ReflexReport(const baroreflex::Assessment& found, const records::StudyReport* report, const QString& source,
                 records::Paper paper)
        : m_found(found), m_report(report), m_document(frameOf(source), paper)
    {
        m_document.addText(ReflexWording::circumstancesOf(found, report ? &report->study : nullptr));
        m_document.addSpace(6);
        addIndices();
        addPlots();
        addNamedFigures(m_document, ReflexWording::otherMeasuresOf(m_found), 3);
        addFinding();
        addSmallPrint();
    }

    const Document& document() const { return m_document; }

private:
    ReportFrame frameOf(const QString& source) const
    {
        ReportFrame frame{tr("Baroreflex report"), {}, source, tr("From a file, and in no patient's record"), {}, {}};
        QStringList marks;
        QStringList footer;
        if (m_found.origin == Origin::Simulated) marks.append(Wording::simulatedNote());
        if (m_report) {
            frame.issuer = m_report->setting.clinic;
            frame.subject = RecordWording::nameOf(m_report->setting.patient);
            frame.subjectDetails = RecordWording::detailsOf(m_report->setting.patient, m_report->study.at.date());
            footer.append(
                tr("Study %1, version %2").arg(std::to_underlying(m_report->study.key)).arg(m_report->version));
            if (!m_report->signature) footer.append(tr("not signed"));
            if (m_report->study.withdrawn)
                marks.append(tr("Withdrawn: this study was entered in error."));
            else if (m_report->version < m_report->latestVersion)
                marks.append(tr("This version has been corrected. See version %1.").arg(m_report->latestVersion));
        }
        frame.mark = marks.join(u' ');
        frame.footer = Document::footerOf(footer, m_found.software);
        return frame;
    }

    std::span<const records::Visit> earlier() const
    {
        return m_report ? std::span(m_report->setting.earlier) : std::span<const records::Visit>();
    }

    void addIndices()
    {
        for (const IndexWords& index : ReflexWording::indicesOf(m_found, earlier()))
            addIndexBox(m_document, index);
        for (const QString& warning : Wording::of(m_found.warnings).mid(0, mostWarnings))
            m_document.addText(warning, cautionary);
        if (const qsizetype more = std::ssize(m_found.warnings) - mostWarnings; more > 0)
            m_document.addText(tr("Further notes, which the window shows: %1.").arg(more), cautionary);
        if (m_report && !m_report->study.remarks.isEmpty())
            m_document.addText(Wording::of(m_report->study.remarks.toMessage()), cautionary);
    }

    void addPlots()
    {
        const Figure visits = m_report ? ReflexFigures::visitsOf(m_found, m_report->study.at, earlier()) : Figure();
        if (m_found.response)
            m_document.addPainting(190, [response = ReflexFigures::responseOf(m_found, earlier()),
                                         visits](QPainter& painter, const QRectF& area) {
                paintSmallPanels(painter, columnOf(area, 0, visits.panels.empty() ? 1 : 0.68), response);
                paintSmallPanels(painter, columnOf(area, 0.72, 1), visits);
            });
        if (const Figure trends = ReflexFigures::trendsOf(m_found); !trends.panels.empty())
            m_document.addPainting(
                34 + 72 * real(trends.panels.size()),
                [trends](QPainter& painter, const QRectF& area) { paintSmallPanels(painter, area, trends); });
        if (!m_found.variability) return;
        m_document.addPainting(
            165, [spectrum = ReflexFigures::spectrumOf(m_found), poincare = ReflexFigures::poincareOf(m_found),
                  figures = ReflexWording::variabilityOf(m_found)](QPainter& painter, const QRectF& area) {
                paintSmallPanels(painter, columnOf(area, 0, 0.43), spectrum);
                paintSmallPanels(painter, columnOf(area, 0.47, 0.68), poincare);
                paintNamedFigures(painter, columnOf(area, 0.72, 1), tr("Heart-rate variability"), figures);
            });
    }

    void addFinding()
    {
        if (!m_report) return;
        m_document.addHeading(tr("Finding"));
        if (m_report->version > 1)
            m_document.addText(
                tr("This corrects version %1: %2").arg(QString::number(m_report->version - 1), m_report->reason),
                cautionary);
        if (!m_report->finding.isEmpty()) m_document.addText(m_report->finding);
        m_document.addSpace(3);
        m_document.addText(ReflexWording::stateOf(m_report->study, m_report->version, m_report->signature),
                           {11, QFont::DemiBold, m_report->signature ? &Palette::text : &Palette::caution});
    }

    void addSmallPrint()
    {
        m_document.addSpace(10);
        const auto addEntry = [this](const QString& title, const QString& text) {
            if (!text.isEmpty()) m_document.addRow({{title, {9, QFont::DemiBold}}, {text, {9}}});
        };
        m_document.beginTable({{{}, 0.13}, {{}, 0.87}});
        addEntry(tr("Data quality"),
                 ReflexWording::qualityOf(m_found) + u' ' + tr("What is left out is grey in the trends."));
        addEntry(tr("Parameters"), ReflexWording::parametersOf(m_found));
        addEntry(tr("Methods"), ReflexWording::methodsOf(m_found));
    }

    static constexpr qsizetype mostWarnings = 6;

    const baroreflex::Assessment& m_found;
    const records::StudyReport* m_report;
    Document m_document;
};

} // namespace

Result<void> writeStudyReport(const records::StudyReport& report, records::Paper paper,
                              const std::filesystem::path& file)
{
    return ReflexReport(*report.assessment, &report, {}, paper).document().save(file);
}

Result<void> writeReflexReport(const baroreflex::Assessment& found, const QString& source, records::Paper paper,
                               const std::filesystem::path& file)
{
    return ReflexReport(found, nullptr, source, paper).document().save(file);
}

} // namespace sphygma::ui
