#include "ui/presentation/reports/report_parts.h"

#include "ui/presentation/reports/figure_painter.h"

#include <QPainter>

namespace sphygma::ui {
namespace {

void paintIndex(QPainter& painter, const QRectF& area, const IndexWords& index)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(paletteOf(Theme::Light).page);
    painter.drawRoundedRect(area, 8, 8);
    const QRectF left = columnOf(area, 0.025, 0.34);
    Document::write(painter, left.adjusted(0, 0, 0, -42), {index.caption, {11, QFont::Normal, &Palette::muted}});
    Document::write(painter, left.adjusted(0, 20, 0, 0),
                    {index.value, {index.value.size() > 11 ? 24 : 28, QFont::Bold}});

    constexpr double lineHeight = 16;
    const QStringList notes = index.note.isEmpty() ? QStringList() : QStringList(index.note);
    const auto lines = static_cast<double>(index.lines.size() + notes.size());
    QRectF line = columnOf(area, 0.36, 0.985);
    line = {line.left(), area.center().y() - lines * lineHeight / 2, line.width(), lineHeight};
    for (const QString& text : index.lines + notes) {
        Document::write(painter, line, {text, notes.contains(text) ? noted : TextStyle()});
        line.translate(0, lineHeight);
    }
}

} // namespace

QRectF columnOf(const QRectF& area, Fraction from, Fraction to)
{
    return {area.left() + from * area.width(), area.top(), (to - from) * area.width(), area.height()};
}

void addIndexBox(Document& document, const IndexWords& index)
{
    if (index.value.isEmpty()) {
        document.addText(index.caption, {18, QFont::Bold});
        document.addText(index.lines.join(u' '), {12});
    } else {
        document.addPainting(78, [index](QPainter& painter, const QRectF& area) { paintIndex(painter, area, index); });
    }
    document.addSpace(5);
}

void addFigures(Document& document, double height, std::vector<Figure> figures)
{
    document.addPainting(height, [figures = std::move(figures)](QPainter& painter, const QRectF& area) {
        constexpr Fraction gap = 0.04;
        const Fraction pitch = (1 + gap) / real(figures.size());
        for (std::size_t i = 0; i < figures.size(); ++i)
            paintSmallPanels(painter, columnOf(area, real(i) * pitch, real(i + 1) * pitch - gap), figures[i]);
    });
}

void addNamedFigures(Document& document, std::span<const NamedFigure> figures, std::size_t across)
{
    document.addSpace(4);
    document.beginTable(std::vector<Document::Column>(2 * across, {{}, 0.5 / real(across)}));
    for (std::size_t first = 0; first < figures.size(); first += across) {
        std::vector<Document::Cell> row;
        for (const NamedFigure& figure : figures.subspan(first, std::min(across, figures.size() - first)))
            row.insert(row.end(), {{figure.name, noted}, {figure.value, {10, QFont::Medium}}});
        document.addRow(row);
    }
}

void addWordTable(Document& document, const WordTable& table, double firstWidth)
{
    if (table.rows.empty()) return;
    std::vector<Document::Column> columns;
    for (const QString& title : table.titles)
        columns.push_back(
            {title, (columns.empty() ? firstWidth : 1) / (static_cast<double>(table.titles.size() - 1) + firstWidth)});
    document.beginTable(columns);
    for (const QStringList& row : table.rows) {
        std::vector<Document::Cell> cells;
        for (const QString& text : row)
            cells.push_back({text, {10}});
        document.addRow(cells);
    }
}

} // namespace sphygma::ui
