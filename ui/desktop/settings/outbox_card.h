#pragma once

#include "app/workflows/outbox/outbox_service.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

/// Lists the messages for the EHR with their delivery status, and lets the user send or cancel pending ones.
class OutboxCard : public QFrame {
    Q_OBJECT

public:
    OutboxCard(workflows::AppContext& app, workflows::OutboxService& outbox);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void updateList();
    void updateDetails();
    void openCancelDialog();
    const exchange::OutboxEntry* selectedEntry() const;

    workflows::AppContext& m_app;
    workflows::OutboxService& m_outbox;
    QLabel* m_state;
    QLabel* m_details;
    QPushButton* m_retry;
    QPushButton* m_cancel;
    ItemTable<exchange::OutboxEntry>* m_table;
};

} // namespace sphygma::ui
