#pragma once

#include "app/workflows/session/app_context.h"

#include <QWidget>

namespace sphygma::ui {

/// An overlay that darkens the window during nocturnal monitoring, after 30 seconds without keyboard or mouse input.
class ScreenDimmingOverlay : public QWidget {
    Q_OBJECT

public:
    ScreenDimmingOverlay(QWidget& window, workflows::AppContext& app);

signals:
    void dimmedChanged(bool dimmed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void setDimmingEnabled(bool enabled);
    void setDimmed(bool dimmed);

    workflows::ClockTimer m_idleTimer;
};

} // namespace sphygma::ui
