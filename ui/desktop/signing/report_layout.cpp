#include "ui/desktop/signing/report_layout.h"

#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

namespace sphygma::ui {

QWidget* makeHeadOfReport(QLayout& words, QPushButton& next, std::initializer_list<QPushButton*> others)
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
    setLook(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(24, 10, 16, 10);
    row->setSpacing(20);
    row->addLayout(&words, 1);
    row->addLayout(actions);
    return card;
}

QWidget* makeSideOfReport(TextTable& figures, QWidget& finding)
{
    auto* card = new QFrame;
    setLook(*card, "card");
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
    column->addWidget(&finding, 5);
    return side;
}

void showNamedFigures(TextTable& table, const std::vector<NamedFigure>& figures)
{
    table.parentWidget()->setVisible(!figures.empty());
    table.setRows(figures.size(), [figures](std::size_t row) -> std::vector<Cell> {
        return {{figures[row].name}, {figures[row].value, Cell::Weight::Strong}};
    });
}

} // namespace sphygma::ui
