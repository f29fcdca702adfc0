#include "ui/desktop/settings/database_card.h"

#include "app/records/administration/backups.h"
#include "app/records/administration/integrity.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sphygma::ui {

DatabaseCard::DatabaseCard(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app),
      m_settings(settings),
      m_location(new ElidedLabel("muted")),
      m_result(makeLabel("body")),
      //: Button (verb) that checks the integrity of the database.
      m_check(makeButton("check", tr("Ch&eck"), "small")),
      m_backup(makeButton("backup", tr("Bac&k up…"), "small"))
{
    setStyleClass(*this, "card");
    m_result->setObjectName("databaseResult");
    m_result->setWordWrap(true);
    m_result->setAlignment(Qt::AlignTop);
    m_result->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    //: Button that switches to another database.
    auto* another = makeButton("anotherDatabase", tr("&Use another…"), "small");
    connect(another, &QPushButton::clicked, this, &DatabaseCard::openSwitchDialog);
    connect(m_check, &QPushButton::clicked, this, &DatabaseCard::runIntegrityCheck);
    connect(m_backup, &QPushButton::clicked, this, [this] {
        const QString name = m_app.clock.now().toString(QStringLiteral("'sphygma-'yyyy-MM-dd-HHmm'.sqlite'"));
        openFileDialog(*this, {tr("Back up the database"), {}, {tr("Databases (*.sqlite)")}, name},
                       [this](const QString& file) { backUp(file); });
    });
    connect(&app.session, &workflows::Session::accessChanged, this, &DatabaseCard::updateStatus);

    auto* top = new QHBoxLayout;
    top->addWidget(makeLabel("heading", tr("Database")), 1);
    for (QPushButton* button : {m_check, m_backup, another})
        top->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 16, 10);
    column->addLayout(top);
    column->addWidget(m_location);
    column->addWidget(m_result, 1);
    updateStatus();
}

void DatabaseCard::updateStatus()
{
    m_location->setText(QString::fromStdString(m_app.database.location().displayName));
    const auto& problem = m_app.session.lastError();
    m_result->setText(problem ? Formatter::formatMessage(problem->message) : QString());
    m_check->setEnabled(m_app.session.hasRight(records::Permission::Basic));
    m_backup->setEnabled(m_app.session.hasRight(records::Permission::Administration));
}

void DatabaseCard::runIntegrityCheck()
{
    m_check->setEnabled(false);
    m_result->setText(tr("Checking…"));
    m_app.database.run(*this, records::checkDatabase, [this](const Result<records::IntegrityReport>& result) {
        updateStatus();
        if (!result)
            m_result->setText(Formatter::formatMessage(result.error().message));
        else if (result->ok())
            m_result->setText(tr("No problems found. Rows: %1. Audit trail entries: %2.")
                                  .arg(result->rows)
                                  .arg(result->auditEntries));
        else
            //: %1 lists the first three problems.
            m_result->setText(
                tr("The check found %n problems, beginning with:\n%1", nullptr, static_cast<int>(result->problemCount))
                    .arg(Formatter::formatMessages(result->problems).mid(0, 3).join(u'\n')));
    });
}

void DatabaseCard::backUp(const QString& file)
{
    m_result->setText(tr("Backing up…"));
    m_app.session.applyChange(
        *this, [file](records::Records& records) { return records::backUp(records, toPath(file)); },
        [this, file](const Result<void>& saved) {
            m_result->setText(saved ? tr("The backup was saved as %1.").arg(file)
                                    : Formatter::formatMessage(saved.error().message));
        });
}

void DatabaseCard::openSwitchDialog()
{
    auto* dialog = new FormDialog(
        *this, tr("Use another database"),
        tr("Enter a file path, or a server address such as postgresql://USER@HOST/NAME with its password in ~/.pgpass. "
           "A database that does not exist yet is created. Leave the field empty to use your default database."),
        tr("Open"));
    auto* address = dialog->addLineEdit("database", tr("Database"), m_settings.database());
    dialog->openWithAction([this, address] {
        const QString text = address->text().trimmed();
        const records::DatabaseLocation location = records::unwrap(records::parseLocation(text.toStdString()));
        if (location.hasPassword())
            records::throwError(
                ErrorKind::Invalid,
                Message::tr(
                    "Passwords are not stored in the settings. Remove it from the address and put it in ~/.pgpass."));
        if (location.engine == records::DatabaseEngine::Sqlite && !text.isEmpty() && !text.startsWith(u'/'))
            records::throwError(ErrorKind::Invalid,
                                Message::tr("Enter the file's absolute path, starting with a slash."));
        if (m_app.devices.isBusy() || !m_app.saves.entries().empty())
            records::throwError(
                ErrorKind::Conflict,
                Message::tr("A reading is still in progress or has not been saved yet. Try again once it is saved."));
        m_settings.setDatabase(text);
        m_app.session.open(location);
    });
}

} // namespace sphygma::ui
