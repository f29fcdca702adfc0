#include "ui/desktop/settings/clinic_settings_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/settings/accounts_card.h"
#include "ui/desktop/settings/audit_trail_card.h"
#include "ui/desktop/settings/database_card.h"
#include "ui/desktop/settings/preferences_card.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>

namespace sphygma::ui {

ClinicSettingsView::ClinicSettingsView(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app), m_accounts(new AccountsCard(app)), m_auditTrail(new AuditTrailCard(app))
{
    addPrintShortcut(*this, [this] {
        if (m_auditTrail->isVisible())
            new PrintPreviewDialog(*this, m_app,
                                   {m_auditTrail->makePrintable(), makePrintableTable(m_app, m_accounts->table())});
    });

    auto* left = new QVBoxLayout;
    left->addWidget(new PreferencesCard(app));
    left->addWidget(new DatabaseCard(app, settings), 1);
    auto* right = new QVBoxLayout;
    right->addWidget(m_accounts, 1);
    right->addWidget(m_auditTrail, 2);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addLayout(left, 4);
    row->addLayout(right, 5);

    connect(&app.session, &workflows::Session::accessChanged, this, &ClinicSettingsView::load);
    connect(&app.session, &workflows::Session::preferencesChanged, this, &ClinicSettingsView::load);
    connect(m_accounts, &AccountsCard::changed, this, &ClinicSettingsView::load);
}

void ClinicSettingsView::showEvent(QShowEvent* /*event*/)
{
    load();
}

void ClinicSettingsView::load()
{
    if (!isVisible()) return;
    m_accounts->load();
    m_auditTrail->load();
}

} // namespace sphygma::ui
