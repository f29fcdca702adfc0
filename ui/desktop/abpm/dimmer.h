#pragma once

#include "core/base/units.h"

#include <QWidget>

namespace sphygma::ui {

class Desk;

/// Darkens a whole window while nobody uses it. It takes no click or key, so Stop works through it.
class Dimmer : public QWidget {
    Q_OBJECT

public:
    static constexpr Seconds dimsAfter = 30;

    Dimmer(QWidget& window, Desk& desk);

    void setArmed(bool armed);

signals:
    void dimmedChanged(bool dimmed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();

    Desk& m_desk;
    bool m_armed = false;
    Seconds m_usedAt = 0;
};

} // namespace sphygma::ui
