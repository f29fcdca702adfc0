#pragma once

#include "app/workflows/outbox/outbox_service.h"
#include "app/workflows/session/app_context.h"

#include <QWidget>

class QPushButton;

namespace sphygma::ui {

/// The foot of the window: the device, the version, and who is signed in.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    StatusLine(workflows::AppContext& app, const workflows::OutboxService& outbox);

    void setOutboxLinkEnabled(bool enabled);

signals:
    void outboxRequested();

private:
    QPushButton* m_outboxLink;
};

} // namespace sphygma::ui
