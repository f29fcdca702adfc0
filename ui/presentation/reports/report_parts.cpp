#include "ui/presentation/reports/report_parts.h"

#include "ui/presentation/reports/figure_painter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QPainter>

#include <numeric>

namespace sphygma::ui {
namespace {

void paintResultBox(QPainter& painter, const QRectF& area, const ResultText& result)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(themePalette(Theme::Light).page);
    painter.drawRoundedRect(area, 8, 8);
    const QRectF left = columnRect(area, 0.025, 0.34);
    ReportDocument::drawCell(painter, left.adjusted(0, 0, 0, -42),
                             {result.caption, {result.caption.size() > 37 ? 9 : 11, QFont::Normal, &Palette::muted}});
    ReportDocument::drawCell(painter, left.adjusted(0, 20, 0, 0),
                             {result.value, {result.value.size() > 11 ? 24 : 28, QFont::Bold}});

    constexpr double lineHeight = 16;
    const QStringList notes = result.note.isEmpty() ? QStringList() : QStringList(result.note);
    const auto lines = static_cast<double>(result.lines.size() + notes.size());
    QRectF line = columnRect(area, 0.36, 0.985);
    line = {line.left(), area.center().y() - lines * lineHeight / 2, line.width(), lineHeight};
    for (const QString& text : result.lines + notes) {
        ReportDocument::drawCell(painter, line, {text, notes.contains(text) ? noteTextStyle : TextStyle()});
        line.translate(0, lineHeight);
    }
}

} // namespace

QRectF columnRect(const QRectF& area, Fraction from, Fraction to)
{
    return {area.left() + from * area.width(), area.top(), (to - from) * area.width(), area.height()};
}

void addResultBox(ReportDocument& document, const ResultText& result)
{
    if (result.value.isEmpty()) {
        document.addText(result.caption, {18, QFont::Bold});
        document.addText(result.lines.join(u' '), {12});
    } else {
        document.addDrawing(78,
                            [result](QPainter& painter, const QRectF& area) { paintResultBox(painter, area, result); });
    }
    document.addSpace(5);
}

void addFigures(ReportDocument& document, double height, std::vector<Figure> figures)
{
    document.addDrawing(height, [figures = std::move(figures)](QPainter& painter, const QRectF& area) {
        constexpr Fraction gap = 0.04;
        const Fraction pitch = (1 + gap) / toDouble(figures.size());
        for (std::size_t i = 0; i < figures.size(); ++i)
            paintReportPanels(painter, columnRect(area, toDouble(i) * pitch, toDouble(i + 1) * pitch - gap),
                              figures[i]);
    });
}

void addLabeledValues(ReportDocument& document, std::span<const LabeledValue> values, std::size_t pairsPerRow)
{
    document.addSpace(4);
    document.beginTable(std::vector<ReportDocument::Column>(2 * pairsPerRow, {{}, 0.5 / toDouble(pairsPerRow)}));
    for (std::size_t first = 0; first < values.size(); first += pairsPerRow) {
        std::vector<ReportDocument::Cell> row;
        for (const LabeledValue& entry : values.subspan(first, std::min(pairsPerRow, values.size() - first)))
            row.insert(row.end(), {{entry.name, noteTextStyle}, {entry.value, {10, QFont::Medium}}});
        document.addRow(row);
    }
}

void addFormattedTable(ReportDocument& document, const FormattedTable& table, double firstWidth)
{
    std::vector<double> widths(static_cast<std::size_t>(table.titles.size()), 1);
    if (!widths.empty()) widths.front() = firstWidth;
    addFormattedTable(document, table, widths);
}

void addFormattedTable(ReportDocument& document, const FormattedTable& table, std::span<const double> widths)
{
    if (table.rows.empty()) return;
    const double total = std::reduce(widths.begin(), widths.end());
    std::vector<ReportDocument::Column> columns;
    for (const QString& title : table.titles)
        columns.push_back({title, widths[columns.size()] / total});
    document.beginTable(columns);
    for (const QStringList& row : table.rows) {
        std::vector<ReportDocument::Cell> cells;
        for (const QString& text : row)
            cells.push_back({text, {10}});
        document.addRow(cells);
    }
}

ReportFrame makePatientFrame(const QString& title, const records::PatientChart& chart, const QString& author)
{
    return {title,
            chart.preferences.clinic,
            RecordFormatter::formatPatientName(chart.patient),
            RecordFormatter::formatPatientDetails(chart.patient, chart.loadedAt.date()),
            chart.preferences.demo
                ? ReportDocument::tr("Simulated data: a fictitious demo patient. No value comes from a real person.")
                : QString(),
            ReportDocument::makeFooter(
                //: Footer; %1 is the date and time of the report, %2 its author.
                {ReportDocument::tr("%1 by %2").arg(RecordFormatter::formatDateTime(chart.loadedAt), author)})};
}

} // namespace sphygma::ui
