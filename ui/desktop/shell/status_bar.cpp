#include "ui/desktop/shell/status_bar.h"

#include "app/records/administration/scheduled_backups.h"
#include "app/workflows/outbox/outbox_service.h"
#include "app/workflows/session/app_context.h"
#include "core/base/version.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

StatusBar::StatusBar(workflows::AppContext& app, const workflows::OutboxService& outbox)
    : m_outboxLink(makeButton("outboxLink", {}, "link"))
{
    auto* deviceState = makeLabel("small", tr("No device selected"));
    deviceState->setObjectName("deviceState");
    connect(&app.devices, &workflows::DeviceManager::deviceUpdated, this, [&devices = app.devices, deviceState] {
        if (devices.isLeased(workflows::DeviceActivity::Night))
            deviceState->setText(tr("Device in use for nocturnal monitoring"));
        else
            deviceState->setText(devices.selectedAddress().isEmpty()
                                     ? tr("No device selected")
                                     : DeviceFormatter::describeStatus(devices.snapshot()));
    });
    auto* about = new ElidedLabel("small");
    about->setObjectName("signedIn");
    auto* lock = makeButton("lock", tr("Lock  (Ctrl+L)"), "link");
    connect(lock, &QPushButton::clicked, &app.session, &workflows::Session::lock);
    connect(m_outboxLink, &QPushButton::clicked, this, &StatusBar::outboxRequested);
    connect(&outbox, &workflows::OutboxService::changed, this, [this, &outbox] {
        //: %1 is a number of messages.
        m_outboxLink->setText(tr("Outbox: %1 pending").arg(outbox.outbox().pendingCount));
        m_outboxLink->setVisible(outbox.outbox().pendingCount > 0);
    });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(deviceState);
    row->addWidget(m_outboxLink);
    m_outboxLink->hide();
    row->addStretch();
    row->addWidget(about);
    row->addWidget(lock);

    const auto updateSessionInfo = [&app, about, lock] {
        const records::User user = app.session.user().value_or(records::User{});
        const bool signedIn = app.session.access() == workflows::Session::Access::Granted && user.hasAccount;
        about->setText(Formatter::joinItems(
            {tr("Not a certified medical device"), tr("Version %1").arg(Formatter::releaseNumber(version())),
             app.session.preferences().demo ? tr("Demo database") : QString(),
             app.session.risks().empty() ? QString() : tr("Unsafe database connection: see Settings"),
             describeLastBackup(app),
             //: %1 is the user's name, %2 their role.
             signedIn ? tr("%1 (%2)").arg(user.name, RecordFormatter::displayName(user.role)) : QString()}));
        lock->setVisible(signedIn);
    };
    connect(&app.session, &workflows::Session::accessChanged, this, updateSessionInfo);
    connect(&app.session, &workflows::Session::preferencesChanged, this, updateSessionInfo);
    connect(&app.session, &workflows::Session::refreshing, this, updateSessionInfo);
    updateSessionInfo();
}

/// Every user sees that the backup is overdue, and an administrator always sees its date.
QString StatusBar::describeLastBackup(const workflows::AppContext& app)
{
    const records::Preferences& preferences = app.session.preferences();
    if (isBackupOverdue(preferences, app.clock.now())) return tr("Backup overdue");
    if (preferences.demo || !app.session.hasRight(records::Permission::Administration)) return {};
    return preferences.lastBackup.isValid()
               ? tr("Backup: %1").arg(RecordFormatter::formatDate(preferences.lastBackup.date()))
               : tr("No backup yet");
}

void StatusBar::setOutboxLinkEnabled(bool enabled)
{
    m_outboxLink->setEnabled(enabled);
}

} // namespace sphygma::ui
