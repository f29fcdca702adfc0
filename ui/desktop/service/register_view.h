#pragma once

#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/service/register_dialogs.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

/// The devices and cuffs, and the history of the one that is chosen.
class RegisterView : public QWidget {
    Q_OBJECT

public:
    explicit RegisterView(workflows::AppContext& app);
    /// Chooses it, and its newest check.
    void showEquipment(const QString& serial);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void connectButtons();
    void load();
    void list(std::vector<records::EquipmentFile> files);
    void showHistory();
    void enableButtons();
    void askForRecord();
    /// Each is null if none is chosen.
    const records::EquipmentFile* chosenFile() const;
    const records::StoredCheck* chosenCheck() const;

    workflows::AppContext& m_app;
    ReportSaver m_saver;
    RegisterDialogs m_dialogs;
    QString m_chosen;
    ItemTable<records::EquipmentFile>* m_equipment;
    QLabel* m_empty;
    QLabel* m_title;
    ItemTable<records::StoredCheck>* m_history;
    QPushButton* m_add;
    QPushButton* m_edit;
    QPushButton* m_undo;
    QPushButton* m_note;
    QPushButton* m_sign;
    QPushButton* m_record;
};

} // namespace sphygma::ui
