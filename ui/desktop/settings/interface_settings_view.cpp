#include "ui/desktop/settings/interface_settings_view.h"

#include "app/exchange/research.h"
#include "app/exchange/sending/receiver_connection.h"
#include "core/base/files.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

InterfaceSettingsView::InterfaceSettingsView(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app), m_settings(settings), m_receiver(makeLabel("body")), m_practice(makeLabel("body"))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    const auto addCard = [&](const QString& title, QLabel* state, QPushButton* button,
                             void (InterfaceSettingsView::*ask)()) {
        state->setWordWrap(true);
        connect(button, &QPushButton::clicked, this, ask);
        m_buttons.push_back(button);
        QFrame* card = makeColumnCard({makeTitleRow(makeLabel("heading", title), {button}), state});
        card->layout()->setContentsMargins(16, 10, 16, 12);
        column->addWidget(card);
    };
    addCard(tr("Electronic health record (EHR)"), m_receiver, makeButton("setReceiver", tr("&Change…"), "small"),
            &InterfaceSettingsView::openEhrDialog);
    addCard(tr("Practice software"), m_practice, makeButton("setPractice", tr("C&hange…"), "small"),
            &InterfaceSettingsView::openGdtDialog);
    addCard(tr("Research"),
            makeLabel("body", tr("Exports the readings of all patients as one table, without names, patient IDs or "
                                 "notes. Each patient's dates are shifted back by a random number of weeks.")),
            makeButton("research", tr("&Export…"), "small"), &InterfaceSettingsView::promptForResearchExport);
    column->addWidget(makeLabel("small", tr("Only an administrator can change these settings or export the data.")));
    column->addStretch();
    connect(&app.session, &workflows::Session::accessChanged, this, &InterfaceSettingsView::updateStatus);
    connect(&app.session, &workflows::Session::preferencesChanged, this, &InterfaceSettingsView::updateStatus);
    updateStatus();
}

void InterfaceSettingsView::updateStatus()
{
    const auto receiver = records::parseReceiver(m_app.session.preferences().interfaces.receiver);
    if (!receiver)
        m_receiver->setText(tr("No address is set, so nothing is sent."));
    else
        m_receiver->setText((receiver->transport == records::Transport::Mllp
                                 ? tr("Readings are sent to %1 as HL7 v2.6.")
                                 : tr("Readings are sent to %1 as FHIR R4."))
                                .arg(receiver->address()));
    const exchange::gdt::GdtSettings gdtSettings = m_settings.gdtSettings();
    m_practice->setText(
        gdtSettings.folder.isEmpty()
            ? tr("No GDT folder is configured on this workstation.")
            : tr("This workstation watches %1 for files whose names begin with %2, and writes its replies to %3.GDT.")
                  .arg(gdtSettings.folder, gdtSettings.ownId, gdtSettings.practiceId + gdtSettings.ownId));
    for (QPushButton* button : m_buttons)
        button->setEnabled(m_app.session.hasRight(records::Permission::Administration));
}

void InterfaceSettingsView::openEhrDialog()
{
    const records::InterfaceSettings& stored = m_app.session.preferences().interfaces;
    auto* dialog = new FormDialog(*this, tr("Electronic health record (EHR)"),
                                  tr("These settings apply to every workstation that uses this database. MLLP is not "
                                     "encrypted, so use it only within the clinic's network."),
                                  tr("Save"));
    auto* address =
        dialog->addLineEdit("receiver", tr("Address"), stored.receiver, tr("mllp://HOST:PORT or https://HOST/fhir"));
    auto* issuer =
        //: The assigning authority of the patient IDs.
        dialog->addLineEdit("issuer", tr("Patient ID issuer"), stored.issuer, tr("A name for HL7, a URI for FHIR"));
    auto* acknowledge = dialog->addChoice("acknowledge", tr("HL7 acknowledgement"), &ExchangeFormatter::displayName,
                                          std::optional(stored.acknowledge));
    auto* token = dialog->addLineEdit("tokenFile", tr("Token file"), stored.tokenFile, tr("Absolute path"));
    //: CA: certificate authority.
    auto* authority = dialog->addLineEdit("authorityFile", tr("CA certificate"), stored.caCertificateFile,
                                          tr("Only if the clinic has its own CA"));
    dialog->openToSave(m_app, [=, this]() -> workflows::DatabaseChange {
        records::Preferences preferences = m_app.session.preferences();
        preferences.interfaces = {address->text().trimmed(), token->text().trimmed(), authority->text().trimmed(),
                                  issuer->text(), acknowledge->value()};
        return [preferences](records::Records& records) {
            return records::catchErrors([&] {
                const records::InterfaceSettings& entered = preferences.interfaces;
                if (!entered.receiver.isEmpty())
                    records::unwrap(
                        exchange::loadConnectionSettings(records::unwrap(records::parseReceiver(entered.receiver)),
                                                         entered.tokenFile, entered.caCertificateFile));
                records::unwrap(savePreferences(records, preferences));
            });
        };
    });
}

void InterfaceSettingsView::openGdtDialog()
{
    const exchange::gdt::GdtSettings stored = m_settings.gdtSettings();
    auto* dialog = new FormDialog(
        *this, tr("Practice software"),
        tr("Data is exchanged as GDT 2.1 files in a shared folder. These settings apply only to this workstation."),
        tr("Save"));
    auto* folder = dialog->addLineEdit("gdtFolder", tr("Folder"), stored.folder, tr("Leave empty to disable GDT"));
    //: The path of the shared folder as the practice software sees it.
    auto* remoteFolder = dialog->addLineEdit("gdtFolderThere", tr("Remote path"), stored.remoteFolder,
                                             tr("If the practice software uses another path"));
    //: The GDT ID of Sphygma.
    auto* own = dialog->addLineEdit("gdtOwnId", tr("Sphygma ID"), stored.ownId);
    //: The GDT ID of the practice software.
    auto* practice = dialog->addLineEdit("gdtPracticeId", tr("Practice software ID"), stored.practiceId);
    auto* charset = dialog->addChoice("gdtCharset", tr("Character set"), &ExchangeFormatter::displayName,
                                      std::optional(stored.charset));
    dialog->openWithAction([=, this] {
        const exchange::gdt::GdtSettings gdtSettings{folder->text().trimmed(), remoteFolder->text().trimmed(),
                                                     own->text().trimmed(), practice->text().trimmed(),
                                                     charset->value()};
        if (!gdtSettings.folder.isEmpty()) records::unwrap(validateSettings(gdtSettings));
        m_settings.setGdtSettings(gdtSettings);
        updateStatus();
    });
}

void InterfaceSettingsView::promptForResearchExport()
{
    openFileDialog(
        *this, {tr("Export for research"), {}, {tr("CSV (*.csv)")}, u"research.csv"_s}, [this](const QString& file) {
            auto* saver = new ReportSaver(m_app);
            saver->setParent(this);
            saver->prepareAndWrite(file, [file, demo = m_app.session.preferences().demo](records::Records& records) {
                const auto table =
                    records::unwrap(exchange::exportResearchTable(records, {}, {{}, demo}, defaultCsvSeparator()));
                return [file, table] { return writeFile(toPath(file), table.csv, FilePermissions::OwnerOnly); };
            });
        });
}

} // namespace sphygma::ui
