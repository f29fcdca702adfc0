#pragma once

#include "app/records/administration/database_inspection.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/common/local_settings.h"

namespace sphygma::ui {

/// Changes the database that this workstation uses: it asks for the address, says what is there, and has that
/// confirmed.
class DatabaseSwitcher : public QObject {
    Q_OBJECT

public:
    DatabaseSwitcher(QWidget& dialogParent, workflows::AppContext& app, LocalSettings& settings);

    /// It takes an administrator, unless the database cannot be opened and so nobody can sign in.
    bool isAllowed() const;
    void askForAddress();
    /// Throws `records::Failure` if replacing the database now could misfile a reading.
    void requireNoReadingInProgress() const;

private:
    void rememberAccounts();
    void confirm(const QString& address, const records::DatabaseLocation& location,
                 const records::DatabaseSummary& summary);

    QWidget& m_dialogParent;
    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    workflows::AsyncJobRunner m_inspection;
};

} // namespace sphygma::ui
