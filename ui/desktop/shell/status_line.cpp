#include "ui/desktop/shell/status_line.h"

#include "core/base/version.h"
#include "ui/desktop/desk/desk.h"
#include "ui/desktop/exchange/postman.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

StatusLine::StatusLine(Desk& desk, const Postman& postman) : m_device(makeLabel("small"))
{
    m_device->setObjectName("deviceState");
    auto* about = new ElidedLabel("small");
    about->setObjectName("signedIn");
    auto* lock = makeButton("lock", tr("Lock  (Ctrl+L)"), "link");
    connect(lock, &QPushButton::clicked, &desk, &Desk::lock);
    auto* outbox = makeButton("outboxLink", {}, "link");
    connect(outbox, &QPushButton::clicked, this, &StatusLine::outboxRequested);
    connect(&postman, &Postman::changed, this, [&postman, outbox] {
        outbox->setText(tr("Outbox: %1 waiting").arg(postman.outbox().waiting));
        outbox->setVisible(postman.outbox().waiting > 0);
    });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_device);
    row->addWidget(outbox);
    outbox->hide();
    row->addStretch();
    row->addWidget(about);
    row->addWidget(lock);

    const auto follow = [&desk, about, lock] {
        const records::User user = desk.user().value_or(records::User{});
        const bool signedIn = desk.access() == Desk::Access::Granted && user.hasAccount;
        about->setText(
            Wording::row({tr("Not a certified medical device"),
                          tr("Version %1").arg(QString::fromUtf8(version()).section(u' ', 0, 0)),
                          desk.preferences().demo ? tr("Demo database") : QString(),
                          signedIn ? tr("%1 (%2)").arg(user.name, RecordWording::of(user.role)) : QString()}));
        lock->setVisible(signedIn);
    };
    connect(&desk, &Desk::accessChanged, this, follow);
    follow();
}

void StatusLine::showDevice(const QString& state)
{
    m_device->setText(state);
}

} // namespace sphygma::ui
