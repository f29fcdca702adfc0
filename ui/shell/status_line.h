#pragma once

#include <QWidget>

class QLabel;

namespace sphygma::ui {

class Desk;

/// The foot of the window: the device, the version, and who is signed in.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(Desk& desk);

    void showDevice(const QString& state);

private:
    QLabel* m_device;
};

} // namespace sphygma::ui
