#pragma once

#include "app/workflows/outbox/outbox_service.h"
#include "app/workflows/session/app_context.h"

#include <QWidget>

class QPushButton;

namespace sphygma::ui {

/// The status bar at the bottom of the window. It shows the device state, pending outbox messages, the version and the
/// signed-in user.
class StatusBar : public QWidget {
    Q_OBJECT

public:
    StatusBar(workflows::AppContext& app, const workflows::OutboxService& outbox);

    void setOutboxLinkEnabled(bool enabled);

signals:
    void outboxRequested();

private:
    static QString describeLastBackup(const workflows::AppContext& app);

    QPushButton* m_outboxLink;
};

} // namespace sphygma::ui
