#pragma once

#include "app/workflows/monitoring/annunciator.h"
#include "ui/desktop/widgets/bar.h"

#include <QTimer>

namespace sphygma::ui {

/// The live monitor's alarms, above every page and the lock. It flashes until they are acknowledged, and names nobody.
class AlarmBar : public Bar {
    Q_OBJECT

public:
    explicit AlarmBar(workflows::Annunciator& annunciator);

private:
    void follow();

    workflows::Annunciator& m_annunciator;
    QPushButton* m_pause;
    QPushButton* m_acknowledge;
    QTimer m_flash;
    bool m_lit = false;
    QString m_spoken;
};

} // namespace sphygma::ui
