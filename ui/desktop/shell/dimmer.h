#pragma once

#include "app/workflows/session/app_context.h"

#include <QWidget>

namespace sphygma::ui {

/// Darkens the window while a night is running and nobody has used the keyboard or the mouse for 30 seconds.
class Dimmer : public QWidget {
    Q_OBJECT

public:
    Dimmer(QWidget& window, workflows::AppContext& app);

signals:
    void dimmedChanged(bool dimmed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void setArmed(bool armed);
    void setDimmed(bool dimmed);

    workflows::ClockTimer m_idleTimer;
};

} // namespace sphygma::ui
