#pragma once

#include "app/workflows/session/app_context.h"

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
    void runIntegrityCheck();
    void backUp(const QString& file);
    void openSwitchDialog();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    QLabel* m_location;
    QLabel* m_result;
    QPushButton* m_check;
    QPushButton* m_backup;
};

} // namespace sphygma::ui
