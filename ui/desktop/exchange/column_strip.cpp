#include "ui/desktop/exchange/column_strip.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_wording.h"

#include <QGridLayout>

namespace sphygma::ui {

ColumnStrip::ColumnStrip()
{
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setFixedHeight(92);
    viewport()->setAutoFillBackground(false);
}

void ColumnStrip::showColumns(std::span<const exchange::Column> columns)
{
    if (!std::ranges::equal(columns, m_titles, {}, &exchange::Column::title)) layOut(columns);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const QSignalBlocker quiet(m_choices[i]);
        m_choices[i]->choose(columns[i].field);
    }
}

void ColumnStrip::layOut(std::span<const exchange::Column> columns)
{
    constexpr int width = 122;
    m_titles.clear();
    m_choices.clear();
    auto* strip = new QWidget;
    auto* grid = new QGridLayout(strip);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    for (const exchange::Column& column : columns) {
        const std::size_t place = m_titles.size();
        const QString title =
            column.title.empty() ? tr("Column %1").arg(place + 1) : QString::fromStdString(column.title);
        auto* choice =
            new Choice<exchange::Field>(("column" + std::to_string(place + 1)).c_str(), &ExchangeWording::of);
        choice->setAccessibleName(title);
        connect(choice, &QComboBox::currentIndexChanged, this,
                [this, place, choice] { emit assigned(place, choice->value()); });
        auto* heading = new ElidedLabel("body");
        heading->setText(title.simplified());
        auto* example = new ElidedLabel("small");
        example->setText(QString::fromStdString(column.example).simplified());
        int row = 0;
        for (QWidget* part : std::initializer_list<QWidget*>{heading, example, choice}) {
            part->setFixedWidth(width);
            grid->addWidget(part, row++, static_cast<int>(place));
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
