#pragma once

#include "app/records/preferences.h"
#include "core/base/version.h"
#include "ui/presentation/figures/palette.h"

#include <QCoreApplication>
#include <QPageLayout>
#include <QRectF>

#include <limits>

class QPagedPaintDevice;
class QPainter;

namespace sphygma::ui {

/// The font size, weight, colour and strike-out of text in a report.
struct TextStyle {
    int pixels = 11;
    QFont::Weight weight = QFont::Normal;
    QColor Palette::* color = &Palette::text;
    bool struckOut = false;
};

/// A paginated PDF report built from headings, text, tables and drawings. Text is always treated as plain text. Lengths
/// are in pixels of 1/96 inch. Uses no widgets, so it can run on any thread.
class ReportDocument {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReportDocument)

public:
    /// The header and footer that are printed on every page, so that a loose sheet identifies its patient.
    struct Frame {
        QString title;
        QString issuer;
        QString subject;
        QString subjectDetails;
        /// A notice such as "Simulated", printed in a distinct colour.
        QString notice;
        QString footer;
    };

    /// The title and width of a table column.
    struct Column {
        QString title;
        /// The width as a fraction of the page's text width.
        Fraction width;
    };

    /// A piece of text with its style and alignment.
    struct Cell {
        QString text;
        TextStyle style{};
        Qt::Alignment alignment = Qt::AlignLeft;
    };

    using PaintFunction = std::function<void(QPainter&, const QRectF&)>;

    /// Returns the standard footer (the medical device disclaimer and the software version) followed by `extraItems`.
    static QString makeFooter(const QStringList& extraItems, std::string_view software = version());

    ReportDocument(Frame frame, records::PaperSize paper);

    void addHeading(const QString& text);
    /// Adds wrapped text, which may break across pages between lines. Indented text is kept with the preceding block.
    void addText(const QString& text, const TextStyle& style = {}, Fraction indent = 0);
    void addDrawing(double height, PaintFunction paint);
    void addSpace(double height);

    /// Starts a table. Its column titles, which may all be empty, are repeated on each page until the next heading.
    void beginTable(std::vector<Column> columns);
    /// Adds a table row. Text added after it belongs to that row.
    void addRow(const std::vector<Cell>& cells);

    const QString& title() const { return m_frame.title; }
    int pageCount() const;
    /// Returns the paper size, without margins, because the document keeps its own.
    QPageLayout pageLayout() const;
    /// Paints the pages from `firstPage` to `lastPage`, counted from 1, and scales them to the device's paper. Returns
    /// false if the device could not be written to.
    bool print(QPagedPaintDevice& device, int firstPage = 1, int lastPage = std::numeric_limits<int>::max()) const;
    std::string toPdf() const;
    /// Writes the PDF to a file that only its owner can read.
    Result<void> save(const std::filesystem::path& file) const;

    /// Draws one line of text, elided if it does not fit.
    static void drawCell(QPainter& painter, const QRectF& place, const Cell& cell);

private:
    /// A full-width strip of content that is never split across pages.
    struct Block {
        double height = 0;
        PaintFunction paint;
        bool keepWithNext = false;
        /// The header row of the table that this block belongs to, if any.
        std::shared_ptr<const Block> tableHeader;
    };
    using Page = std::vector<const Block*>;

    double width() const;
    std::vector<Block> layOutPageHeader() const;
    std::vector<Block> layOutLines(const std::vector<Cell>& cells, const std::vector<Fraction>& widths) const;
    void appendBlocks(std::vector<Block> blocks);
    std::vector<Page> paginate() const;
    void paintPage(QPainter& painter, const Page& page, const QString& pageNumber) const;

    Frame m_frame;
    QSizeF m_pageSize;
    records::PaperSize m_paper;
    std::vector<Block> m_blocks;
    std::vector<Fraction> m_columnWidths;
    std::shared_ptr<const Block> m_tableHeader;
};

/// Use this alias as a return type: with the qualified name, lupdate files the function's strings under
/// `ReportDocument`.
using ReportFrame = ReportDocument::Frame;

} // namespace sphygma::ui
