#include "ui/desktop/settings/database_card.h"

#include "app/records/administration/backups.h"
#include "app/records/administration/integrity.h"
#include "app/records/administration/scheduled_backups.h"
#include "app/workflows/administration/administration.h"
#include "core/base/paths.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace sphygma::ui {

DatabaseCard::DatabaseCard(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app),
      m_location(new ElidedLabel("muted")),
      m_lastBackup(makeLabel("fine")),
      m_result(makeLabel("body")),
      //: Button (verb) that checks the integrity of the database.
      m_check(makeButton("check", tr("Ch&eck"), "small")),
      m_backup(makeButton("backup", tr("Bac&k up…"), "small")),
      m_schedule(makeButton("scheduleBackups", tr("Schedule…"), "small")),
      m_restore(makeButton("restore", tr("Restore…"), "small")),
      //: Button that switches to another database.
      m_switch(makeButton("anotherDatabase", tr("&Use another…"), "small")),
      m_switcher(*this, app, settings)
{
    setStyleClass(*this, "card");
    m_result->setObjectName("databaseResult");
    m_result->setWordWrap(true);
    m_result->setAlignment(Qt::AlignTop);
    m_result->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    connect(m_switch, &QPushButton::clicked, &m_switcher, &DatabaseSwitcher::askForAddress);
    connect(m_restore, &QPushButton::clicked, this, [this] {
        openFileDialog(*this, {tr("Restore a backup"), {}, {tr("Databases (*.sqlite)"), tr("All files (*)")}, {}},
                       [this](const QString& file) { confirmRestore(file); });
    });
    connect(m_check, &QPushButton::clicked, this, &DatabaseCard::runIntegrityCheck);
    connect(m_backup, &QPushButton::clicked, this, [this] {
        const QString name = m_app.clock.now().toString(QStringLiteral("'sphygma-'yyyy-MM-dd-HHmm'.sqlite'"));
        openFileDialog(*this, {tr("Back up the database"), {}, {tr("Databases (*.sqlite)")}, name},
                       [this](const QString& file) { backUp(file); });
    });
    connect(&app.session, &workflows::Session::accessChanged, this, &DatabaseCard::updateStatus);

    connect(&app.session, &workflows::Session::preferencesChanged, this, &DatabaseCard::updateLastBackup);
    connect(m_schedule, &QPushButton::clicked, this, &DatabaseCard::openScheduleDialog);
    m_lastBackup->setObjectName("lastBackup");
    m_lastBackup->setWordWrap(true);

    auto* backups = new QHBoxLayout;
    backups->addWidget(m_lastBackup, 1);
    backups->addWidget(m_schedule);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_check, m_backup, m_restore, m_switch})
        buttons->addWidget(button);
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 16, 10);
    column->addWidget(makeLabel("heading", tr("Database")));
    column->addWidget(m_location);
    column->addLayout(buttons);
    column->addLayout(backups);
    column->addWidget(m_result, 1);
    updateStatus();
}

void DatabaseCard::updateStatus()
{
    m_location->setText(QString::fromStdString(m_app.database.location().displayName));
    const auto& problem = m_app.session.lastError();
    m_result->setText(problem ? Formatter::formatMessage(problem->message)
                              : Formatter::formatMessages(m_app.session.risks()).join(u' '));
    m_check->setEnabled(m_app.session.hasRight(records::Permission::Basic));
    m_backup->setEnabled(m_app.session.hasRight(records::Permission::Administration));
    m_restore->setEnabled(m_backup->isEnabled());
    m_switch->setEnabled(m_switcher.isAllowed());
    m_schedule->setEnabled(m_backup->isEnabled());
    updateLastBackup();
}

void DatabaseCard::updateLastBackup()
{
    const records::Preferences& preferences = m_app.session.preferences();
    const records::BackupSchedule& schedule = preferences.backups;
    const bool hasBackup = preferences.lastBackup.isValid();
    setStyleClass(*m_lastBackup, hasBackup && !isBackupOverdue(preferences, m_app.clock.now()) ? "fine" : "raised");
    m_lastBackup->setText(
        (hasBackup ? tr("Last verified backup: %1.").arg(RecordFormatter::formatDateTime(preferences.lastBackup))
                   : tr("There is no verified backup yet.")) +
        u' ' +
        (schedule.folder.isEmpty()
             ? tr("None is scheduled.")
             //: %2 is the name of a computer.
             : tr("One is due every %1 h, on %2.").arg(schedule.intervalHours).arg(schedule.workstation)));
}

void DatabaseCard::openScheduleDialog()
{
    const records::Preferences loaded = m_app.session.preferences();
    auto* dialog =
        new FormDialog(*this, tr("Scheduled backups"),
                       tr("This computer makes and verifies them while Sphygma is open. Choose a folder on another "
                          "disk, which only the administrator can read."),
                       tr("Save"));
    auto* folder =
        dialog->addLineEdit("backupFolder", tr("Folder"), loaded.backups.folder, tr("Empty for no scheduled backups"));
    const auto addNumber = [dialog](const char* name, const QString& label, int value) {
        auto* box = new QSpinBox;
        box->setObjectName(QLatin1StringView(name));
        box->setRange(1, std::max(value, 999));
        box->setValue(value);
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        dialog->addRow(label, box);
        return box;
    };
    const auto* hours = addNumber("backupHours", tr("Hours between backups"), loaded.backups.intervalHours);
    const auto* keep = addNumber("backupsKept", tr("Backups to keep"), loaded.backups.keep);

    dialog->openToSave(m_app, [=]() -> workflows::DatabaseChange {
        return [loaded, path = folder->text().trimmed(),
                schedule = records::BackupSchedule{{}, {}, hours->value(), keep->value()}](records::Records& records) {
            return records::catchErrors([&] {
                records::Preferences edited = loaded;
                edited.backups = records::unwrap(withBackupFolder(schedule, path));
                records::unwrap(savePreferences(records, loaded, edited));
            });
        };
    });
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
    m_app.database.run(
        *this, [file](records::Records& records) { return records::backUp(records, toPath(file)); },
        [this, file](const Result<Warnings>& problems) {
            m_result->setText(problems ? (QStringList{tr("The backup was saved as %1.").arg(file)} +
                                          Formatter::formatMessages(*problems))
                                             .join(u' ')
                                       : Formatter::formatMessage(problems.error().message));
            m_app.session.refresh();
        });
}

void DatabaseCard::confirmRestore(const QString& file)
{
    m_app.database.run(
        *this, [file](records::Records& records) { return previewRestore(records, toPath(file)); },
        [this, file](const Result<Warnings>& effects) {
            if (!effects) {
                m_result->setText(Formatter::formatMessage(effects.error().message));
                return;
            }
            const QStringList lines =
                QStringList{tr("The database will be replaced with %1. Its present contents are saved to a file first.")
                                .arg(file)} +
                Formatter::formatMessages(*effects);
            //: Button (verb) that restores a backup.
            auto* dialog =
                new FormDialog(*this, tr("Restore a backup"), lines.join(QStringLiteral("\n• ")), tr("Restore"));
            dialog->disableDefaultButtons();
            const auto safetyCopy = std::make_shared<std::optional<std::filesystem::path>>();
            dialog->openToSave(
                m_app,
                [this, file, safetyCopy]() -> workflows::DatabaseChange {
                    m_switcher.requireNoReadingInProgress();
                    m_app.patient.close();
                    return [file, safetyCopy](records::Records& records) {
                        return records::catchErrors(
                            [&] { *safetyCopy = records::unwrap(workflows::restoreBackup(records, {toPath(file)})); });
                    };
                },
                [this, safetyCopy] {
                    m_result->setText(*safetyCopy ? tr("The backup was restored. The previous contents are in %1.")
                                                        .arg(QString::fromStdString(pathToUtf8(**safetyCopy)))
                                                  : tr("The backup was restored."));
                });
        });
}

} // namespace sphygma::ui
