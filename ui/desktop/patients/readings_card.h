#pragma once

#include "app/records/readings/chart.h"
#include "app/workflows/session/app_context.h"

#include <QFrame>

class QPlainTextEdit;
class QPushButton;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

/// The readings of a period, newest first; and all that is known of the chosen one.
class ReadingsCard : public QFrame {
    Q_OBJECT

public:
    explicit ReadingsCard(workflows::AppContext& app);

    /// Null for none. The chosen reading stays chosen, unless a newer one has come.
    void showReadings(std::shared_ptr<const records::Chart> chart, const records::Period& period);
    void choose(records::ReadingKey reading);
    /// Null if none.
    const records::Reading* chosen() const;
    /// Asks for the chosen reading's curves, if it has any.
    void openChosen();

signals:
    void choiceChanged();
    void curvesRequested(sphygma::records::ReadingKey reading);

private:
    void showChosen();
    QString storyOf(const records::Reading& reading) const;
    std::optional<double> categoryRank(const records::Reading& reading) const;

    /// Its items point into the chart.
    ItemTable<const records::Reading*>* m_table;
    QPlainTextEdit* m_story;
    QPushButton* m_curves;
    QPushButton* m_amend;
    QPushButton* m_withdraw;
    QPushButton* m_move;
    std::shared_ptr<const records::Chart> m_chart;
};

} // namespace sphygma::ui
