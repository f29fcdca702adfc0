#pragma once

#include <QWidget>

namespace sphygma::ui {

class ManualBrowser;
class TabWidget;

/// The help window, with tabs for the manual, the keyboard shortcuts, the abbreviations and the About box. It is not a
/// dialog, so that the user can go on working beside it. It shows no patient data and may stay open under the lock.
class HelpWindow : public QWidget {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget& parent);

    /// Raises the window at a page of the manual. `path` is relative to docs/.
    void showManualPage(const QString& path);

private:
    QWidget* makeManualTab();
    static QWidget* makeShortcutTable();
    static QWidget* makeAbbreviationTable();
    static QWidget* makeAboutBox();

    TabWidget* m_tabs;
    ManualBrowser* m_manual;
};

} // namespace sphygma::ui
