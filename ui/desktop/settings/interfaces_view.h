#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class Desk;
class LocalSettings;

/// Where readings go: the health record, the practice system, and research.
class InterfacesView : public QWidget {
    Q_OBJECT

public:
    InterfacesView(JobPool& pool, Desk& desk, LocalSettings& settings);

private:
    void follow();
    void askForReceiver();
    void askForPractice();
    void askForResearch();

    JobPool& m_pool;
    Desk& m_desk;
    LocalSettings& m_settings;
    QLabel* m_receiver;
    QLabel* m_practice;
    std::vector<QPushButton*> m_buttons;
};

} // namespace sphygma::ui
