#pragma once

#include "ui/presentation/figures/palette.h"
#include "ui/presentation/text/language.h"

#include <QFrame>

class QButtonGroup;
class QPushButton;
class QVBoxLayout;

namespace sphygma::ui {

/// The column on the left: the pages, the language, and the switch between light and dark.
class Rail : public QFrame {
    Q_OBJECT

public:
    Rail();

    /// Pages count from 0 in the order in which they are added. `icon` is a name in resources/icons.
    void addPage(QAction& show, const QString& icon);
    void showPage(int page);
    void setPagesEnabled(bool enabled);

signals:
    void languageChosen(sphygma::ui::Language language);
    void themeChosen(sphygma::ui::Theme theme);

private:
    void updateIconsAndThemeSwitch();

    QVBoxLayout* m_pageColumn;
    QButtonGroup* m_pages;
    QList<QAction*> m_pageActions;
    QStringList m_icons;
    QPushButton* m_language;
    QPushButton* m_themeSwitch;
};

} // namespace sphygma::ui
