#pragma once

#include "app/workflows/outbox/outbox_service.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

/// The messages for the health record, and how they have fared.
class OutboxCard : public QFrame {
    Q_OBJECT

public:
    OutboxCard(workflows::AppContext& app, workflows::OutboxService& outbox);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();
    void showChosen();
    void askToCancel();
    const exchange::OutboxEntry* chosen() const;

    workflows::AppContext& m_app;
    workflows::OutboxService& m_outbox;
    QLabel* m_state;
    QLabel* m_story;
    QPushButton* m_retry;
    QPushButton* m_cancel;
    ItemTable<exchange::OutboxEntry>* m_table;
};

} // namespace sphygma::ui
