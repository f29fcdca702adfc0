#include "ui/desktop/settings/clinic_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/settings/accounts_card.h"
#include "ui/desktop/settings/database_card.h"
#include "ui/desktop/settings/preferences_card.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/trail_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>

namespace sphygma::ui {
namespace {

constexpr int trailEntriesShown = 1000;

} // namespace

ClinicView::ClinicView(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app),
      m_accounts(new AccountsCard(app)),
      m_trailCard(new QFrame),
      m_trail(new ItemTable<records::TrailEntry>(
          "trail", tr("Audit trail"), [](const records::TrailEntry& row) { return static_cast<qint64>(row.number); },
          {{tr("Time"), 134, [](const records::TrailEntry& row) { return row.entry.at; }},
           {tr("User"), 100},
           {tr("What"), 0},
           {tr("Patient"), 90}}))
{
    setLook(*m_trailCard, "card");
    auto* trail = new QVBoxLayout(m_trailCard);
    trail->setContentsMargins(16, 10, 16, 10);
    trail->addWidget(makeLabel("heading", tr("Audit trail, the last %1 entries").arg(trailEntriesShown)));
    trail->addWidget(m_trail, 1);

    auto* left = new QVBoxLayout;
    left->addWidget(new PreferencesCard(app));
    left->addWidget(new DatabaseCard(app, settings), 1);
    auto* right = new QVBoxLayout;
    right->addWidget(m_accounts, 1);
    right->addWidget(m_trailCard, 2);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addLayout(left, 4);
    row->addLayout(right, 5);

    connect(&app.session, &workflows::Session::accessChanged, this, &ClinicView::load);
    connect(&app.session, &workflows::Session::preferencesChanged, this, &ClinicView::load);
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
    m_trailCard->setVisible(m_app.session.may(records::Right::Administer));
    if (!m_app.session.may(records::Right::Administer)) {
        m_trail->clear();
        return;
    }
    m_app.database.run(
        *this, [](records::Records& records) { return auditTrail(records, {}, trailEntriesShown); },
        [this](const Result<std::vector<records::TrailEntry>>& trail) {
            m_trail->setItems(trail.value_or(std::vector<records::TrailEntry>()), [](const records::TrailEntry& row) {
                return std::vector<Cell>{{RecordWording::of(row.entry.at)},
                                         {row.entry.user},
                                         {TrailWording::of(row.entry)},
                                         {row.patientNumber}};
            });
        });
}

} // namespace sphygma::ui
