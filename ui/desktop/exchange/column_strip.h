#pragma once

#include "app/exchange/diary/columns.h"
#include "ui/desktop/widgets/choice.h"

#include <QScrollArea>

namespace sphygma::ui {

/// A diary's columns side by side, each with its first cell and what it is taken for.
class ColumnStrip : public QScrollArea {
    Q_OBJECT

public:
    ColumnStrip();

    void showColumns(std::span<const exchange::Column> columns);

signals:
    void assigned(std::size_t column, sphygma::exchange::Field field);

private:
    void layOut(std::span<const exchange::Column> columns);

    std::vector<std::string> m_titles;
    std::vector<Choice<exchange::Field>*> m_choices;
};

} // namespace sphygma::ui
