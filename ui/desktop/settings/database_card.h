#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/settings/database_switcher.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class LocalSettings;

/// Shows the location of the database, with buttons to check its integrity, back it up or switch to another one.
class DatabaseCard : public QFrame {
    Q_OBJECT

public:
    DatabaseCard(workflows::AppContext& app, LocalSettings& settings);

private:
    void updateStatus();
    void updateLastBackup();
    void openScheduleDialog();
    void runIntegrityCheck();
    void backUp(const QString& file);
    void confirmRestore(const QString& file);

    workflows::AppContext& m_app;
    QLabel* m_location;
    QLabel* m_lastBackup;
    QLabel* m_result;
    QPushButton* m_check;
    QPushButton* m_backup;
    QPushButton* m_schedule;
    QPushButton* m_restore;
    QPushButton* m_switch;
    DatabaseSwitcher m_switcher;
};

} // namespace sphygma::ui
