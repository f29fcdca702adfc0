#include "ui/desktop/exchange/column_mapping_view.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_formatter.h"

#include <QGridLayout>

namespace sphygma::ui {

ColumnMappingView::ColumnMappingView()
{
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setFixedHeight(92);
    viewport()->setAutoFillBackground(false);
}

void ColumnMappingView::showColumns(std::span<const exchange::DiaryColumn> columns)
{
    if (!std::ranges::equal(columns, m_titles, {}, &exchange::DiaryColumn::title)) rebuild(columns);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const QSignalBlocker blocker(m_choices[i]);
        m_choices[i]->setSelectedValue(columns[i].field);
    }
}

void ColumnMappingView::rebuild(std::span<const exchange::DiaryColumn> columns)
{
    constexpr int width = 122;
    m_titles.clear();
    m_choices.clear();
    auto* strip = new QWidget;
    auto* grid = new QGridLayout(strip);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    for (const exchange::DiaryColumn& column : columns) {
        const std::size_t columnIndex = m_titles.size();
        const QString title =
            //: Stands for a column without a title. %1 is its number.
            column.title.empty() ? tr("Column %1").arg(columnIndex + 1) : QString::fromStdString(column.title);
        auto* choice = new EnumComboBox<exchange::DiaryField>(("column" + std::to_string(columnIndex + 1)).c_str(),
                                                              &ExchangeFormatter::displayName);
        choice->setAccessibleName(title);
        connect(choice, &QComboBox::currentIndexChanged, this,
                [this, columnIndex, choice] { emit fieldAssigned(columnIndex, choice->value()); });
        auto* heading = new ElidedLabel("body");
        heading->setText(title.simplified());
        auto* example = new ElidedLabel("small");
        example->setText(QString::fromStdString(column.example).simplified());
        int row = 0;
        for (QWidget* part : std::initializer_list<QWidget*>{heading, example, choice}) {
            part->setFixedWidth(width);
            grid->addWidget(part, row++, static_cast<int>(columnIndex));
        }
        m_titles.push_back(column.title);
        m_choices.push_back(choice);
    }
    grid->setColumnStretch(static_cast<int>(columns.size()), 1);
    grid->setRowStretch(3, 1);
    setWidget(strip);
    strip->setAutoFillBackground(false);
}

} // namespace sphygma::ui
