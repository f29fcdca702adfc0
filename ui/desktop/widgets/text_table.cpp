#include "ui/desktop/widgets/text_table.h"

namespace sphygma::ui {

TextTable::TextTable(const char* name, const QString& description, std::vector<Column> columns)
    : TableView(name, description, std::move(columns))
{}

void TextTable::setRows(std::size_t count, std::function<std::vector<TableCell>(std::size_t row)> cells)
{
    TableRows rows{{}, std::move(cells), {}};
    for (std::size_t row = 0; row < count; ++row)
        rows.keys.emplace_back(static_cast<qint64>(row));
    replaceRows(std::move(rows));
}

} // namespace sphygma::ui
