#include "ui/desktop/settings/clinic_view.h"

#include "app/records/administration/audit.h"
#include "ui/desktop/desk/desk.h"
#include "ui/desktop/settings/accounts_card.h"
#include "ui/desktop/settings/database_card.h"
#include "ui/desktop/settings/preferences_card.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/trail_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>

namespace sphygma::ui {
namespace {

constexpr int trailEntriesShown = 1000;

} // namespace

ClinicView::ClinicView(Desk& desk, LocalSettings& settings)
    : m_desk(desk),
      m_accounts(new AccountsCard(desk)),
      m_trailCard(new QFrame),
      m_trail(new TextTable("trail", tr("Audit trail"),
                            {{tr("Time"), 134}, {tr("User"), 100}, {tr("What"), 0}, {tr("Patient"), 90}}))
{
    setLook(*m_trailCard, "card");
    auto* trail = new QVBoxLayout(m_trailCard);
    trail->setContentsMargins(16, 10, 16, 10);
    trail->addWidget(makeLabel("heading", tr("Audit trail, the last %1 entries").arg(trailEntriesShown)));
    trail->addWidget(m_trail, 1);

    auto* left = new QVBoxLayout;
    left->addWidget(new PreferencesCard(desk));
    left->addWidget(new DatabaseCard(desk, settings), 1);
    auto* right = new QVBoxLayout;
    right->addWidget(m_accounts, 1);
    right->addWidget(m_trailCard, 2);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addLayout(left, 4);
    row->addLayout(right, 5);

    connect(&desk, &Desk::accessChanged, this, &ClinicView::load);
    connect(&desk, &Desk::preferencesChanged, this, &ClinicView::load);
    connect(m_accounts, &AccountsCard::changed, this, &ClinicView::load);
}

void ClinicView::showEvent(QShowEvent* /*event*/)
{
    load();
}

void ClinicView::load()
{
    if (!isVisible()) return;
    m_accounts->load();
    m_trail->setRows(0, {});
    m_trailCard->setVisible(m_desk.may(records::Right::Administer));
    if (!m_desk.may(records::Right::Administer)) return;
    m_desk.ask(
        *this, [](records::Records& records) { return auditTrail(records, {}, trailEntriesShown); },
        [this](const Result<std::vector<records::TrailEntry>>& trail) {
            if (!trail) return;
            m_trail->setRows(trail->size(), [entries = *trail](std::size_t row) {
                const records::AuditEntry& entry = entries.at(row).entry;
                return std::vector<Cell>{{RecordWording::of(entry.at)},
                                         {entry.user},
                                         {TrailWording::of(entry)},
                                         {entries.at(row).patientNumber}};
            });
        });
}

} // namespace sphygma::ui
