#include "ui/shell/banner.h"

#include "ui/look/style.h"
#include "ui/look/widgets.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

Banner::Banner() : m_icon(new QLabel), m_text(makeLabel("body"))
{
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setMinimumWidth(200);
    auto* acknowledge = makeButton("acknowledge", tr("O&K"), "small");
    connect(acknowledge, &QPushButton::clicked, this, &QWidget::hide);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(16, 8, 12, 8);
    layout->setSpacing(12);
    layout->addWidget(m_icon);
    layout->addWidget(m_text, 1);
    layout->addWidget(acknowledge);
    hide();
}

void Banner::announce(Tone tone, const QStringList& sentences)
{
    constexpr qsizetype mostShown = 4;
    m_tone = tone;
    m_caution = tone == Tone::Caution ? sentences : QStringList();
    setLook(*this, tone == Tone::Caution ? "caution" : "notice");
    drawIcon();
    QStringList shown = sentences.mid(0, mostShown);
    if (const qsizetype more = sentences.size() - mostShown; more > 0)
        shown.back() += u' ' + tr("(%n more)", nullptr, static_cast<int>(more));
    m_text->setText(shown.join(u'\n'));
    setAccessibleName(sentences.join(u' '));
    setVisible(!sentences.isEmpty());
    if (sentences.isEmpty()) return;
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::add(const QString& sentence)
{
    const QStringList caution = isHidden() ? QStringList() : m_caution;
    if (caution.contains(sentence)) return;
    announce(caution.isEmpty() ? Tone::Notice : Tone::Caution, caution + QStringList{sentence});
    m_caution = caution;
}

void Banner::setTheme(Theme theme)
{
    m_theme = theme;
    drawIcon();
}

QString Banner::text() const
{
    return m_text->text();
}

void Banner::drawIcon()
{
    const Palette& colours = paletteOf(m_theme);
    const QIcon icon = m_tone == Tone::Caution ? iconOf(QStringLiteral("caution"), colours.caution)
                                               : iconOf(QStringLiteral("notice"), colours.accent);
    m_icon->setPixmap(icon.pixmap(QSize(20, 20), devicePixelRatio()));
}

} // namespace sphygma::ui
