#include "ui/desktop/help/manual_browser.h"

#include "ui/desktop/widgets/style.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

/// Returns the anchor by which Markdown links refer to a heading: "First start" gives "first-start".
QString toAnchorName(const QString& heading)
{
    static const QRegularExpression punctuation(uR"([^\w -])"_s, QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

QTextCursor selectText(QTextDocument& document, int position, int length)
{
    QTextCursor cursor(&document);
    cursor.setPosition(position);
    cursor.setPosition(position + length, QTextCursor::KeepAnchor);
    return cursor;
}

/// Spaces paragraphs, list items and pictures, and shades code.
QTextBlockFormat formatBodyBlock(const QTextBlock& block)
{
    QTextBlockFormat format = block.blockFormat();
    const auto isCode = [](const QTextBlock& each) {
        return each.isValid() && each.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
    };
    double margin = block.textList() == nullptr ? 10 : 4;
    if (block.text().contains(QChar::ObjectReplacementCharacter)) margin = 18;
    format.setTopMargin(isCode(block) && isCode(block.previous()) ? 0 : margin);
    format.setBottomMargin(isCode(block) && isCode(block.next()) ? 0 : margin);
    if (isCode(block)) format.setBackground(themePalette(currentTheme()).border);
    return format;
}

} // namespace

ManualBrowser::ManualBrowser()
{
    setObjectName("manual");
    setAccessibleName(tr("Manual"));
    setOpenExternalLinks(true);
    // The colours of links and tables are stored in the document.
    onThemeChange(*this, [this] { reload(); });
}

void ManualBrowser::openPage(const QString& path)
{
    setSource(QUrl(u"qrc:/docs/"_s + path));
}

void ManualBrowser::doSetSource(const QUrl& url, QTextDocument::ResourceType type)
{
    QTextBrowser::doSetSource(url, type);
    formatPage();
    fitPictures();
    scrollToAnchor(url.fragment());
}

void ManualBrowser::resizeEvent(QResizeEvent* event)
{
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

void ManualBrowser::formatPage()
{
    QTextCursor edit(document());
    edit.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat spacing = block.blockFormat();
        if (spacing.headingLevel() == 0) {
            if (QTextCursor(block).currentTable() == nullptr) QTextCursor(block).setBlockFormat(formatBodyBlock(block));
            continue;
        }
        spacing.setTopMargin(20);
        spacing.setBottomMargin(8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({toAnchorName(block.text())});
        QTextCursor heading = selectText(*document(), block.position(), block.length() - 1);
        heading.mergeCharFormat(anchor);
        heading.setBlockFormat(spacing);
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (table == nullptr) continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(false);
        format.setBorder(0.5);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setTopMargin(8);
        format.setBottomMargin(8);
        format.setBorderBrush(themePalette(currentTheme()).border);
        format.setCellSpacing(0);
        format.setCellPadding(5);
        table->setFormat(format);
    }
    edit.endEditBlock();
}

void ManualBrowser::fitPictures()
{
    const double width = viewport()->width() - 2 * document()->documentMargin();
    for (QTextCursor picture;
         !(picture = document()->find(QString(QChar::ObjectReplacementCharacter), picture)).isNull();) {
        QTextImageFormat format = picture.charFormat().toImageFormat();
        if (!format.isValid()) continue;
        const QUrl url = source().resolved(QUrl(format.name()));
        const QImage original(u':' + url.path());
        // While a page is being loaded, the source is still that of the previous one.
        if (original.isNull()) continue;
        // The document would scale the picture without smoothing, which makes its text unreadable.
        const int pixels = std::min(original.width(), static_cast<int>(width * devicePixelRatio()));
        document()->addResource(QTextDocument::ImageResource, url,
                                original.scaledToWidth(pixels, Qt::SmoothTransformation));
        format.setWidth(pixels / devicePixelRatio());
        picture.setCharFormat(format);
    }
}

} // namespace sphygma::ui
