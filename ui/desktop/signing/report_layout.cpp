#include "ui/desktop/signing/report_layout.h"

#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

namespace sphygma::ui {

QWidget* makeReportHeader(QLayout& labels, QPushButton& next, std::initializer_list<QPushButton*> others)
{
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    for (QPushButton* button : others)
        buttons->addWidget(button);
    auto* actions = new QVBoxLayout;
    actions->setSpacing(8);
    actions->addStretch();
    actions->addWidget(&next);
    actions->addLayout(buttons);
    actions->addStretch();

    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(24, 10, 16, 10);
    row->setSpacing(20);
    row->addLayout(&labels, 1);
    row->addLayout(actions);
    return card;
}

QWidget* makeReportSidebar(TextTable& figures, QWidget& interpretation)
{
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    (new QVBoxLayout(card))->addWidget(&figures);
    figures.setMinimumHeight(60);
    figures.horizontalHeader()->hide();
    figures.verticalHeader()->setDefaultSectionSize(24);

    auto* side = new QWidget;
    side->setFixedWidth(304);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(card, 8);
    column->addWidget(&interpretation, 5);
    return side;
}

void showKeyValues(TextTable& table, const std::vector<LabeledValue>& figures)
{
    table.parentWidget()->setVisible(!figures.empty());
    table.setRows(figures.size(), [figures](std::size_t row) -> std::vector<TableCell> {
        return {{figures[row].name}, {figures[row].value, TableCell::Weight::Strong}};
    });
}

} // namespace sphygma::ui
