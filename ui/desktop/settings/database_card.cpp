#include "ui/desktop/settings/database_card.h"

#include "app/records/administration/backups.h"
#include "app/records/administration/integrity.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sphygma::ui {

DatabaseCard::DatabaseCard(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app),
      m_settings(settings),
      m_location(new ElidedLabel("muted")),
      m_result(makeLabel("body")),
      m_check(makeButton("check", tr("Ch&eck"), "small")),
      m_backup(makeButton("backup", tr("Bac&k up…"), "small"))
{
    setLook(*this, "card");
    m_result->setObjectName("databaseResult");
    m_result->setWordWrap(true);
    m_result->setAlignment(Qt::AlignTop);
    m_result->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* another = makeButton("anotherDatabase", tr("&Use another…"), "small");
    connect(another, &QPushButton::clicked, this, &DatabaseCard::askForAnother);
    connect(m_check, &QPushButton::clicked, this, &DatabaseCard::check);
    connect(m_backup, &QPushButton::clicked, this, [this] {
        const QString name = m_app.clock.now().toString(QStringLiteral("'sphygma-'yyyy-MM-dd-HHmm'.sqlite'"));
        askForFile(*this, {tr("Back up the database"), {}, {tr("Databases (*.sqlite)")}, name},
                   [this](const QString& file) { backUp(file); });
    });
    connect(&app.session, &workflows::Session::accessChanged, this, &DatabaseCard::follow);

    auto* top = new QHBoxLayout;
    top->addWidget(makeLabel("heading", tr("Database")), 1);
    for (QPushButton* button : {m_check, m_backup, another})
        top->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 16, 10);
    column->addLayout(top);
    column->addWidget(m_location);
    column->addWidget(m_result, 1);
    follow();
}

void DatabaseCard::follow()
{
    m_location->setText(QString::fromStdString(m_app.database.location().shown));
    const auto& problem = m_app.session.problem();
    m_result->setText(problem ? Wording::of(problem->message) : QString());
    m_check->setEnabled(m_app.session.may(records::Right::Basic));
    m_backup->setEnabled(m_app.session.may(records::Right::Administer));
}

void DatabaseCard::check()
{
    m_check->setEnabled(false);
    m_result->setText(tr("Checking…"));
    m_app.database.run(*this, records::checkDatabase, [this](const Result<records::CheckResult>& result) {
        follow();
        if (!result)
            m_result->setText(Wording::of(result.error().message));
        else if (result->ok())
            m_result->setText(
                tr("All is in order. Rows: %1. Audit entries: %2.").arg(result->rows).arg(result->auditEntries));
        else
            m_result->setText(tr("The check has failed. Findings: %1. \"sphygma-cli db check\" lists them.\n%2")
                                  .arg(result->findingCount)
                                  .arg(Wording::of(result->findings).mid(0, 3).join(u'\n')));
    });
}

void DatabaseCard::backUp(const QString& file)
{
    m_result->setText(tr("Backing up…"));
    m_app.session.change(
        *this, [file](records::Records& records) { return records::backUp(records, pathOf(file)); },
        [this, file](const Result<void>& saved) {
            m_result->setText(saved ? tr("The backup was saved as %1.").arg(file) : Wording::of(saved.error().message));
        });
}

void DatabaseCard::askForAnother()
{
    auto* dialog = new FormDialog(*this, tr("Use another database"),
                                  tr("A file, or a server like postgresql://USER@HOST/NAME, whose password goes into "
                                     "~/.pgpass. One that is not there is made. Leave it empty for your own."),
                                  tr("Open"));
    auto* address = dialog->addLine("database", tr("Database"), m_settings.database());
    dialog->openFor([this, address] {
        const QString text = address->text().trimmed();
        const records::Location location = records::must(records::parseLocation(text.toStdString()));
        if (location.holdsPassword())
            records::refuse(ErrorKind::Invalid, Message::tr("A password is not kept here. Put it into ~/.pgpass."));
        if (location.engine == records::Engine::Sqlite && !text.isEmpty() && !text.startsWith(u'/'))
            records::refuse(ErrorKind::Invalid, Message::tr("Give the file's whole path, starting with a slash."));
        if (m_app.devices.isBusy() || !m_app.saves.entries().empty())
            records::refuse(ErrorKind::Conflict, Message::tr("A reading is still being taken, or is not saved yet."));
        m_settings.setDatabase(text);
        m_app.session.open(location);
    });
}

} // namespace sphygma::ui
