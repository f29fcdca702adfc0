#pragma once

#include "app/records/administration/audit.h"

#include <QWidget>

namespace sphygma::ui {

class AccountsCard;
class Desk;
class LocalSettings;
template <typename Item>
class ItemTable;

/// The preferences, the database, the accounts and the audit trail.
class ClinicView : public QWidget {
    Q_OBJECT

public:
    ClinicView(Desk& desk, LocalSettings& settings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void load();

    Desk& m_desk;
    AccountsCard* m_accounts;
    QWidget* m_trailCard;
    ItemTable<records::TrailEntry>* m_trail;
};

} // namespace sphygma::ui
