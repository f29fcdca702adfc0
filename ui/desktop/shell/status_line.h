#pragma once

#include <QWidget>

class QLabel;

namespace sphygma::ui {

class Desk;
class Postman;

/// The foot of the window: the device, the version, and who is signed in.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    StatusLine(Desk& desk, const Postman& postman);

    void showDevice(const QString& state);

signals:
    void outboxRequested();

private:
    QLabel* m_device;
};

} // namespace sphygma::ui
