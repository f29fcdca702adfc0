#pragma once

#include "ui/desktop/exchange/postman.h"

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
    OutboxCard(Desk& desk, Postman& postman);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();
    void showChosen();
    void askToCancel();
    const exchange::OutboxEntry* chosen() const;

    Desk& m_desk;
    Postman& m_postman;
    QLabel* m_state;
    QLabel* m_story;
    QPushButton* m_retry;
    QPushButton* m_cancel;
    ItemTable<exchange::OutboxEntry>* m_table;
};

} // namespace sphygma::ui
