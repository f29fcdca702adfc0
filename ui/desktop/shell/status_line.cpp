#include "ui/desktop/shell/status_line.h"

#include "app/workflows/outbox/outbox_service.h"
#include "app/workflows/session/app_context.h"
#include "core/base/version.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

StatusLine::StatusLine(workflows::AppContext& app, const workflows::OutboxService& outbox)
    : m_outboxLink(makeButton("outboxLink", {}, "link"))
{
    auto* deviceState = makeLabel("small", tr("No device chosen"));
    deviceState->setObjectName("deviceState");
    connect(&app.devices, &workflows::DeviceManager::deviceUpdated, this, [&devices = app.devices, deviceState] {
        if (devices.isLeased(workflows::Activity::Night))
            deviceState->setText(tr("The night has the device"));
        else
            deviceState->setText(devices.selectedAddress().isEmpty() ? tr("No device chosen")
                                                                     : DeviceWording::stateOf(devices.snapshot()));
    });
    auto* about = new ElidedLabel("small");
    about->setObjectName("signedIn");
    auto* lock = makeButton("lock", tr("Lock  (Ctrl+L)"), "link");
    connect(lock, &QPushButton::clicked, &app.session, &workflows::Session::lock);
    connect(m_outboxLink, &QPushButton::clicked, this, &StatusLine::outboxRequested);
    connect(&outbox, &workflows::OutboxService::changed, this, [this, &outbox] {
        m_outboxLink->setText(tr("Outbox: %1 waiting").arg(outbox.outbox().waiting));
        m_outboxLink->setVisible(outbox.outbox().waiting > 0);
    });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(deviceState);
    row->addWidget(m_outboxLink);
    m_outboxLink->hide();
    row->addStretch();
    row->addWidget(about);
    row->addWidget(lock);

    const auto follow = [&app, about, lock] {
        const records::User user = app.session.user().value_or(records::User{});
        const bool signedIn = app.session.access() == workflows::Session::Access::Granted && user.hasAccount;
        about->setText(
            Wording::row({tr("Not a certified medical device"),
                          tr("Version %1").arg(QString::fromUtf8(version()).section(u' ', 0, 0)),
                          app.session.preferences().demo ? tr("Demo database") : QString(),
                          signedIn ? tr("%1 (%2)").arg(user.name, RecordWording::of(user.role)) : QString()}));
        lock->setVisible(signedIn);
    };
    connect(&app.session, &workflows::Session::accessChanged, this, follow);
    follow();
}

void StatusLine::setOutboxLinkEnabled(bool enabled)
{
    m_outboxLink->setEnabled(enabled);
}

} // namespace sphygma::ui
