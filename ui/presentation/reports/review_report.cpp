#include "ui/presentation/reports/review_report.h"

#include "ui/presentation/figures/night_figures.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/review_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPainter>

namespace sphygma::ui {

namespace {

void paintKeyFigures(QPainter& painter, const QRectF& area, const std::vector<KeyFigure>& figures)
{
    const Fraction pitch = 1.012 / real(figures.size());
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const KeyFigure& figure = figures[i];
        const QRectF box = columnOf(area, real(i) * pitch, real(i + 1) * pitch - 0.012);
        painter.setPen(Qt::NoPen);
        painter.setBrush(paletteOf(Theme::Light).page);
        painter.drawRoundedRect(box, 8, 8);
        const auto line = [&box](double top, double height) {
            return QRectF(box.left() + 12, box.top() + top, box.width() - 16, height);
        };
        const auto raised = figure.severity == clinical::Severity::Raised ? &Palette::caution : &Palette::alarm;
        Document::write(painter, line(7, 16), {figure.caption, noted});
        Document::write(painter, line(22, 30), {figure.value, {24, QFont::Bold}});
        Document::write(painter, line(52, 16),
                        {figure.remark,
                         {10, QFont::Medium, figure.severity > clinical::Severity::Fine ? raised : &Palette::muted}});
    }
}

class ReviewReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReviewReport)

public:
    ReviewReport(const records::Review& review, records::Paper paper)
        : m_review(review), m_figures(figuresOf(review)), m_words(review, m_figures), m_document(frame(), paper)
    {
        addSummary();
        addFinding();
        addDetails();
        addReadings();
    }

    const Document& document() const { return m_document; }

private:
    ReportFrame frame() const
    {
        return {m_words.title(),
                m_review.clinic,
                RecordWording::nameOf(m_review.patient),
                RecordWording::detailsOf(m_review.patient, m_review.scope.from.date()),
                m_figures.simulated ? Wording::simulatedNote() : QString(),
                Document::footerOf(
                    {tr("Version %1").arg(m_review.version), m_review.signature ? QString() : tr("not signed")})};
    }

    void addRow(const QStringList& words, const TextStyle& style)
    {
        std::vector<Document::Cell> cells;
        for (const QString& text : words)
            cells.push_back({text, style});
        m_document.addRow(cells);
    }

    void addSummary()
    {
        m_document.addText(m_words.circumstances());
        m_document.addSpace(6);
        m_document.addPainting(75, [figures = m_words.keyFigures()](QPainter& painter, const QRectF& area) {
            paintKeyFigures(painter, area, figures);
        });
        m_document.addSpace(5);
        m_document.addText(m_words.validity(), m_words.isValidityAConcern() ? cautionary : noted);
        if (const QStringList cautions = m_words.cautions(); !cautions.isEmpty())
            m_document.addText(cautions.join(u' '), cautionary);
        m_document.addSpace(4);
        addFigures(m_document, 310, {NightFigures::timelineOf(m_review, m_figures)});
        m_document.addSpace(6);
        addWordTable(m_document, m_words.periods());
        m_document.addSpace(4);
        addNamedFigures(m_document, m_words.indices(), 3);
    }

    void addFinding()
    {
        m_document.addHeading(tr("Finding"));
        if (!m_review.finding.isEmpty()) m_document.addText(m_review.finding);
        m_document.addSpace(3);
        m_document.addText(RecordWording::stateOf(m_review.version, m_review.signature),
                           {11, QFont::DemiBold, m_review.signature ? &Palette::text : &Palette::caution});
    }

    void addDetails()
    {
        m_document.addSpace(10);
        if (m_review.night)
            addFigures(m_document, 170,
                       {NightFigures::histogramOf(m_review.night->night.plan.choice.signal, m_review.night->log),
                        NightFigures::levelsOf(m_review, m_figures)});
        addWordTable(m_document, m_words.groups());
        m_document.addHeading(tr("Methods"));
        m_document.beginTable({{{}, 0.13}, {{}, 0.87}});
        for (const NamedFigure& method : m_words.methods())
            m_document.addRow({{method.name, {9, QFont::DemiBold}}, {method.value, {9}}});
    }

    void addReadings()
    {
        const WordTable table = m_words.readings();
        if (table.rows.empty()) return;
        m_document.addHeading(tr("All readings"));
        std::vector<Document::Column> columns;
        for (const Fraction width : {0.22, 0.1, 0.07, 0.09, 0.17, 0.35})
            columns.push_back({table.titles.at(std::ssize(columns)), width});
        m_document.beginTable(columns);
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            const auto why = m_figures.leftOut[i];
            addRow(table.rows[i],
                   {9, QFont::Normal, why && why != records::LeftOut::Triggered ? &Palette::muted : &Palette::text});
        }
    }

    const records::Review& m_review;
    records::ReviewFigures m_figures;
    ReviewWording m_words;
    Document m_document;
};

} // namespace

Result<void> writeReviewReport(const records::Review& review, records::Paper paper, const std::filesystem::path& file)
{
    return ReviewReport(review, paper).document().save(file);
}

} // namespace sphygma::ui
