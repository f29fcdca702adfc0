#pragma once

#include "ui/presentation/figures/palette.h"
#include "ui/presentation/text/language.h"

#include <QFrame>

class QButtonGroup;
class QPushButton;
class QVBoxLayout;

namespace sphygma::ui {

/// The column on the left of the window, with a button for each page, the help button, the language menu and the
/// light/dark theme switch.
class NavigationBar : public QFrame {
    Q_OBJECT

public:
    NavigationBar();

    /// Pages are numbered from 0 in the order in which they are added. `icon` is the name of an icon in
    /// resources/icons.
    void addPage(QAction& showAction, const QString& icon);
    void setCurrentPage(int page);
    void setPagesEnabled(bool enabled);

signals:
    void helpRequested();
    void languageSelected(sphygma::ui::Language language);
    void themeSelected(sphygma::ui::Theme theme);

private:
    void updateIconsAndThemeSwitch();

    QVBoxLayout* m_pageColumn;
    QButtonGroup* m_pages;
    QList<QAction*> m_pageActions;
    QStringList m_icons;
    QPushButton* m_help;
    QPushButton* m_language;
    QPushButton* m_themeSwitch;
};

} // namespace sphygma::ui
