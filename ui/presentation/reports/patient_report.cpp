#include "ui/presentation/reports/patient_report.h"

#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/figures/trend_figure.h"
#include "ui/presentation/reports/document.h"
#include "ui/presentation/reports/figure_painter.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/headlines.h"
#include "ui/presentation/text/home_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPainter>

namespace sphygma::ui {
namespace {

constexpr TextStyle quiet{10, QFont::Normal, &Palette::muted};

TextStyle styleFor(clinical::Severity severity, QFont::Weight weight = QFont::Normal)
{
    return {11, weight,
            std::array{&Palette::text, &Palette::caution, &Palette::alarm, &Palette::alarm}.at(
                static_cast<std::size_t>(severity))};
}

void paintHeadline(QPainter& painter, const QRectF& box, const Headline& headline)
{
    painter.setPen(QPen(paletteOf(Theme::Light).border, 0.8));
    painter.drawRoundedRect(box, 6, 6);
    QRectF line(box.left() + 12, box.top() + 8, box.width() - 24, 0);
    const auto next = [&](double height, const Document::Cell& cell) {
        line = {line.left(), line.bottom(), line.width(), height};
        Document::write(painter, line, cell);
    };
    next(16, {headline.caption, {11, QFont::Normal, &Palette::muted}});
    next(34, {headline.pressure.isEmpty() ? QStringLiteral("–") : headline.pressure, {26, QFont::Bold}});
    next(16, {headline.detail, quiet});
    if (!headline.category) return;
    next(16, {FindingWording::of(*headline.category), styleFor(headline.category->severity, QFont::DemiBold)});
    next(14, {FindingWording::basisOf(*headline.category), quiet});
}

class PatientReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PatientReport)

public:
    PatientReport(const records::Chart& chart, const records::Period& period, records::Paper paper,
                  const QString& author)
        : m_chart(chart), m_asked(period), m_trend(chart, period), m_document(frameOf(chart, author), paper)
    {
        addSummary();
        addHomeWeek();
        addFindings();
        addMedication();
        addSignature();
        addReadings();
    }

    const Document& document() const { return m_document; }

private:
    static ReportFrame frameOf(const records::Chart& chart, const QString& author)
    {
        return {tr("Blood pressure report"),
                chart.preferences.clinic,
                RecordWording::nameOf(chart.patient),
                RecordWording::detailsOf(chart.patient, chart.loadedAt.date()),
                chart.preferences.demo
                    ? tr("Simulated: a made-up patient from the demo. Nothing here comes from a person.")
                    : QString(),
                Document::footerOf({tr("%1 by %2").arg(RecordWording::of(chart.loadedAt), author)})};
    }

    void addSummary()
    {
        const records::Period& period = m_trend.period();
        m_document.addText(tr("%1, in mmHg").arg(RecordWording::of(period)), {14, QFont::DemiBold});
        m_document.addSpace(6);
        const std::array headlines{Headlines::lastSeriesOf(m_chart, period),
                                   Headlines::averageOf(m_chart, period, clinical::Setting::Office),
                                   Headlines::averageOf(m_chart, period, clinical::Setting::Home)};
        m_document.addPainting(112, [headlines](QPainter& painter, const QRectF& area) {
            constexpr double gap = 10;
            QRectF box(area.topLeft(), QSizeF((area.width() - 2 * gap) / 3, area.height()));
            for (const Headline& headline : headlines) {
                paintHeadline(painter, box, headline);
                box.translate(box.width() + gap, 0);
            }
        });
        m_document.addSpace(8);
        if (m_trend.readings().empty()) return;

        m_document.addPainting(350, [figure = m_trend.figure()](QPainter& painter, const QRectF& area) {
            paintSmallPanels(painter, area, figure);
        });
        const QString bands = m_trend.bandsCaption().isEmpty() ? tr("The categories are for adults, so none is given")
                                                               : m_trend.bandsCaption();
        m_document.addText(tr("%1. A category describes an average; for one reading it is a guide, and no diagnosis. "
                              "Readings marked as not averaged, failed or entered in error are in no average.")
                               .arg(bands),
                           quiet);
    }

    void addHomeWeek()
    {
        const auto week = homeWeekOf(m_chart, m_trend.period());
        if (!week) return;
        m_document.addHeading(tr("Home monitoring"));
        if (week->phenotype)
            m_document.addText(HomeWording::verdictOf(*week),
                               styleFor(HomeWording::severityOf(*week), QFont::DemiBold));
        m_document.addText(HomeWording::of(*week));
    }

    void addFindings()
    {
        const auto findings = findingsOf(m_chart, m_trend.period());
        if (findings.empty()) return;
        m_document.addHeading(tr("Findings"));
        m_document.beginTable({{tr("Date"), 0.14}, {tr("Procedure"), 0.17}, {tr("Result"), 0.69}});
        for (records::SeriesFinding found : findings) {
            // The head of each page says so.
            found.simulated = false;
            m_document.addRow({{RecordWording::of(found.at.date())},
                               {FindingWording::of(found.series.procedure)},
                               {FindingWording::of(found)}});
        }
    }

    /// Earlier notes too: that treatment may still hold.
    void addMedication()
    {
        auto notes = m_chart.medication;
        std::erase_if(notes, [this](const records::MedicationNote& note) { return note.day > m_trend.period().to; });
        if (notes.empty()) return;
        m_document.addHeading(tr("Medication notes"));
        m_document.beginTable({{tr("From"), 0.14}, {tr("Note"), 0.66}, {tr("Noted by"), 0.2}});
        for (const records::MedicationNote& note : notes)
            m_document.addRow({{RecordWording::of(note.day)}, {note.text}, {note.user}});
    }

    void addSignature()
    {
        m_document.addPainting(58, [](QPainter& painter, const QRectF& area) {
            QRectF field(area.left(), area.bottom() - 16, area.width() / 2 - 20, 16);
            for (const QString& caption : {tr("Reviewed by"), tr("Date and signature")}) {
                painter.setPen(QPen(paletteOf(Theme::Light).muted, 0.6));
                painter.drawLine(field.topLeft(), field.topRight());
                Document::write(painter, field, {caption, quiet});
                field.moveRight(area.right());
            }
        });
    }

    void addReadings()
    {
        m_document.addHeading(tr("Readings"));
        const auto inPeriod = [this](const records::Reading& reading) { return m_asked.holds(reading.at.date()); };
        if (std::ranges::none_of(m_chart.readings, inPeriod)) {
            m_document.addText(tr("There are none in this period."));
            return;
        }
        m_document.beginTable({{tr("Time"), timeWidth},
                               {tr("mmHg"), 0.09},
                               {tr("Pulse"), 0.06},
                               {FindingWording::of(m_chart.preferences.scheme), 0.24},
                               {tr("Taken"), 0.27},
                               {tr("By"), 0.11}});
        for (const records::Reading& reading : m_chart.readings)
            if (inPeriod(reading)) addReading(reading);
    }

    void addReading(const records::Reading& reading)
    {
        const auto category = categoryOf(reading, m_chart.patient, m_chart.preferences);
        const bool counts = !whyLeftOut(reading, m_chart.preferences);
        const TextStyle numbers{11, counts ? QFont::DemiBold : QFont::Normal, counts ? &Palette::text : &Palette::muted,
                                reading.status == records::Status::EnteredInError};
        m_document.addRow({{RecordWording::of(reading.at)},
                           {RecordWording::markedPressure(reading, m_chart.preferences.limits), numbers},
                           {RecordWording::markedPulse(reading, m_chart.preferences.limits)},
                           category && (counts || category->category == clinical::Category::Low)
                               ? Document::Cell{FindingWording::of(*category), styleFor(category->severity)}
                               : Document::Cell(),
                           {RecordWording::circumstancesOf(reading)},
                           {reading.user}});
        if (const QString marks = RecordWording::marksOf(reading, m_chart.preferences); !marks.isEmpty())
            m_document.addText(tr("%1. %2").arg(marks, Wording::of(reading.remarks.toMessage())),
                               {10, QFont::Medium, &Palette::caution}, timeWidth);
        if (const auto breaches = findBreaches(reading, m_chart.preferences.limits); !breaches.empty())
            m_document.addText(FindingWording::of(breaches), {10, QFont::Medium, &Palette::alarm}, timeWidth);
        if (!reading.note.isEmpty()) m_document.addText(reading.note, {}, timeWidth);
        for (const records::Correction& correction : m_chart.corrections)
            if (correction.before.key == reading.key)
                m_document.addText(RecordWording::of(correction), quiet, timeWidth);
    }

    static constexpr Fraction timeWidth = 0.23;

    const records::Chart& m_chart;
    /// The trend's period closes at the readings that stand. The list also has those that were withdrawn.
    records::Period m_asked;
    Trend m_trend;
    Document m_document;
};

} // namespace

Result<void> writePatientReport(const records::Chart& chart, const records::Period& period, records::Paper paper,
                                const QString& author, const std::filesystem::path& file)
{
    return PatientReport(chart, period, paper, author).document().save(file);
}

std::string patientReportOf(const records::Chart& chart, const records::Period& period, const QString& author)
{
    return PatientReport(chart, period, chart.preferences.paper, author).document().pdf();
}

} // namespace sphygma::ui
