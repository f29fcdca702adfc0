#include "ui/desktop/settings/database_switcher.h"

#include "ui/desktop/common/form_dialog.h"

#include <QLineEdit>

namespace sphygma::ui {

DatabaseSwitcher::DatabaseSwitcher(QWidget& dialogParent, workflows::AppContext& app, LocalSettings& settings)
    : m_dialogParent(dialogParent), m_app(app), m_settings(settings), m_inspection(app.pool)
{
    connect(&app.session, &workflows::Session::accessChanged, this, &DatabaseSwitcher::rememberAccounts);
}

void DatabaseSwitcher::rememberAccounts()
{
    const auto configured = records::parseLocation(m_settings.database().toStdString());
    if (!configured || configured->displayName != m_app.database.location().displayName) return;
    if (m_app.session.access() == workflows::Session::Access::Locked)
        m_settings.setDatabaseHasAccounts(true);
    else if (const auto& user = m_app.session.user())
        m_settings.setDatabaseHasAccounts(user->hasAccount);
}

bool DatabaseSwitcher::isAllowed() const
{
    return !m_app.session.user() || m_app.session.hasRight(records::Permission::Administration);
}

void DatabaseSwitcher::requireNoReadingInProgress() const
{
    if (m_app.devices.isBusy() || !m_app.saves.entries().empty())
        records::throwError(
            ErrorKind::Conflict,
            Message::tr("A reading is still in progress or has not been saved yet. Try again once it is saved."));
}

void DatabaseSwitcher::askForAddress()
{
    auto* dialog = new FormDialog(
        m_dialogParent, tr("Use another database"),
        tr("Enter a file path, or a server address such as postgresql://USER@HOST/NAME with its password in ~/.pgpass. "
           "A server's certificate is verified unless the address has another sslmode. Leave the field empty to use "
           "your default database."),
        tr("Continue"));
    auto* field = dialog->addLineEdit("database", tr("Database"), m_settings.database());
    dialog->openWithAction([this, field] {
        const QString text = field->text().trimmed();
        const QString address = text == m_settings.database() ? text : records::withVerifiedTls(text);
        const records::DatabaseLocation location = records::unwrap(records::parseLocation(address.toStdString()));
        if (location.hasPassword())
            records::throwError(
                ErrorKind::Invalid,
                Message::tr(
                    "Passwords are not stored in the settings. Remove it from the address and put it in ~/.pgpass."));
        if (location.engine == records::DatabaseEngine::Sqlite && !text.isEmpty() && !text.startsWith(u'/'))
            records::throwError(ErrorKind::Invalid,
                                Message::tr("Enter the file's absolute path, starting with a slash."));
        requireNoReadingInProgress();
        m_inspection.start<records::DatabaseSummary>(
            [location](const JobContext&) { return records::inspectDatabase(location); },
            [this, address, location](const Result<records::DatabaseSummary>& summary) {
                if (summary)
                    confirm(address, location, *summary);
                else
                    m_app.notifications.post(summary.error());
            });
    });
}

void DatabaseSwitcher::confirm(const QString& address, const records::DatabaseLocation& location,
                               const records::DatabaseSummary& summary)
{
    const QString name = QString::fromStdString(location.displayName);
    QStringList sentences{
        summary.exists
            ? tr("This workstation will use the database %1.").arg(name)
            : tr("There is no database at %1. Check the spelling. If you continue, a new, empty one is created.")
                  .arg(name),
        tr("The patients and readings of the present database stay where they are.")};
    if (!summary.hasAccounts)
        sentences.append(
            tr("The other database has no accounts, so anyone at this workstation will have full access."));
    auto* dialog = new FormDialog(m_dialogParent, tr("Use another database"), sentences.join(u' '),
                                  summary.exists ? tr("Use this database") : tr("Create database"));
    dialog->disableDefaultButtons();
    dialog->openWithAction([this, address, location, summary] {
        // While the database is unreachable, a switch must not become a way around its sign-in.
        const bool avoidsSignIn = !m_app.session.user() && m_settings.databaseHasAccounts() && !summary.hasAccounts;
        if (!isAllowed() || avoidsSignIn)
            records::throwError(ErrorKind::Forbidden,
                                Message::tr("Only an administrator who is signed in may switch to this database."));
        requireNoReadingInProgress();
        m_settings.setDatabase(address);
        m_app.session.open(location);
    });
}

} // namespace sphygma::ui
