#pragma once

#include <QWidget>

#include <span>

class QButtonGroup;
class QHBoxLayout;
class QStackedWidget;

namespace sphygma::ui {

/// A row of tab buttons above a stack of pages.
class TabWidget : public QWidget {
    Q_OBJECT

public:
    TabWidget();

    /// Adds a tab whose `parts` are placed side by side, each with its stretch factor.
    void addTab(const char* name, const QString& title, std::initializer_list<std::pair<QWidget*, int>> parts);
    /// Shows the tabs whose flag is true and hides the others. At least one flag must be true.
    void setTabsVisible(std::span<const bool> visible);
    /// Shows or hides all tab buttons. The current page stays visible.
    void setTabRowVisible(bool visible);
    void setCurrentTab(int tab);
    int currentTab() const;

signals:
    void tabChanged();

private:
    QButtonGroup* m_tabs;
    QHBoxLayout* m_row;
    QStackedWidget* m_pages;
};

} // namespace sphygma::ui
