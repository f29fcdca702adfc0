#pragma once

#include "ui/presentation/text/reflex_wording.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace sphygma::ui {

/// One index in large type, with what is said about it.
class IndexTile : public QWidget {
public:
    enum class Room : std::uint8_t { Whole, Half };

    explicit IndexTile(const char* name);

    void showIndex(const IndexWords& index, Room room);

private:
    QBoxLayout* m_layout;
    QLabel* m_caption;
    QLabel* m_value;
    QLabel* m_lines;
    QLabel* m_note;
};

} // namespace sphygma::ui
