#include "ui/desktop/baroreflex/index_tile.h"

#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>

namespace sphygma::ui {

IndexTile::IndexTile(const char* name)
    : m_layout(new QBoxLayout(QBoxLayout::LeftToRight, this)),
      m_caption(makeLabel("muted")),
      m_value(makeLabel("reading")),
      m_lines(makeLabel("plain")),
      m_note(makeLabel("small"))
{
    m_value->setObjectName(QLatin1StringView(name));
    m_layout->setContentsMargins({});
    for (const auto& labels : {std::array{m_caption, m_value}, std::array{m_lines, m_note}}) {
        auto* column = new QVBoxLayout;
        column->setSpacing(0);
        column->addStretch();
        for (QLabel* label : labels)
            column->addWidget(label);
        column->addStretch();
        m_layout->addLayout(column, m_layout->count());
    }
    m_lines->setWordWrap(true);
    m_note->setWordWrap(true);
}

void IndexTile::showIndex(const IndexWords& index, Room room)
{
    const bool large = room == Room::Whole && !index.value.isEmpty();
    m_layout->setDirection(large ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_layout->setSpacing(large ? 40 : 0);
    setLook(*m_caption, index.value.isEmpty() ? "tile" : "muted");
    setLook(*m_value, large ? "reading" : "figure");
    setLook(*m_lines, room == Room::Whole ? "plain" : "compact");
    m_caption->setText(index.caption);
    m_value->setText(index.value);
    m_value->setAccessibleDescription(index.caption);
    m_value->setVisible(!index.value.isEmpty());
    m_lines->setText(index.lines.join(u'\n'));
    m_note->setText(index.note);
    m_note->setVisible(!index.note.isEmpty());
}

} // namespace sphygma::ui
