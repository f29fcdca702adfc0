#include "ui/desktop/shell/bars.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPushButton>

namespace sphygma::ui {
namespace {

std::vector<workflows::SaveQueue::Entry> failedSavesOf(workflows::AppContext& app)
{
    std::vector<workflows::SaveQueue::Entry> failed = app.saves.entries();
    std::erase_if(failed, [](const workflows::SaveQueue::Entry& entry) { return !entry.problem; });
    return failed;
}

} // namespace

AlertBar::AlertBar(workflows::AppContext& app)
    : m_app(app),
      m_open(addButton("openAlerted", tr("Open the patient"))),
      m_acknowledge(addButton("acknowledgeAlert", tr("Acknowledge  (F9)")))
{
    connect(m_open, &QPushButton::clicked, this,
            [this] { m_app.patient.open(m_app.session.alerts().newest.at(0).patient.key); });
    bindButton(*m_acknowledge,
               *addCommand(*m_acknowledge, "acknowledgeAlertCommand", m_acknowledge->text(), Qt::Key_F9, [this] {
                   m_app.session.change(
                       *this, [reading = m_app.session.alerts().newest.at(0).reading.key](records::Records& records) {
                           return acknowledgeAlert(records, reading);
                       });
               }));
    connect(&app.session, &workflows::Session::alertsChanged, this, &AlertBar::follow);
    connect(&app.session, &workflows::Session::accessChanged, this, &AlertBar::follow);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &AlertBar::follow);
}

void AlertBar::follow()
{
    const records::OpenAlerts& alerts = m_app.session.alerts();
    const bool told = m_app.session.showsPatients() && !alerts.newest.empty();
    QString words = alerts.newest.empty() ? QString() : tr("An alert is waiting. Sign in to see it.");
    if (told) {
        const records::Alert& alert = alerts.newest.front();
        words = tr("%1. %2").arg(ReadingDialogs::describe(alert.patient, alert.reading), FindingWording::of(alert));
        if (alert.reading.simulated) words = tr("Simulated: %1").arg(words);
        if (alerts.count > 1) words += u' ' + tr("(%n more)", nullptr, alerts.count - 1);
    }
    m_open->setVisible(
        told && (!m_app.patient.chart() || m_app.patient.chart()->patient.key != alerts.newest.front().patient.key));
    m_acknowledge->setVisible(told);
    if (words != text()) speak(words);
    say(Tint::Red, words);
}

UnsavedBar::UnsavedBar(workflows::AppContext& app) : m_app(app), m_discard(addButton("discard", tr("Discard…")))
{
    connect(m_discard, &QPushButton::clicked, this, &UnsavedBar::askToDiscard);
    connect(&app.saves, &workflows::SaveQueue::changed, this, &UnsavedBar::follow);
    connect(&app.session, &workflows::Session::accessChanged, this, &UnsavedBar::follow);
}

void UnsavedBar::follow()
{
    constexpr qsizetype mostNamed = 3;
    const auto failed = failedSavesOf(m_app);
    QStringList lines;
    qsizetype alarming = 0;
    for (const workflows::SaveQueue::Entry& entry : failed) {
        const records::Reading& reading = entry.waiting->fresh.reading;
        QString line = tr("Not saved yet: %1.").arg(ReadingDialogs::describe(entry.waiting->patient, reading));
        if (reading.simulated) line = AlertBar::tr("Simulated: %1").arg(line);
        // The records cannot raise the alert, so it is raised here.
        const auto breaches = findBreaches(reading, m_app.session.preferences().limits);
        if (breaches.empty())
            lines.append(line);
        else
            lines.insert(alarming++, line + u' ' + FindingWording::of(breaches));
    }
    lines = lines.mid(0, m_app.session.showsPatients() ? mostNamed : 0);
    if (std::ssize(failed) > lines.size()) lines.append(tr("Readings that are not saved yet: %1.").arg(failed.size()));
    if (!failed.empty()) {
        lines.append((m_app.saves.allKept() ? tr("%1 Sphygma keeps trying. What waits is safe on this computer.")
                                            : tr("%1 Sphygma keeps trying; leave it open."))
                         .arg(Wording::of(failed.front().problem.value().error.message)));
    }
    const QString words = lines.join(u'\n');
    m_discard->setVisible(m_app.session.showsPatients());
    if (words != text()) speak(words);
    say(alarming > 0 ? Tint::Red : Tint::Yellow, words);
}

void UnsavedBar::askToDiscard()
{
    const auto failed = failedSavesOf(m_app);
    if (failed.empty()) return;
    const workflows::SaveQueue::Entry& entry = failed.front();
    auto* dialog =
        new FormDialog(*parentWidget(), tr("Discard the unsaved reading"),
                       tr("%1 will be lost. Write it down first if it is needed.")
                           .arg(ReadingDialogs::describe(entry.waiting->patient, entry.waiting->fresh.reading)),
                       tr("Discard"));
    dialog->openFor([this, uid = entry.uid()] { m_app.saves.discard(uid); });
}

KeptPatientBar::KeptPatientBar(workflows::AppContext& app)
{
    const auto dismiss = [this] { say(Tint::Yellow, {}); };
    connect(addButton("keepPatient", tr("Keep this patient")), &QPushButton::clicked, this, dismiss);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, dismiss);
    connect(&app.patient, &workflows::CurrentPatient::changeRefused, this, [this] {
        say(Tint::Yellow,
            tr("The patient was not changed, since a measurement, a procedure or the monitor was running. Scan again "
               "when it has ended."));
        speak(text());
    });
}

TroubleBar::TroubleBar(workflows::AppContext& app)
{
    connect(addButton("acknowledgeTrouble", tr("OK")), &QPushButton::clicked, this, [this] {
        m_untold.removeFirst();
        showFirst();
    });
    connect(&app.notifications, &workflows::Notifications::systemWarningPosted, this, [this](const Message& message) {
        const QString sentence = Wording::of(message);
        if (m_untold.contains(sentence)) return;
        m_untold.append(sentence);
        if (m_untold.size() == 1) showFirst();
    });
}

void TroubleBar::showFirst()
{
    say(Tint::Blue, m_untold.value(0));
    if (!m_untold.isEmpty()) speak(text());
}

ActivityBar::ActivityBar()
{
    auto* stop = addButton("stopAnywhere", tr("Stop  (Esc)"));
    stop->setProperty("look", QStringLiteral("accept"));
    connect(stop, &QPushButton::clicked, this, &ActivityBar::stopRequested);
}

} // namespace sphygma::ui
