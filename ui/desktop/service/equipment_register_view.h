#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/service/equipment_dialogs.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

/// The equipment register: a table of devices and cuffs, and the check history of the selected one.
class EquipmentRegisterView : public QWidget {
    Q_OBJECT

public:
    explicit EquipmentRegisterView(workflows::AppContext& app);
    /// Selects the equipment with this serial number, and its newest check.
    void showEquipment(const QString& serial);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void connectButtons();
    void load();
    void setEquipment(std::vector<records::EquipmentRecord> files);
    void showHistory();
    void updateButtons();
    void print();
    /// These return null if nothing is selected.
    const records::EquipmentRecord* selectedEquipment() const;
    const records::StoredCheck* selectedCheck() const;

    workflows::AppContext& m_app;
    EquipmentDialogs m_dialogs;
    QString m_selectedSerial;
    ItemTable<records::EquipmentRecord>* m_equipment;
    QLabel* m_empty;
    QLabel* m_title;
    ItemTable<records::StoredCheck>* m_history;
    QPushButton* m_add;
    QPushButton* m_edit;
    QPushButton* m_undo;
    QPushButton* m_externalCheckButton;
    QPushButton* m_sign;
    QPushButton* m_reportButton;
};

} // namespace sphygma::ui
