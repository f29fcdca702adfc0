#pragma once

#include "app/workflows/session/app_context.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class LocalSettings;

/// Where the records are, with their check and their backup.
class DatabaseCard : public QFrame {
    Q_OBJECT

public:
    DatabaseCard(workflows::AppContext& app, LocalSettings& settings);

private:
    void follow();
    void check();
    void backUp(const QString& file);
    void askForAnother();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    QLabel* m_location;
    QLabel* m_result;
    QPushButton* m_check;
    QPushButton* m_backup;
};

} // namespace sphygma::ui
