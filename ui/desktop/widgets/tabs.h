#pragma once

#include <QWidget>

#include <span>

class QButtonGroup;
class QHBoxLayout;
class QStackedWidget;

namespace sphygma::ui {

/// A row of tabs over their pages.
class Tabs : public QWidget {
    Q_OBJECT

public:
    Tabs();

    /// The `parts` stand side by side, each with its share of the width.
    void addTab(const char* name, const QString& title, std::initializer_list<std::pair<QWidget*, int>> parts);
    /// Hides the others. One must be offered.
    void offerTabs(std::span<const bool> offered);
    void showTab(int tab);

signals:
    void tabChanged();

private:
    QButtonGroup* m_tabs;
    QHBoxLayout* m_row;
    QStackedWidget* m_pages;
};

} // namespace sphygma::ui
