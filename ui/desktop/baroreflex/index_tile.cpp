#include "ui/desktop/baroreflex/index_tile.h"

#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>

namespace sphygma::ui {

IndexTile::IndexTile(const char* name)
    : m_layout(new QBoxLayout(QBoxLayout::LeftToRight, this)),
      m_caption(makeLabel("muted")),
      m_value(makeLabel("reading")),
      m_details(makeLabel("plain")),
      m_note(makeLabel("small"))
{
    m_value->setObjectName(QLatin1StringView(name));
    m_layout->setContentsMargins({});
    for (const auto& labels : {std::array{m_caption, m_value}, std::array{m_details, m_note}}) {
        auto* column = new QVBoxLayout;
        column->setSpacing(0);
        column->addStretch();
        for (QLabel* label : labels)
            column->addWidget(label);
        column->addStretch();
        m_layout->addLayout(column, m_layout->count());
    }
    m_details->setWordWrap(true);
    m_note->setWordWrap(true);
}

void IndexTile::showIndex(const ResultText& index, Width tileWidth)
{
    const bool large = tileWidth == Width::Full && !index.value.isEmpty();
    m_layout->setDirection(large ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_layout->setSpacing(large ? 40 : 0);
    setStyleClass(*m_caption, index.value.isEmpty() ? "tile" : "muted");
    setStyleClass(*m_value, large ? "reading" : "figure");
    setStyleClass(*m_details, tileWidth == Width::Full ? "plain" : "compact");
    m_caption->setText(index.caption);
    m_value->setText(index.value);
    m_value->setAccessibleDescription(index.caption);
    m_value->setVisible(!index.value.isEmpty());
    m_details->setText(index.lines.join(u'\n'));
    m_note->setText(index.note);
    m_note->setVisible(!index.note.isEmpty());
}

} // namespace sphygma::ui
