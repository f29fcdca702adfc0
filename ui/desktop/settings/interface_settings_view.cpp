#include "ui/desktop/settings/interface_settings_view.h"

#include "app/exchange/research.h"
#include "app/exchange/sending/receiver_connection.h"
#include "core/base/files.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/settings/ehr_dialogs.h"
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
    const auto addButton = [this](const char* name, const QString& text, const std::function<void()>& open) {
        QPushButton* button = m_buttons.emplace_back(makeButton(name, text, "small"));
        connect(button, &QPushButton::clicked, this, open);
        return button;
    };
    const auto addCard = [column](const QString& title, QLabel* state, std::initializer_list<QWidget*> buttons) {
        state->setWordWrap(true);
        QFrame* card = makeColumnCard({makeTitleRow(makeLabel("heading", title), buttons), state});
        card->layout()->setContentsMargins(16, 10, 16, 12);
        column->addWidget(card);
    };
    //: The electronic health record.
    addCard(tr("Health record"), m_receiver,
            {addButton("setReceiver", tr("&Change…"), [this] { EhrDialogs::editReceiver(*this, m_app); }),
             //: Button that opens the credentials for a FHIR server.
             addButton("setCredentials", tr("Credentials…"), [this] { EhrDialogs::editCredentials(*this, m_app); })});
    addCard(tr("Practice software"), m_practice,
            {addButton("setPractice", tr("C&hange…"), [this] { openGdtDialog(); })});
    addCard(tr("Research"),
            makeLabel("body", tr("Exports the readings of all patients as one table, without names, patient IDs or "
                                 "notes. Each patient's dates are shifted back by a random number of weeks.")),
            {addButton("research", tr("&Export…"), [this] { promptForResearchExport(); })});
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
                                .arg(receiver->address()) +
                            u' ' +
                            (m_app.session.preferences().interfaces.sendsAutomatically
                                 ? tr("New final readings and signed reports are sent automatically.")
                                 : tr("A user decides which readings to send.")));
    const exchange::gdt::GdtSettings gdtSettings = m_settings.gdtSettings();
    m_practice->setText(
        gdtSettings.folder.isEmpty()
            ? tr("No GDT folder is configured on this workstation.")
            : tr("This workstation watches %1 for files whose names begin with %2, and writes its replies to %3.")
                  .arg(gdtSettings.folder, gdtSettings.ownId,
                       QString(
                           gdtSettings.practiceId + gdtSettings.ownId +
                           (gdtSettings.naming == exchange::gdt::FileNaming::Fixed ? u".GDT"_s : u".001, .002, …"_s))));
    for (QPushButton* button : m_buttons)
        button->setEnabled(m_app.session.hasRight(records::Permission::Administration));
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
    auto* naming = dialog->addChoice("gdtFileNames", tr("Result files"), &ExchangeFormatter::displayName,
                                     std::optional(stored.naming));
    dialog->openWithAction([=, this] {
        const exchange::gdt::GdtSettings gdtSettings{folder->text().trimmed(), remoteFolder->text().trimmed(),
                                                     own->text().trimmed(),    practice->text().trimmed(),
                                                     charset->value(),         naming->value()};
        if (!gdtSettings.folder.isEmpty()) records::unwrap(validateSettings(gdtSettings));
        m_settings.setGdtSettings(gdtSettings);
        updateStatus();
    });
}

void InterfaceSettingsView::promptForResearchExport()
{
    openFileDialog(
        *this, {tr("Export for research"), {}, {tr("CSV (*.csv)")}, u"research.csv"_s}, [this](const QString& file) {
            ReportSaver(m_app).prepareAndWrite(
                file, [file, demo = m_app.session.preferences().demo](records::Records& records) {
                    const auto table =
                        records::unwrap(exchange::exportResearchTable(records, {}, {{}, demo}, defaultCsvSeparator()));
                    return [file, table] { return writeFile(toPath(file), table.csv, FilePermissions::OwnerOnly); };
                });
        });
}

} // namespace sphygma::ui
