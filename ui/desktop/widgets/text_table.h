#pragma once

#include "ui/desktop/widgets/table_view.h"

namespace sphygma::ui {

/// A table whose order is part of its meaning, such as the steps of a test. It does not sort, and a row is identified
/// by its position. Records belong in an `ItemTable`.
class TextTable : public TableView {
public:
    TextTable(const char* name, const QString& description, std::vector<Column> columns);

    void setRows(std::size_t count, std::function<std::vector<TableCell>(std::size_t row)> cells);
    std::optional<std::size_t> selectedRow() const { return selectedSourceRow(); }
};

} // namespace sphygma::ui
