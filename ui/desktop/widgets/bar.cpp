#include "ui/desktop/widgets/bar.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

Bar::Bar() : m_icon(new QLabel), m_text(makeLabel("body"))
{
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setMinimumWidth(200);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 6, 12, 6);
    row->setSpacing(12);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    onThemeChange(*this, [this] { drawIcon(); });
    hide();
}

QString Bar::text() const
{
    return m_text->text();
}

const char* Bar::tintLook(Tint tint)
{
    switch (tint) {
    case Tint::Blue: return "notice";
    case Tint::Yellow: return "caution";
    case Tint::Red: return "alarm";
    case Tint::Cyan: return "advisory";
    }
    return {};
}

void Bar::say(Tint tint, const QString& text)
{
    const bool retinted = std::exchange(m_tint, tint) != tint;
    if ((retinted || isHidden()) && !text.isEmpty()) drawIcon();
    setLook(*this, tintLook(tint));
    if (retinted) repolish(*m_text);
    m_text->setText(text);
    setVisible(!text.isEmpty());
}

void Bar::setLit(bool lit)
{
    if (property("lit").toBool() == lit) return;
    setProperty("lit", lit);
    repolish(*this);
    repolish(*m_text);
    drawIcon();
}

void Bar::speak(const QString& text)
{
    setAccessibleName(text);
    if (text.isEmpty()) return;
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QPushButton* Bar::addButton(const char* name, const QString& text)
{
    auto* button = makeButton(name, text, "small");
    layout()->addWidget(button);
    return button;
}

void Bar::drawIcon()
{
    const Palette& colours = paletteOf(currentTheme());
    const bool calm = m_tint == Tint::Blue || m_tint == Tint::Cyan;
    QColor colour = m_tint == Tint::Red ? colours.alarm : colours.caution;
    if (calm) colour = colours.accent;
    if (property("lit").toBool()) colour = m_text->palette().color(QPalette::WindowText);
    const QIcon icon = iconOf(calm ? QStringLiteral("notice") : QStringLiteral("caution"), colour);
    m_icon->setPixmap(icon.pixmap(QSize(20, 20), devicePixelRatio()));
}

} // namespace sphygma::ui
