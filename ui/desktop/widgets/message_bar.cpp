#include "ui/desktop/widgets/message_bar.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

MessageBar::MessageBar() : m_icon(new QLabel), m_text(makeLabel("body"))
{
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setMinimumWidth(200);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 6, 12, 6);
    row->setSpacing(12);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    onThemeChange(*this, [this] { updateIcon(); });
    hide();
}

QString MessageBar::text() const
{
    return m_text->text();
}

const char* MessageBar::styleClassForTint(Tint tint)
{
    switch (tint) {
    case Tint::Blue: return "notice";
    case Tint::Yellow: return "caution";
    case Tint::Red: return "alarm";
    case Tint::Cyan: return "advisory";
    }
    return {};
}

void MessageBar::setMessage(Tint tint, const QString& text)
{
    const bool tintChanged = std::exchange(m_tint, tint) != tint;
    if ((tintChanged || isHidden()) && !text.isEmpty()) updateIcon();
    setStyleClass(*this, styleClassForTint(tint));
    if (tintChanged) repolish(*m_text);
    m_text->setText(text);
    setVisible(!text.isEmpty());
}

void MessageBar::setHighlighted(bool highlighted)
{
    if (property("lit").toBool() == highlighted) return;
    setProperty("lit", highlighted);
    repolish(*this);
    repolish(*m_text);
    updateIcon();
}

void MessageBar::announceToScreenReader(const QString& text)
{
    setAccessibleName(text);
    if (text.isEmpty()) return;
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QPushButton* MessageBar::addButton(const char* name, const QString& text)
{
    auto* button = makeButton(name, text, "small");
    layout()->addWidget(button);
    return button;
}

void MessageBar::updateIcon()
{
    const Palette& colours = themePalette(currentTheme());
    const bool isLowPriority = m_tint == Tint::Blue || m_tint == Tint::Cyan;
    QColor colour = m_tint == Tint::Red ? colours.alarm : colours.caution;
    if (isLowPriority) colour = colours.accent;
    if (property("lit").toBool()) colour = m_text->palette().color(QPalette::WindowText);
    const QIcon icon = makeIcon(isLowPriority ? QStringLiteral("notice") : QStringLiteral("caution"), colour);
    m_icon->setPixmap(icon.pixmap(QSize(20, 20), devicePixelRatio()));
}

} // namespace sphygma::ui
