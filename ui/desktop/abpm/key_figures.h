#pragma once

#include "ui/presentation/text/review_wording.h"

#include <QWidget>

class QLabel;

namespace sphygma::ui {

/// Four numbers in a row, each with its caption and a remark.
class KeyFigures : public QWidget {
public:
    /// The numbers are named `name` and their place, from 0.
    explicit KeyFigures(const QString& name);

    void showFigures(std::span<const KeyFigure> figures);

private:
    struct Tile {
        QLabel* caption;
        QLabel* value;
        QLabel* remark;
    };

    std::vector<Tile> m_tiles;
};

} // namespace sphygma::ui
