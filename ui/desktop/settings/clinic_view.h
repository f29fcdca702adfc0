#pragma once

#include <QWidget>

namespace sphygma::ui {

class AccountsCard;
class Desk;
class LocalSettings;
class TextTable;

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
    TextTable* m_trail;
};

} // namespace sphygma::ui
