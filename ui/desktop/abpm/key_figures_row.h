#pragma once

#include "ui/presentation/text/abpm_formatter.h"

#include <QWidget>

class QLabel;

namespace sphygma::ui {

/// A row of four key figures, each with a caption above it and a remark below it.
class KeyFiguresRow : public QWidget {
public:
    /// The value labels get the object names `name` + "0" to `name` + "3".
    explicit KeyFiguresRow(const QString& name);

    void showFigures(std::span<const KeyResult> figures);

private:
    struct Tile {
        QLabel* caption;
        QLabel* value;
        QLabel* remark;
    };

    std::vector<Tile> m_tiles;
};

} // namespace sphygma::ui
