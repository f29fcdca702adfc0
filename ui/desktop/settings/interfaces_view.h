#pragma once

#include "app/workflows/session/app_context.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class LocalSettings;

/// Where readings go: the health record, the practice system, and research.
class InterfacesView : public QWidget {
    Q_OBJECT

public:
    InterfacesView(workflows::AppContext& app, LocalSettings& settings);

private:
    void follow();
    void askForReceiver();
    void askForPractice();
    void askForResearch();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    QLabel* m_receiver;
    QLabel* m_practice;
    std::vector<QPushButton*> m_buttons;
};

} // namespace sphygma::ui
