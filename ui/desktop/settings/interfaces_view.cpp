#include "ui/desktop/settings/interfaces_view.h"

#include "app/exchange/research.h"
#include "app/exchange/sending/line.h"
#include "core/base/files.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

InterfacesView::InterfacesView(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app), m_settings(settings), m_receiver(makeLabel("body")), m_practice(makeLabel("body"))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    const auto addCard = [&](const QString& title, QLabel* state, QPushButton* button, void (InterfacesView::*ask)()) {
        state->setWordWrap(true);
        connect(button, &QPushButton::clicked, this, ask);
        m_buttons.push_back(button);
        QFrame* card = makeCardOf({makeRowOf(makeLabel("heading", title), {button}), state});
        card->layout()->setContentsMargins(16, 10, 16, 12);
        column->addWidget(card);
    };
    addCard(tr("Health record"), m_receiver, makeButton("setReceiver", tr("&Change…"), "small"),
            &InterfacesView::askForReceiver);
    addCard(tr("Practice system"), m_practice, makeButton("setPractice", tr("C&hange…"), "small"),
            &InterfacesView::askForPractice);
    addCard(tr("Research"),
            makeLabel("body", tr("The readings of all patients in one table, without names, numbers or notes. Each "
                                 "patient's dates are moved back by a random number of weeks.")),
            makeButton("research", tr("&Export…"), "small"), &InterfacesView::askForResearch);
    column->addWidget(makeLabel("small", tr("Only an administrator may change or export these.")));
    column->addStretch();
    connect(&app.session, &workflows::Session::accessChanged, this, &InterfacesView::follow);
    connect(&app.session, &workflows::Session::preferencesChanged, this, &InterfacesView::follow);
    follow();
}

void InterfacesView::follow()
{
    const auto receiver = records::parseReceiver(m_app.session.preferences().interfaces.receiver);
    if (!receiver)
        m_receiver->setText(tr("No address is set, so nothing is sent."));
    else
        m_receiver->setText(
            (receiver->transport == records::Transport::Mllp ? tr("HL7 v2.6 goes to %1.") : tr("FHIR R4 goes to %1."))
                .arg(receiver->address()));
    const exchange::gdt::Link link = m_settings.practiceLink();
    m_practice->setText(
        link.folder.isEmpty()
            ? tr("This workstation watches no GDT folder.")
            : tr("This workstation watches %1 for files whose names begin with %2, and answers in %3.GDT.")
                  .arg(link.folder, link.ownId, link.practiceId + link.ownId));
    for (QPushButton* button : m_buttons)
        button->setEnabled(m_app.session.may(records::Right::Administer));
}

void InterfacesView::askForReceiver()
{
    const records::Interfaces& stored = m_app.session.preferences().interfaces;
    auto* dialog = new FormDialog(
        *this, tr("Health record"),
        tr("For every workstation on this database. MLLP is not encrypted, so keep it within the clinic's network."),
        tr("Save"));
    auto* address =
        dialog->addLine("receiver", tr("Address"), stored.receiver, tr("mllp://HOST:PORT or https://HOST/fhir"));
    auto* issuer =
        dialog->addLine("issuer", tr("Numbers issued by"), stored.issuer, tr("A name for HL7, a URI for FHIR"));
    auto* acknowledge = dialog->addChoice("acknowledge", tr("HL7 acknowledgement"), &ExchangeWording::of,
                                          std::optional(stored.acknowledge));
    auto* token = dialog->addLine("tokenFile", tr("Token file"), stored.tokenFile, tr("A whole path"));
    auto* authority = dialog->addLine("authorityFile", tr("Authority's certificate"), stored.authorityFile,
                                      tr("Only for the clinic's own authority"));
    dialog->openToSave(m_app, [=, this]() -> workflows::DatabaseChange {
        records::Preferences preferences = m_app.session.preferences();
        preferences.interfaces = {address->text().trimmed(), token->text().trimmed(), authority->text().trimmed(),
                                  issuer->text(), acknowledge->value()};
        return [preferences](records::Records& records) {
            return records::attempt([&] {
                const records::Interfaces& typed = preferences.interfaces;
                if (!typed.receiver.isEmpty())
                    records::must(exchange::routeTo(records::must(records::parseReceiver(typed.receiver)),
                                                    typed.tokenFile, typed.authorityFile));
                records::must(savePreferences(records, preferences));
            });
        };
    });
}

void InterfacesView::askForPractice()
{
    const exchange::gdt::Link stored = m_settings.practiceLink();
    auto* dialog =
        new FormDialog(*this, tr("Practice system"),
                       tr("GDT 2.1 through a folder that both share. It holds for this workstation."), tr("Save"));
    auto* folder = dialog->addLine("gdtFolder", tr("Folder"), stored.folder, tr("Empty for none"));
    auto* there = dialog->addLine("gdtFolderThere", tr("Its name there"), stored.folderThere,
                                  tr("If the practice system sees another path"));
    auto* own = dialog->addLine("gdtOwnId", tr("Sphygma's id"), stored.ownId);
    auto* practice = dialog->addLine("gdtPracticeId", tr("Practice system's id"), stored.practiceId);
    auto* charset =
        dialog->addChoice("gdtCharset", tr("Character set"), &ExchangeWording::of, std::optional(stored.charset));
    dialog->openFor([=, this] {
        const exchange::gdt::Link link{folder->text().trimmed(), there->text().trimmed(), own->text().trimmed(),
                                       practice->text().trimmed(), charset->value()};
        if (!link.folder.isEmpty()) records::must(checkLink(link));
        m_settings.setPracticeLink(link);
        follow();
    });
}

void InterfacesView::askForResearch()
{
    askForFile(
        *this, {tr("Export for research"), {}, {tr("CSV (*.csv)")}, u"research.csv"_s}, [this](const QString& file) {
            auto* saver = new ReportSaver(m_app);
            saver->setParent(this);
            saver->prepareAndWrite(file, [file, demo = m_app.session.preferences().demo](records::Records& records) {
                const auto table = records::must(exchange::researchTableOf(records, {}, {{}, demo}, usualSeparator()));
                return [file, table] { return writeFile(pathOf(file), table.csv, Readers::Owner); };
            });
        });
}

} // namespace sphygma::ui
