#include "ui/desktop/settings/outbox_card.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace sphygma::ui {

OutboxCard::OutboxCard(workflows::AppContext& app, workflows::OutboxService& outbox)
    : m_app(app),
      m_outbox(outbox),
      m_state(makeLabel("body")),
      m_story(makeLabel("small")),
      m_retry(makeButton("sendNow", tr("&Send now"), "small")),
      m_cancel(makeButton("cancelMessage", tr("C&ancel it…"), "small")),
      m_table(new ItemTable<exchange::OutboxEntry>(
          "outbox", tr("Outbox"), [](const exchange::OutboxEntry& entry) { return std::to_underlying(entry.key); },
          {{tr("Queued"), 134, &exchange::OutboxEntry::queuedAt},
           {tr("Patient"), 0},
           {tr("Reading of"), 134, &exchange::OutboxEntry::takenAt},
           {tr("Kind"), 90},
           {tr("State"), 90},
           {tr("Tries"), 44, [](const exchange::OutboxEntry& entry) { return static_cast<double>(entry.attempts); }}}))
{
    setLook(*this, "card");
    m_state->setObjectName("outboxState");
    m_state->setWordWrap(true);
    m_story->setObjectName("outboxStory");
    m_story->setWordWrap(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 16, 10);
    column->addWidget(makeRowOf(makeLabel("heading", tr("Outbox")), {m_retry, m_cancel}));
    column->addWidget(m_state);
    column->addWidget(m_table, 1);
    column->addWidget(m_story);
    connect(m_retry, &QPushButton::clicked, &outbox, &workflows::OutboxService::sendNow);
    connect(m_cancel, &QPushButton::clicked, this, &OutboxCard::askToCancel);
    connect(m_table, &TableView::choiceChanged, this, &OutboxCard::showChosen);
    connect(&outbox, &workflows::OutboxService::changed, this, &OutboxCard::follow);
    connect(&app.session, &workflows::Session::accessChanged, this, &OutboxCard::follow);
    follow();
}

void OutboxCard::showEvent(QShowEvent* /*event*/)
{
    if (m_app.session.may(records::Right::Care)) m_outbox.reloadOutbox();
}

void OutboxCard::follow()
{
    const exchange::OutboxView& outbox = m_outbox.outbox();
    const QString problem = m_outbox.problem() ? Wording::of(*m_outbox.problem()) : QString();
    if (!m_app.session.may(records::Right::Care))
        m_state->setText(tr("A technician's account has no access to patients."));
    else if (outbox.waiting == 0)
        m_state->setText(tr("Nothing is waiting. %1").arg(problem));
    else
        m_state->setText(
            tr("Waiting: %1. %2").arg(outbox.waiting).arg(m_outbox.isSending() ? tr("Sending…") : problem));
    m_retry->setEnabled(outbox.waiting > 0 && !m_outbox.isSending() &&
                        !m_app.session.preferences().interfaces.receiver.isEmpty());
    if (m_table->items() != outbox.entries) {
        m_table->setItems(outbox.entries, [](const exchange::OutboxEntry& entry) {
            Cell state{ExchangeWording::of(entry.state),
                       entry.state == exchange::State::Delivered ? Cell::Weight::Plain : Cell::Weight::Muted};
            if (entry.state == exchange::State::Waiting) state.severity = clinical::Severity::Raised;
            return std::vector<Cell>{{RecordWording::of(entry.queuedAt)},
                                     {entry.patientNumber},
                                     {RecordWording::of(entry.takenAt)},
                                     {ExchangeWording::of(entry.kind)},
                                     state,
                                     {QString::number(entry.attempts)}};
        });
        m_table->ensureSelection();
    }
    showChosen();
}

const exchange::OutboxEntry* OutboxCard::chosen() const
{
    return m_table->selectedItem();
}

void OutboxCard::showChosen()
{
    const exchange::OutboxEntry* entry = chosen();
    const bool waiting = entry != nullptr && entry->state == exchange::State::Waiting;
    m_cancel->setEnabled(waiting && m_app.session.may(records::Right::Decide));
    QStringList sentences;
    if (entry != nullptr) sentences.append(tr("Message %1, for %2.").arg(entry->messageId, entry->address));
    if (waiting && entry->problem) sentences.append(Wording::of(messageOf(*entry->problem)));
    if (waiting && entry->address != m_app.session.preferences().interfaces.receiver)
        sentences.append(tr("That is not the address in the settings, so the window does not send it."));
    m_story->setText(sentences.join(u' '));
}

void OutboxCard::askToCancel()
{
    if (chosen() == nullptr) return;
    auto* dialog = new FormDialog(*this, tr("Cancel the message"),
                                  tr("It is no longer tried. The reading stays here, and goes out anew when its "
                                     "patient's readings are next sent."),
                                  tr("Stop trying"));
    auto* all = new QCheckBox(tr("All that are waiting"));
    dialog->add({}, all);
    dialog->openToSave(
        m_app,
        [all, key = chosen()->key]() -> workflows::DatabaseChange {
            return [one = all->isChecked() ? std::nullopt : std::optional(key)](records::Records& records) {
                return cancelWaiting(records, one);
            };
        },
        [this] { m_outbox.reloadOutbox(); });
}

} // namespace sphygma::ui
