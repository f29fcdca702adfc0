#pragma once

#include "core/clinical/categories.h"

#include <QTableView>

namespace sphygma::ui {

struct Cell {
    enum class Weight : std::uint8_t { Plain, Strong, Muted, Struck };

    QString text;
    Weight weight = Weight::Plain;
    /// Colours the text, in place of the weight's colour.
    std::optional<clinical::Severity> severity = std::nullopt;
};

/// Rows of plain text, of which one can be chosen. A row is put into words when it is first seen.
class TextTable : public QTableView {
    Q_OBJECT

public:
    struct Column {
        QString title;
        /// In pixels, or wider for longer words. Those with 0 share what is left.
        int width = 0;
    };
    using RowMaker = std::function<std::vector<Cell>(std::size_t row)>;

    TextTable(const char* name, const QString& description, const std::vector<Column>& columns);

    /// None of them is chosen.
    void setRows(std::size_t count, RowMaker rowAt);
    std::optional<std::size_t> chosenRow() const;
    void chooseRow(std::size_t row);

signals:
    void choiceChanged();
    /// By a double click, or Enter.
    void opened(std::size_t row);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Rows;

    void fitColumns();

    Rows* m_rows;
};

} // namespace sphygma::ui
