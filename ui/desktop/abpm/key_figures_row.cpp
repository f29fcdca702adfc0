#include "ui/desktop/abpm/key_figures_row.h"

#include "ui/desktop/widgets/widgets.h"

#include <QGridLayout>

namespace sphygma::ui {

KeyFiguresRow::KeyFiguresRow(const QString& name)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(0);
    for (int place = 0; place < 4; ++place) {
        const Tile& tile =
            m_tiles.emplace_back(new ElidedLabel("muted"), makeLabel("figure"), new ElidedLabel("small"));
        tile.value->setObjectName(name + QString::number(place));
        grid->addWidget(tile.caption, 0, place);
        grid->addWidget(tile.value, 1, place);
        grid->addWidget(tile.remark, 2, place);
        grid->setColumnStretch(place, 1);
    }
}

void KeyFiguresRow::showFigures(std::span<const KeyResult> figures)
{
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const auto& [caption, value, remark] = m_tiles.at(i);
        caption->setText(figures[i].caption);
        value->setText(figures[i].value);
        value->setAccessibleDescription(figures[i].caption);
        remark->setText(figures[i].remark);
        setStyleClass(*remark, figures[i].severity ? severityStyleClass(*figures[i].severity) : "small");
    }
}

} // namespace sphygma::ui
