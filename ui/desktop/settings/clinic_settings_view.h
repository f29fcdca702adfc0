#pragma once

#include "app/records/administration/audit.h"
#include "app/workflows/session/app_context.h"

#include <QWidget>

namespace sphygma::ui {

class AccountsCard;
class LocalSettings;
class AuditTrailCard;

/// The settings tab with the clinic's preferences, the database, the accounts and the audit trail.
class ClinicSettingsView : public QWidget {
    Q_OBJECT

public:
    ClinicSettingsView(workflows::AppContext& app, LocalSettings& settings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void load();

    workflows::AppContext& m_app;
    AccountsCard* m_accounts;
    AuditTrailCard* m_auditTrail;
};

} // namespace sphygma::ui
