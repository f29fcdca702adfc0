#pragma once

#include "ui/desktop/exchange/postman.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class TextTable;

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
    std::vector<exchange::OutboxEntry> m_entries;
    QLabel* m_state;
    QLabel* m_story;
    QPushButton* m_retry;
    QPushButton* m_cancel;
    TextTable* m_table;
};

} // namespace sphygma::ui
