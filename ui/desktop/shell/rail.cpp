#include "ui/desktop/shell/rail.h"

#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QMenu>
#include <QPushButton>

namespace sphygma::ui {

Rail::Rail()
    : m_pageColumn(new QVBoxLayout),
      m_pages(new QButtonGroup(this)),
      m_language(makeButton("language", u' ' + tr("Language"), "rail")),
      m_themeSwitch(makeButton("theme", {}, "rail"))
{
    setLook(*this, "rail");
    setMinimumWidth(168);
    auto* languages = new QMenu(m_language);
    for (const Language language : allOf<Language>())
        languages->addAction(ownNameOf(language), this, [this, language] { emit languageChosen(language); });
    // As the button's own menu it would shift the label out of line with the others.
    connect(m_language, &QPushButton::clicked, this,
            [this, languages] { languages->popup(m_language->mapToGlobal(m_language->rect().topRight())); });
    m_language->setIconSize({20, 20});
    m_themeSwitch->setIconSize({20, 20});
    bindButton(*m_themeSwitch, *addCommand(*this, "themeCommand", tr("Switch the theme"), Qt::CTRL | Qt::Key_T, [this] {
        emit themeChosen(currentTheme() == Theme::Dark ? Theme::Light : Theme::Dark);
    }));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 18, 10, 12);
    layout->addWidget(makeLabel("brand", QStringLiteral("Sphygma")));
    layout->addSpacing(18);
    layout->addLayout(m_pageColumn);
    layout->addStretch();
    layout->addWidget(m_language);
    layout->addWidget(m_themeSwitch);
    updateIconsAndThemeSwitch();
    onThemeChange(*this, [this] { updateIconsAndThemeSwitch(); });
}

void Rail::addPage(QAction& show, const QString& icon)
{
    auto* button = makeButton("page", u' ' + show.text(), "rail");
    bindButton(*button, show);
    m_pageActions.append(&show);
    button->setCheckable(true);
    button->setChecked(m_icons.isEmpty());
    button->setIcon(iconOf(icon, paletteOf(currentTheme()).accent));
    button->setIconSize({20, 20});
    m_pages->addButton(button, static_cast<int>(m_icons.size()));
    m_icons.append(icon);
    m_pageColumn->addWidget(button);
}

void Rail::showPage(int page)
{
    m_pages->button(page)->setChecked(true);
}

void Rail::setPagesEnabled(bool enabled)
{
    for (QAction* action : std::as_const(m_pageActions))
        action->setEnabled(enabled);
}

void Rail::updateIconsAndThemeSwitch()
{
    const Theme theme = currentTheme();
    const Palette& colours = paletteOf(theme);
    for (QAbstractButton* button : m_pages->buttons())
        button->setIcon(iconOf(m_icons[m_pages->id(button)], colours.accent));
    m_language->setIcon(iconOf(QStringLiteral("language"), colours.muted));
    const bool dark = theme == Theme::Dark;
    m_themeSwitch->setText(u' ' + (dark ? tr("Light theme") : tr("Dark theme")));
    m_themeSwitch->setIcon(iconOf(dark ? QStringLiteral("sun") : QStringLiteral("moon"), colours.muted));
}

} // namespace sphygma::ui
