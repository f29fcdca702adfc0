#pragma once

#include "ui/presentation/text/baroreflex_formatter.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace sphygma::ui {

/// Displays one baroreflex sensitivity value in large type, with its caption, details and note.
class IndexTile : public QWidget {
public:
    enum class Width : std::uint8_t { Full, Half };

    explicit IndexTile(const char* name);

    void showIndex(const ResultText& index, Width tileWidth);

private:
    QBoxLayout* m_layout;
    QLabel* m_caption;
    QLabel* m_value;
    QLabel* m_details;
    QLabel* m_note;
};

} // namespace sphygma::ui
