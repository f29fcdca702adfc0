#include "ui/desktop/settings/outbox_card.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace sphygma::ui {

OutboxCard::OutboxCard(workflows::AppContext& app, workflows::OutboxService& outbox)
    : m_app(app),
      m_outbox(outbox),
      m_state(makeLabel("body")),
      m_details(makeLabel("small")),
      m_retry(makeButton("sendNow", tr("&Send now"), "small")),
      //: Button that cancels a pending message.
      m_cancel(makeButton("cancelMessage", tr("C&ancel…"), "small")),
      m_table(new ItemTable<exchange::OutboxEntry>(
          "outbox", tr("Outbox"), [](const exchange::OutboxEntry& entry) { return std::to_underlying(entry.key); },
          //: Column title: when the message was queued.
          {{tr("Queued"), 134, &exchange::OutboxEntry::queuedAt},
           {tr("Patient"), 0},
           //: Column title: when the reading was taken.
           {tr("Reading time"), 134, &exchange::OutboxEntry::takenAt},
           //: Column title: type of message.
           {tr("Type"), 90},
           //: Column title: delivery status.
           {tr("Status"), 90},
           //: Title of a narrow column: number of delivery attempts.
           {tr("Tries"), 44, [](const exchange::OutboxEntry& entry) { return static_cast<double>(entry.attempts); }}}))
{
    setStyleClass(*this, "card");
    addPrintShortcut(*this, [this] { new PrintPreviewDialog(*this, m_app, {makePrintableTable(m_app, *m_table)}); });
    m_state->setObjectName("outboxState");
    m_state->setWordWrap(true);
    m_details->setObjectName("outboxStory");
    m_details->setWordWrap(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 16, 10);
    column->addWidget(makeTitleRow(makeLabel("heading", tr("Outbox")), {m_retry, m_cancel}));
    column->addWidget(m_state);
    column->addWidget(m_table, 1);
    column->addWidget(m_details);
    connect(m_retry, &QPushButton::clicked, &outbox, &workflows::OutboxService::sendNow);
    connect(m_cancel, &QPushButton::clicked, this, &OutboxCard::openCancelDialog);
    connect(m_table, &TableView::selectedRowChanged, this, &OutboxCard::updateDetails);
    connect(&outbox, &workflows::OutboxService::changed, this, &OutboxCard::updateList);
    connect(&app.session, &workflows::Session::accessChanged, this, &OutboxCard::updateList);
    updateList();
}

void OutboxCard::showEvent(QShowEvent* /*event*/)
{
    if (m_app.session.hasRight(records::Permission::PatientCare)) m_outbox.reloadOutbox();
}

void OutboxCard::updateList()
{
    const exchange::OutboxView& outbox = m_outbox.outbox();
    const QString problem = m_outbox.lastError() ? Formatter::formatMessage(*m_outbox.lastError()) : QString();
    if (!m_app.session.hasRight(records::Permission::PatientCare))
        m_state->setText(tr("Technician accounts have no access to patient data."));
    else if (outbox.pendingCount == 0)
        //: %1 is an error message, or empty.
        m_state->setText(tr("No pending messages. %1").arg(problem));
    else
        m_state->setText(
            //: %1 is "Sending…", an error message, or empty.
            tr("%n messages pending. %1", nullptr, static_cast<int>(outbox.pendingCount))
                .arg(m_outbox.isSending() ? tr("Sending…") : problem));
    m_retry->setEnabled(outbox.pendingCount > 0 && !m_outbox.isSending() &&
                        !m_app.session.preferences().interfaces.receiver.isEmpty());
    if (m_table->items() != outbox.entries) {
        m_table->setItems(outbox.entries, [](const exchange::OutboxEntry& entry) {
            TableCell state{ExchangeFormatter::displayName(entry.state), entry.state == exchange::OutboxState::Delivered
                                                                             ? TableCell::Weight::Plain
                                                                             : TableCell::Weight::Muted};
            if (entry.state == exchange::OutboxState::Pending) state.severity = clinical::Severity::Raised;
            return std::vector<TableCell>{
                {RecordFormatter::formatDateTime(entry.queuedAt)},
                {entry.patientId},
                {entry.isReport ? tr("Signed report") : RecordFormatter::formatDateTime(entry.takenAt)},
                {ExchangeFormatter::displayName(entry.kind)},
                state,
                {QString::number(entry.attempts)}};
        });
        m_table->ensureSelection();
    }
    updateDetails();
}

const exchange::OutboxEntry* OutboxCard::selectedEntry() const
{
    return m_table->selectedItem();
}

void OutboxCard::updateDetails()
{
    const exchange::OutboxEntry* entry = selectedEntry();
    const bool isPending = entry != nullptr && entry->state == exchange::OutboxState::Pending;
    m_cancel->setEnabled(isPending && m_app.session.hasRight(records::Permission::ClinicalDecisions));
    QStringList sentences;
    //: %1 is the message ID, %2 the recipient's address.
    if (entry != nullptr) sentences.append(tr("Message %1 to %2.").arg(entry->messageId, entry->address));
    if (isPending && entry->failure) sentences.append(Formatter::formatMessage(toMessage(*entry->failure)));
    if (isPending && entry->address != m_app.session.preferences().interfaces.receiver)
        sentences.append(tr("This address differs from the one in the settings, so the desktop application will not "
                            "send the message."));
    m_details->setText(sentences.join(u' '));
}

void OutboxCard::openCancelDialog()
{
    if (selectedEntry() == nullptr) return;
    auto* dialog = new FormDialog(*this, tr("Cancel message"),
                                  tr("No further attempts will be made to send this message. The reading stays in the "
                                     "database, and will be included the next time this patient's readings are sent."),
                                  tr("Stop sending"));
    auto* all = dialog->addCheckBox("cancelAll", tr("Cancel all pending messages"), false);
    dialog->openToSave(
        m_app,
        [all, key = selectedEntry()->key]() -> workflows::DatabaseChange {
            return [one = all->isChecked() ? std::nullopt : std::optional(key)](records::Records& records) {
                return cancelPendingMessages(records, one);
            };
        },
        [this] { m_outbox.reloadOutbox(); });
}

} // namespace sphygma::ui
