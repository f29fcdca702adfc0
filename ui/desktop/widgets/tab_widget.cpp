#include "ui/desktop/widgets/tab_widget.h"

#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>
#include <QStackedWidget>

namespace sphygma::ui {

TabWidget::TabWidget() : m_tabs(new QButtonGroup(this)), m_row(new QHBoxLayout), m_pages(new QStackedWidget)
{
    m_row->setSpacing(6);
    m_row->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(m_row);
    column->addWidget(m_pages, 1);
    connect(m_tabs, &QButtonGroup::idClicked, this, [this](int tab) {
        m_pages->setCurrentIndex(tab);
        emit tabChanged();
    });
}

void TabWidget::addTab(const char* name, const QString& title, std::initializer_list<std::pair<QWidget*, int>> parts)
{
    auto* tab = makeButton(name, title, "tab");
    tab->setCheckable(true);
    tab->setChecked(m_pages->count() == 0);
    m_tabs->addButton(tab, m_pages->count());
    m_row->insertWidget(m_pages->count(), tab);
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins({});
    row->setSpacing(12);
    for (const auto& [part, stretch] : parts)
        row->addWidget(part, stretch);
    m_pages->addWidget(page);
}

void TabWidget::setTabsVisible(std::span<const bool> visible)
{
    for (std::size_t tab = 0; tab < visible.size(); ++tab)
        m_tabs->button(static_cast<int>(tab))->setVisible(visible[tab]);
    if (m_tabs->checkedButton()->isHidden())
        m_tabs->button(static_cast<int>(std::ranges::find(visible, true) - visible.begin()))->click();
}

void TabWidget::setCurrentTab(int tab)
{
    m_tabs->button(tab)->click();
}

int TabWidget::currentTab() const
{
    return m_pages->currentIndex();
}

void TabWidget::setTabRowVisible(bool visible)
{
    for (QAbstractButton* tab : m_tabs->buttons())
        tab->setVisible(visible);
}

} // namespace sphygma::ui
