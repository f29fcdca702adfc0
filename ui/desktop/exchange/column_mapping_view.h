#pragma once

#include "app/exchange/diary/columns.h"
#include "ui/desktop/widgets/enum_combo_box.h"

#include <QScrollArea>

namespace sphygma::ui {

/// Shows the columns of an imported blood pressure diary side by side, each with a sample value and a combo box for the
/// field that it maps to.
class ColumnMappingView : public QScrollArea {
    Q_OBJECT

public:
    ColumnMappingView();

    void showColumns(std::span<const exchange::DiaryColumn> columns);

signals:
    void fieldAssigned(std::size_t column, sphygma::exchange::DiaryField field);

private:
    void rebuild(std::span<const exchange::DiaryColumn> columns);

    std::vector<std::string> m_titles;
    std::vector<EnumComboBox<exchange::DiaryField>*> m_choices;
};

} // namespace sphygma::ui
