#include "ui/presentation/reports/report_document.h"

#include "core/base/files.h"
#include "core/base/version.h"
#include "ui/presentation/text/formatter.h"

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

QPageSize toPageSize(records::PaperSize paper)
{
    return {paper == records::PaperSize::Letter ? QPageSize::Letter : QPageSize::A4};
}

QFont makePrintFont(const ReportDocument::Cell& cell)
{
    const TextStyle& style = cell.style;
    QFont font = makeFont(style.pixels, style.weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    // The contextual glyphs of Inter map to no character, so they would be lost from text copied out of the PDF.
    // Shaping is therefore disabled, except for scripts that are unreadable without it.
    if (std::ranges::all_of(cell.text, [](QChar letter) { return letter.script() <= QChar::Script_Cyrillic; }))
        font.setStyleStrategy(QFont::PreferNoShaping);
    font.setStrikeOut(style.struckOut);
    return font;
}

QStringList wrapCellText(const ReportDocument::Cell& cell, double width)
{
    QStringList lines;
    for (const QString& paragraph : QString(cell.text).remove(u'\r').replace(u'\t', u' ').split(u'\n')) {
        QTextLayout layout(paragraph, makePrintFont(cell));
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

/// Reduces the font size by up to 20 % if that avoids breaking a long word.
ReportDocument::Cell shrinkCellToFit(const ReportDocument::Cell& cell, double width)
{
    ReportDocument::Cell smaller = cell;
    const QStringList words = cell.text.simplified().split(u' ');
    for (; smaller.style.pixels >= 0.8 * cell.style.pixels; --smaller.style.pixels) {
        const QFontMetricsF metrics(makePrintFont(smaller));
        if (std::ranges::all_of(words,
                                [&](const QString& word) { return metrics.horizontalAdvance(word) < width - 2; }))
            return smaller;
    }
    return cell;
}

void drawRule(QPainter& painter, const QRectF& place)
{
    painter.setPen(QPen(themePalette(Theme::Light).border, 0.6));
    painter.drawLine(QLineF(place.left(), place.center().y(), place.right(), place.center().y()));
}

} // namespace

ReportDocument::ReportDocument(Frame frame, records::PaperSize paper)
    : m_frame(std::move(frame)), m_pageSize(toPageSize(paper).size(QPageSize::Inch) * pixelsPerInch), m_paper(paper)
{}

QString ReportDocument::makeFooter(const QStringList& extraItems, std::string_view software)
{
    return Formatter::joinItems(
        QStringList{tr("Not a certified medical device"),
                    /*: %1 is the software version. */ tr("Sphygma %1").arg(Formatter::releaseNumber(software))} +
        extraItems);
}

double ReportDocument::width() const
{
    return m_pageSize.shrunkBy(pageMargins).width();
}

void ReportDocument::drawCell(QPainter& painter, const QRectF& place, const Cell& cell)
{
    painter.setFont(makePrintFont(cell));
    painter.setPen(themePalette(Theme::Light).*cell.style.color);
    painter.drawText(place, static_cast<int>(cell.alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(cell.text, Qt::ElideRight, place.width() + cellGap / 2));
}

std::vector<ReportDocument::Block> ReportDocument::layOutLines(const std::vector<Cell>& cells,
                                                               const std::vector<Fraction>& widths) const
{
    std::vector<std::vector<std::pair<QRectF, Cell>>> lines;
    double height = 0;
    double left = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const double room = widths.at(i) * width() - (i + 1 < cells.size() ? cellGap : 0);
        height = std::max(height, 1.4 * cells[i].style.pixels);
        std::size_t line = 0;
        const Cell cell = shrinkCellToFit(cells[i], room);
        for (const QString& text : wrapCellText(cell, room)) {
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
                drawCell(painter, {place.left() + column.left(), place.top(), column.width(), place.height()}, cell);
        };
        // A row of up to four lines is not split across pages.
        blocks.push_back({height, paint, lines.size() <= 4 && &line != &lines.back(), m_tableHeader});
    }
    return blocks;
}

void ReportDocument::appendBlocks(std::vector<Block> blocks)
{
    std::ranges::move(blocks, std::back_inserter(m_blocks));
}

void ReportDocument::addHeading(const QString& text)
{
    m_tableHeader.reset();
    addSpace(14);
    addText(text, {14, QFont::DemiBold});
    m_blocks.back().keepWithNext = true;
    m_blocks.push_back({3, {}, true, {}});
}

void ReportDocument::addText(const QString& text, const TextStyle& style, Fraction indent)
{
    // Keep a table row on the same page as the note about it.
    if (indent > 0 && !m_blocks.empty()) m_blocks.back().keepWithNext = true;
    appendBlocks(indent > 0 ? layOutLines({{}, {text, style}}, {indent, 1 - indent})
                            : layOutLines({{text, style}}, {1}));
}

void ReportDocument::addDrawing(double height, PaintFunction paint)
{
    m_blocks.push_back({height, std::move(paint), false, {}});
}

void ReportDocument::addSpace(double height)
{
    addDrawing(height, {});
}

void ReportDocument::beginTable(std::vector<Column> columns)
{
    std::vector<Cell> titles;
    m_columnWidths.clear();
    for (Column& column : columns) {
        titles.push_back({std::move(column.title), {10, QFont::Normal, &Palette::muted}});
        m_columnWidths.push_back(column.width);
    }
    m_tableHeader.reset();
    if (std::ranges::all_of(titles, &QString::isEmpty, &Cell::text)) return;
    m_blocks.push_back(layOutLines(titles, m_columnWidths).front());
    m_blocks.back().keepWithNext = true;
    m_tableHeader = std::make_shared<const Block>(m_blocks.back());
}

void ReportDocument::addRow(const std::vector<Cell>& cells)
{
    m_blocks.push_back({3, drawRule, true, m_tableHeader});
    appendBlocks(layOutLines(cells, m_columnWidths));
}

std::vector<ReportDocument::Block> ReportDocument::layOutPageHeader() const
{
    const std::vector<Fraction> widths{0.66, 0.34};
    std::vector<Block> head = layOutLines({{m_frame.subject, {18, QFont::Bold}},
                                           {m_frame.title, {14, QFont::DemiBold, &Palette::accent}, Qt::AlignRight}},
                                          widths);
    std::ranges::move(layOutLines({{m_frame.subjectDetails, {12}},
                                   {m_frame.issuer, {12, QFont::Normal, &Palette::muted}, Qt::AlignRight}},
                                  widths),
                      std::back_inserter(head));
    const QFontMetrics fonts(makePrintFont({m_frame.subject}));
    if (!std::ranges::all_of(m_frame.subject.toUcs4(), [&fonts](uint letter) { return fonts.inFontUcs4(letter); }))
        std::ranges::move(
            layOutLines({{tr("Some characters of the name are missing because this computer has no font for them.")}},
                        {1}),
            std::back_inserter(head));
    if (!m_frame.notice.isEmpty())
        std::ranges::move(layOutLines({{m_frame.notice, {12, QFont::DemiBold, &Palette::violet}}}, {1}),
                          std::back_inserter(head));
    head.push_back({16, drawRule, false, {}});
    return head;
}

std::vector<ReportDocument::Page> ReportDocument::paginate() const
{
    double height = m_pageSize.shrunkBy(pageMargins).height() - footerHeight;
    for (const Block& block : layOutPageHeader())
        height -= block.height;

    std::vector<Page> pages(1);
    double used = 0;
    for (auto block = m_blocks.begin(); block != m_blocks.end(); ++block) {
        double needed = block->height;
        for (auto next = block; next->keepWithNext && next + 1 != m_blocks.end();)
            needed += (++next)->height;
        if (used + needed > height && used > 0) {
            if (!block->paint) continue;
            pages.emplace_back(block->tableHeader ? Page{block->tableHeader.get()} : Page());
            used = block->tableHeader ? block->tableHeader->height : 0;
        }
        pages.back().push_back(&*block);
        used += block->height;
    }
    return pages;
}

void ReportDocument::paintPage(QPainter& painter, const Page& page, const QString& pageNumber) const
{
    const QRectF area = QRectF({}, m_pageSize).marginsRemoved(pageMargins);
    double top = area.top();
    const auto draw = [&](const Block& block) {
        painter.save();
        if (block.paint) block.paint(painter, {area.left(), top, area.width(), block.height});
        painter.restore();
        top += block.height;
    };
    std::ranges::for_each(layOutPageHeader(), draw);
    for (const Block* block : page)
        draw(*block);

    const QRectF foot(area.left(), area.bottom() - 14, area.width(), 14);
    const TextStyle small{9, QFont::Normal, &Palette::muted};
    drawCell(painter, foot.adjusted(0, 0, -80, 0), {m_frame.footer, small});
    drawCell(painter, foot, {pageNumber, small, Qt::AlignRight});
}

int ReportDocument::pageCount() const
{
    return static_cast<int>(paginate().size());
}

QPageLayout ReportDocument::pageLayout() const
{
    return {toPageSize(m_paper), QPageLayout::Portrait, {}};
}

bool ReportDocument::print(QPagedPaintDevice& device, int firstPage, int lastPage) const
{
    QPainter painter;
    if (!painter.begin(&device)) return false;
    const QSizeF paper = device.pageLayout().fullRect(QPageLayout::Inch).size() * device.logicalDpiX();
    const double scale = std::min(paper.width() / m_pageSize.width(), paper.height() / m_pageSize.height());
    painter.scale(scale, scale);

    const std::vector<Page> pages = paginate();
    for (int number = firstPage; number <= std::min(lastPage, static_cast<int>(pages.size())); ++number) {
        if (number > firstPage && !device.newPage()) return false;
        paintPage(painter, pages.at(static_cast<std::size_t>(number - 1)),
                  tr("Page %1 of %2").arg(number).arg(pages.size()));
    }
    return painter.end();
}

std::string ReportDocument::toPdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(QStringLiteral("Sphygma ") + QString::fromUtf8(version()));
    writer.setTitle(m_frame.title);
    writer.setPageLayout(pageLayout());
    print(writer);
    return buffer.data().toStdString();
}

Result<void> ReportDocument::save(const std::filesystem::path& file) const
{
    return writeFile(file, toPdf(), FilePermissions::OwnerOnly);
}

} // namespace sphygma::ui
