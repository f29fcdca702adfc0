#include "ui/desktop/settings/clinic_settings_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/settings/accounts_card.h"
#include "ui/desktop/settings/database_card.h"
#include "ui/desktop/settings/preferences_card.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/audit_trail_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>

namespace sphygma::ui {
namespace {

constexpr int maxAuditEntriesShown = 1000;

} // namespace

ClinicSettingsView::ClinicSettingsView(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app),
      m_accounts(new AccountsCard(app)),
      m_auditTrailCard(new QFrame),
      m_auditTrail(new ItemTable<records::AuditTrailEntry>(
          "trail", tr("Audit trail"),
          [](const records::AuditTrailEntry& row) { return static_cast<qint64>(row.number); },
          {{tr("Time"), 134, [](const records::AuditTrailEntry& row) { return row.entry.at; }},
           {tr("User"), 100},
           //: Column title in the audit trail.
           {tr("Event"), 0},
           {tr("Patient"), 90}}))
{
    setStyleClass(*m_auditTrailCard, "card");
    auto* trail = new QVBoxLayout(m_auditTrailCard);
    trail->setContentsMargins(16, 10, 16, 10);
    //: %1 is always 1000.
    trail->addWidget(makeLabel("heading", tr("Audit trail (last %1 entries)").arg(maxAuditEntriesShown)));
    trail->addWidget(m_auditTrail, 1);

    auto* left = new QVBoxLayout;
    left->addWidget(new PreferencesCard(app));
    left->addWidget(new DatabaseCard(app, settings), 1);
    auto* right = new QVBoxLayout;
    right->addWidget(m_accounts, 1);
    right->addWidget(m_auditTrailCard, 2);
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
    m_auditTrailCard->setVisible(m_app.session.hasRight(records::Permission::Administration));
    if (!m_app.session.hasRight(records::Permission::Administration)) {
        m_auditTrail->clear();
        return;
    }
    m_app.database.run(
        *this, [](records::Records& records) { return loadAuditTrail(records, {}, maxAuditEntriesShown); },
        [this](const Result<std::vector<records::AuditTrailEntry>>& trail) {
            m_auditTrail->setItems(trail.value_or(std::vector<records::AuditTrailEntry>()),
                                   [](const records::AuditTrailEntry& row) {
                                       return std::vector<TableCell>{{RecordFormatter::formatDateTime(row.entry.at)},
                                                                     {row.entry.user},
                                                                     {AuditTrailFormatter::formatEntry(row.entry)},
                                                                     {row.patientId}};
                                   });
        });
}

} // namespace sphygma::ui
