#include "ui/presentation/reports/document.h"

#include "core/base/files.h"
#include "core/base/version.h"
#include "ui/presentation/text/wording.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

namespace sphygma::ui {
namespace {

constexpr int pixelsPerInch = 96;
constexpr QMarginsF pageMargins(68, 44, 48, 36);
constexpr double footerHeight = 30;
constexpr double cellGap = 8;

QPageSize pageSizeOf(records::Paper paper)
{
    return {paper == records::Paper::Letter ? QPageSize::Letter : QPageSize::A4};
}

QFont printFontOf(const Document::Cell& cell)
{
    const TextStyle& style = cell.style;
    QFont font = fontOf(style.pixels, style.weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Inter's contextual forms have no character, so text copied from the PDF would lose them. Other scripts
    // cannot be read without theirs.
    if (std::ranges::all_of(cell.text, [](QChar letter) { return letter.script() <= QChar::Script_Cyrillic; }))
        font.setStyleStrategy(QFont::PreferNoShaping);
    font.setStrikeOut(style.struckOut);
    return font;
}

QStringList wrapped(const Document::Cell& cell, double width)
{
    QStringList lines;
    for (const QString& paragraph : QString(cell.text).remove(u'\r').replace(u'\t', u' ').split(u'\n')) {
        QTextLayout layout(paragraph, printFontOf(cell));
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width - 2);
            lines.append(paragraph.mid(line.textStart(), line.textLength()).trimmed());
        }
        layout.endLayout();
    }
    return lines;
}

/// A little smaller, if that saves a long word from being broken.
Document::Cell fitted(const Document::Cell& cell, double width)
{
    Document::Cell smaller = cell;
    const QStringList words = cell.text.simplified().split(u' ');
    for (; smaller.style.pixels >= 0.8 * cell.style.pixels; --smaller.style.pixels) {
        const QFontMetricsF metrics(printFontOf(smaller));
        if (std::ranges::all_of(words,
                                [&](const QString& word) { return metrics.horizontalAdvance(word) < width - 2; }))
            return smaller;
    }
    return cell;
}

void drawRule(QPainter& painter, const QRectF& place)
{
    painter.setPen(QPen(paletteOf(Theme::Light).border, 0.6));
    painter.drawLine(QLineF(place.left(), place.center().y(), place.right(), place.center().y()));
}

} // namespace

Document::Document(Frame frame, records::Paper paper)
    : m_frame(std::move(frame)), m_sheet(pageSizeOf(paper).size(QPageSize::Inch) * pixelsPerInch), m_paper(paper)
{}

QString Document::footerOf(const QStringList& more, std::string_view software)
{
    return Wording::row(
        QStringList{tr("Not a certified medical device"), tr("Sphygma %1").arg(QString::fromUtf8(software))} + more);
}

double Document::width() const
{
    return m_sheet.shrunkBy(pageMargins).width();
}

void Document::write(QPainter& painter, const QRectF& place, const Cell& cell)
{
    painter.setFont(printFontOf(cell));
    painter.setPen(paletteOf(Theme::Light).*cell.style.ink);
    painter.drawText(place, static_cast<int>(cell.alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(cell.text, Qt::ElideRight, place.width() + cellGap / 2));
}

std::vector<Document::Block> Document::linesOf(const std::vector<Cell>& cells,
                                               const std::vector<Fraction>& widths) const
{
    std::vector<std::vector<std::pair<QRectF, Cell>>> lines;
    double height = 0;
    double left = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const double room = widths.at(i) * width() - (i + 1 < cells.size() ? cellGap : 0);
        height = std::max(height, 1.4 * cells[i].style.pixels);
        std::size_t line = 0;
        const Cell cell = fitted(cells[i], room);
        for (const QString& text : wrapped(cell, room)) {
            if (line == lines.size()) lines.emplace_back();
            lines[line++].emplace_back(QRectF(left, 0, room, 0), Cell{text, cell.style, cell.alignment});
        }
        left += widths[i] * width();
    }
    std::vector<Block> blocks;
    blocks.reserve(lines.size());
    for (const auto& line : lines) {
        const auto paint = [line](QPainter& painter, const QRectF& place) {
            for (const auto& [column, cell] : line)
                write(painter, {place.left() + column.left(), place.top(), column.width(), place.height()}, cell);
        };
        // A short row stays in one piece.
        blocks.push_back({height, paint, lines.size() <= 4 && &line != &lines.back(), m_titles});
    }
    return blocks;
}

void Document::add(std::vector<Block> blocks)
{
    std::ranges::move(blocks, std::back_inserter(m_blocks));
}

void Document::addHeading(const QString& text)
{
    m_titles.reset();
    addSpace(14);
    addText(text, {14, QFont::DemiBold});
    m_blocks.back().keepWithNext = true;
    m_blocks.push_back({3, {}, true, {}});
}

void Document::addText(const QString& text, const TextStyle& style, Fraction indent)
{
    // A row is not parted from what is said about it.
    if (indent > 0 && !m_blocks.empty()) m_blocks.back().keepWithNext = true;
    add(indent > 0 ? linesOf({{}, {text, style}}, {indent, 1 - indent}) : linesOf({{text, style}}, {1}));
}

void Document::addPainting(double height, Painting paint)
{
    m_blocks.push_back({height, std::move(paint), false, {}});
}

void Document::addSpace(double height)
{
    addPainting(height, {});
}

void Document::beginTable(std::vector<Column> columns)
{
    std::vector<Cell> titles;
    m_widths.clear();
    for (Column& column : columns) {
        titles.push_back({std::move(column.title), {10, QFont::Normal, &Palette::muted}});
        m_widths.push_back(column.width);
    }
    m_titles.reset();
    if (std::ranges::all_of(titles, &QString::isEmpty, &Cell::text)) return;
    m_blocks.push_back(linesOf(titles, m_widths).front());
    m_blocks.back().keepWithNext = true;
    m_titles = std::make_shared<const Block>(m_blocks.back());
}

void Document::addRow(const std::vector<Cell>& cells)
{
    m_blocks.push_back({3, drawRule, true, m_titles});
    add(linesOf(cells, m_widths));
}

std::vector<Document::Block> Document::headOfPage() const
{
    const std::vector<Fraction> widths{0.66, 0.34};
    std::vector<Block> head = linesOf({{m_frame.subject, {18, QFont::Bold}},
                                       {m_frame.title, {14, QFont::DemiBold, &Palette::accent}, Qt::AlignRight}},
                                      widths);
    std::ranges::move(linesOf({{m_frame.subjectDetails, {12}},
                               {m_frame.issuer, {12, QFont::Normal, &Palette::muted}, Qt::AlignRight}},
                              widths),
                      std::back_inserter(head));
    const QFontMetrics fonts(printFontOf({m_frame.subject}));
    if (!std::ranges::all_of(m_frame.subject.toUcs4(), [&fonts](uint letter) { return fonts.inFontUcs4(letter); }))
        std::ranges::move(linesOf({{tr("Letters of the name are missing: this computer has no font for them.")}}, {1}),
                          std::back_inserter(head));
    if (!m_frame.mark.isEmpty())
        std::ranges::move(linesOf({{m_frame.mark, {12, QFont::DemiBold, &Palette::violet}}}, {1}),
                          std::back_inserter(head));
    head.push_back({16, drawRule, false, {}});
    return head;
}

std::vector<Document::Page> Document::paginate(double height) const
{
    std::vector<Page> pages(1);
    double used = 0;
    for (auto block = m_blocks.begin(); block != m_blocks.end(); ++block) {
        double needed = block->height;
        for (auto next = block; next->keepWithNext && next + 1 != m_blocks.end();)
            needed += (++next)->height;
        if (used + needed > height && used > 0) {
            if (!block->paint) continue;
            pages.emplace_back(block->titles ? Page{block->titles.get()} : Page());
            used = block->titles ? block->titles->height : 0;
        }
        pages.back().push_back(&*block);
        used += block->height;
    }
    return pages;
}

std::string Document::pdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(QStringLiteral("Sphygma"));
    writer.setTitle(m_frame.title);
    writer.setPageLayout(QPageLayout(pageSizeOf(m_paper), QPageLayout::Portrait, {}));
    QPainter painter(&writer);
    painter.scale(static_cast<double>(writer.resolution()) / pixelsPerInch,
                  static_cast<double>(writer.resolution()) / pixelsPerInch);

    const QRectF area = QRectF({}, m_sheet).marginsRemoved(pageMargins);
    const std::vector<Block> head = headOfPage();
    double room = area.height() - footerHeight;
    for (const Block& block : head)
        room -= block.height;
    const std::vector<Page> pages = paginate(room);
    for (std::size_t number = 1; number <= pages.size(); ++number) {
        if (number > 1) writer.newPage();
        double top = area.top();
        const auto draw = [&](const Block& block) {
            painter.save();
            if (block.paint) block.paint(painter, {area.left(), top, area.width(), block.height});
            painter.restore();
            top += block.height;
        };
        std::ranges::for_each(head, draw);
        for (const Block* block : pages[number - 1])
            draw(*block);
        const QRectF foot(area.left(), area.bottom() - 14, area.width(), 14);
        const TextStyle small{9, QFont::Normal, &Palette::muted};
        write(painter, foot.adjusted(0, 0, -80, 0), {m_frame.footer, small});
        write(painter, foot, {tr("Page %1 of %2").arg(number).arg(pages.size()), small, Qt::AlignRight});
    }
    painter.end();
    return buffer.data().toStdString();
}

Result<void> Document::save(const std::filesystem::path& file) const
{
    return writeFile(file, pdf(), Readers::Owner);
}

} // namespace sphygma::ui
