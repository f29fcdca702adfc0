#include "ui/desktop/shell/navigation_bar.h"

#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QMenu>
#include <QPushButton>

namespace sphygma::ui {

NavigationBar::NavigationBar()
    : m_pageColumn(new QVBoxLayout),
      m_pages(new QButtonGroup(this)),
      m_help(makeButton("help", u' ' + tr("Help"), "rail")),
      m_language(makeButton("language", u' ' + tr("Language"), "rail")),
      m_themeSwitch(makeButton("theme", {}, "rail"))
{
    setStyleClass(*this, "rail");
    setMinimumWidth(168);
    auto* languages = new QMenu(m_language);
    for (const Language language : enumValues<Language>())
        languages->addAction(nativeLanguageName(language), this, [this, language] { emit languageSelected(language); });
    // The menu is opened manually, because QPushButton::setMenu would shift the label out of line with the others.
    connect(m_language, &QPushButton::clicked, this,
            [this, languages] { languages->popup(m_language->mapToGlobal(m_language->rect().topRight())); });
    m_help->setIconSize({20, 20});
    bindButton(*m_help,
               *addShortcutAction(*this, "helpCommand", tr("Help"), Qt::Key_F1, [this] { emit helpRequested(); }));
    m_language->setIconSize({20, 20});
    m_themeSwitch->setIconSize({20, 20});
    bindButton(*m_themeSwitch,
               *addShortcutAction(*this, "themeCommand", tr("Switch theme"), Qt::CTRL | Qt::Key_T, [this] {
                   emit themeSelected(currentTheme() == Theme::Dark ? Theme::Light : Theme::Dark);
               }));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 18, 10, 12);
    layout->addWidget(makeLabel("brand", QStringLiteral("Sphygma")));
    layout->addSpacing(18);
    layout->addLayout(m_pageColumn);
    layout->addStretch();
    layout->addWidget(m_help);
    layout->addWidget(m_language);
    layout->addWidget(m_themeSwitch);
    updateIconsAndThemeSwitch();
    onThemeChange(*this, [this] { updateIconsAndThemeSwitch(); });
}

void NavigationBar::addPage(QAction& showAction, const QString& icon)
{
    auto* button = makeButton("page", u' ' + showAction.text(), "rail");
    bindButton(*button, showAction);
    m_pageActions.append(&showAction);
    button->setCheckable(true);
    button->setChecked(m_icons.isEmpty());
    button->setIcon(makeIcon(icon, themePalette(currentTheme()).accent));
    button->setIconSize({20, 20});
    m_pages->addButton(button, static_cast<int>(m_icons.size()));
    m_icons.append(icon);
    m_pageColumn->addWidget(button);
}

void NavigationBar::setCurrentPage(int page)
{
    m_pages->button(page)->setChecked(true);
}

void NavigationBar::setPagesEnabled(bool enabled)
{
    for (QAction* action : std::as_const(m_pageActions))
        action->setEnabled(enabled);
}

void NavigationBar::updateIconsAndThemeSwitch()
{
    const Theme theme = currentTheme();
    const Palette& colours = themePalette(theme);
    for (QAbstractButton* button : m_pages->buttons())
        button->setIcon(makeIcon(m_icons[m_pages->id(button)], colours.accent));
    m_help->setIcon(makeIcon(QStringLiteral("help"), colours.muted));
    m_language->setIcon(makeIcon(QStringLiteral("language"), colours.muted));
    const bool dark = theme == Theme::Dark;
    m_themeSwitch->setText(u' ' + (dark ? tr("Light theme") : tr("Dark theme")));
    m_themeSwitch->setIcon(makeIcon(dark ? QStringLiteral("sun") : QStringLiteral("moon"), colours.muted));
}

} // namespace sphygma::ui
