#pragma once

#include "app/workflows/monitoring/annunciator.h"
#include "ui/desktop/widgets/message_bar.h"

#include <QTimer>

namespace sphygma::ui {

/// Shows the live monitor's alarms above every page and the lock screen. It flashes until they are acknowledged, and
/// never shows a patient's name.
class AlarmBar : public MessageBar {
    Q_OBJECT

public:
    explicit AlarmBar(workflows::Annunciator& annunciator);

private:
    void updateAlarms();

    workflows::Annunciator& m_annunciator;
    QPushButton* m_pause;
    QPushButton* m_acknowledge;
    QTimer m_flashTimer;
    bool m_lit = false;
    QString m_announcedAlarm;
};

} // namespace sphygma::ui
