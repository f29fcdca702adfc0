#pragma once

#include "app/records/preferences.h"
#include "core/base/version.h"
#include "ui/presentation/figures/palette.h"

#include <QCoreApplication>
#include <QRectF>

class QPainter;

namespace sphygma::ui {

struct TextStyle {
    int pixels = 11;
    QFont::Weight weight = QFont::Normal;
    QColor Palette::* ink = &Palette::text;
    bool struckOut = false;
};

/// A report that flows over as many pages as it needs. Text is always plain text. Lengths are in pixels of 1/96 inch.
/// It needs no widget, so it runs on any thread.
class Document {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Document)

public:
    /// What stands on every page, so that a loose sheet says whose it is.
    struct Frame {
        QString title;
        QString issuer;
        QString subject;
        QString subjectDetails;
        /// In a colour of its own, like "Simulated".
        QString mark;
        QString footer;
    };

    struct Column {
        QString title;
        /// Of the page's width.
        Fraction width;
    };

    struct Cell {
        QString text;
        TextStyle style{};
        Qt::Alignment alignment = Qt::AlignLeft;
    };

    using Painting = std::function<void(QPainter&, const QRectF&)>;

    /// What every report says of the program, and then `more`.
    static QString footerOf(const QStringList& more, std::string_view software = version());

    Document(Frame frame, records::Paper paper);

    void addHeading(const QString& text);
    /// Each line goes on the page on which it fits.
    void addText(const QString& text, const TextStyle& style = {}, Fraction indent = 0);
    void addPainting(double height, Painting paint);
    void addSpace(double height);

    /// Its titles are repeated on each page, until the next heading. It may have none.
    void beginTable(std::vector<Column> columns);
    /// Text that follows belongs to the row.
    void addRow(const std::vector<Cell>& cells);

    std::string pdf() const;
    /// Only its owner can read the file.
    Result<void> save(const std::filesystem::path& file) const;

    /// One line, shortened if it must be.
    static void write(QPainter& painter, const QRectF& place, const Cell& cell);

private:
    struct Block {
        double height = 0;
        Painting paint;
        bool keepWithNext = false;
        /// The titles of the table that it is part of.
        std::shared_ptr<const Block> titles;
    };
    using Page = std::vector<const Block*>;

    double width() const;
    std::vector<Block> headOfPage() const;
    std::vector<Block> linesOf(const std::vector<Cell>& cells, const std::vector<Fraction>& widths) const;
    void add(std::vector<Block> blocks);
    std::vector<Page> paginate(double height) const;

    Frame m_frame;
    QSizeF m_sheet;
    records::Paper m_paper;
    std::vector<Block> m_blocks;
    std::vector<Fraction> m_widths;
    std::shared_ptr<const Block> m_titles;
};

/// As a return type, the longer name makes lupdate file a function's texts under `Document`.
using ReportFrame = Document::Frame;

} // namespace sphygma::ui
