#include "ui/desktop/shell/bars.h"

#include "ui/desktop/desk/form_dialog.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPushButton>
#include <QShortcut>

namespace sphygma::ui {
namespace {

bool carerIsLooking(const Desk& desk)
{
    return desk.access() == Desk::Access::Granted && desk.may(records::Right::Care);
}

std::vector<SaveQueue::Entry> failedSavesOf(Desk& desk)
{
    std::vector<SaveQueue::Entry> failed = desk.saves().entries();
    std::erase_if(failed, [](const SaveQueue::Entry& entry) { return !entry.problem; });
    return failed;
}

} // namespace

AlertBar::AlertBar(Desk& desk)
    : m_desk(desk),
      m_open(addButton("openAlerted", tr("Open the patient"))),
      m_acknowledge(addButton("acknowledgeAlert", tr("Acknowledge  (F9)")))
{
    // A key that is held must not acknowledge the next alert unread.
    (new QShortcut(Qt::Key_F9, m_acknowledge, m_acknowledge, &QPushButton::click))->setAutoRepeat(false);
    connect(m_open, &QPushButton::clicked, this,
            [this] { m_desk.openPatient(m_desk.alerts().newest.at(0).patient.key); });
    connect(m_acknowledge, &QPushButton::clicked, this, [this] {
        m_desk.change(*this, [reading = m_desk.alerts().newest.at(0).reading.key](records::Records& records) {
            return acknowledgeAlert(records, reading);
        });
    });
    for (const auto change : {&Desk::alertsChanged, &Desk::accessChanged, &Desk::patientChanged})
        connect(&desk, change, this, &AlertBar::follow);
}

void AlertBar::follow()
{
    const records::OpenAlerts& alerts = m_desk.alerts();
    const bool told = carerIsLooking(m_desk) && !alerts.newest.empty();
    QString words = alerts.newest.empty() ? QString() : tr("An alert is waiting. Sign in to see it.");
    if (told) {
        const records::Alert& alert = alerts.newest.front();
        words = tr("%1. %2").arg(ReadingDialogs::describe(alert.patient, alert.reading), FindingWording::of(alert));
        if (alert.reading.simulated) words = tr("Simulated: %1").arg(words);
        if (alerts.count > 1) words += u' ' + tr("(%n more)", nullptr, alerts.count - 1);
    }
    m_open->setVisible(told && (!m_desk.chart() || m_desk.chart()->patient.key != alerts.newest.front().patient.key));
    m_acknowledge->setVisible(told);
    if (words != text()) speak(words);
    say(Tint::Red, words);
}

UnsavedBar::UnsavedBar(Desk& desk) : m_desk(desk), m_discard(addButton("discard", tr("Discard…")))
{
    connect(m_discard, &QPushButton::clicked, this, &UnsavedBar::askToDiscard);
    connect(&desk.saves(), &SaveQueue::changed, this, &UnsavedBar::follow);
    connect(&desk, &Desk::accessChanged, this, &UnsavedBar::follow);
}

void UnsavedBar::follow()
{
    constexpr qsizetype mostNamed = 3;
    const auto failed = failedSavesOf(m_desk);
    QStringList lines;
    qsizetype alarming = 0;
    for (const SaveQueue::Entry& entry : failed) {
        const records::Reading& reading = entry.waiting->fresh.reading;
        QString line = tr("Not saved yet: %1.").arg(ReadingDialogs::describe(entry.waiting->patient, reading));
        if (reading.simulated) line = AlertBar::tr("Simulated: %1").arg(line);
        // The records cannot raise the alert, so it is raised here.
        const auto breaches = findBreaches(reading, m_desk.preferences().limits);
        if (breaches.empty())
            lines.append(line);
        else
            lines.insert(alarming++, line + u' ' + FindingWording::of(breaches));
    }
    lines = lines.mid(0, carerIsLooking(m_desk) ? mostNamed : 0);
    if (std::ssize(failed) > lines.size()) lines.append(tr("Readings that are not saved yet: %1.").arg(failed.size()));
    if (!failed.empty()) {
        lines.append((m_desk.saves().allKept() ? tr("%1 Sphygma keeps trying. What waits is safe on this computer.")
                                               : tr("%1 Sphygma keeps trying; leave it open."))
                         .arg(Wording::of(failed.front().problem.value().error.message)));
    }
    const QString words = lines.join(u'\n');
    m_discard->setVisible(carerIsLooking(m_desk));
    if (words != text()) speak(words);
    say(alarming > 0 ? Tint::Red : Tint::Yellow, words);
}

void UnsavedBar::askToDiscard()
{
    const auto failed = failedSavesOf(m_desk);
    if (failed.empty()) return;
    const SaveQueue::Entry& entry = failed.front();
    auto* dialog =
        new FormDialog(*parentWidget(), tr("Discard the unsaved reading"),
                       tr("%1 will be lost. Write it down first if it is needed.")
                           .arg(ReadingDialogs::describe(entry.waiting->patient, entry.waiting->fresh.reading)),
                       tr("Discard"));
    dialog->openFor([this, uid = entry.uid()] { m_desk.saves().discard(uid); });
}

KeptPatientBar::KeptPatientBar(Desk& desk)
{
    const auto dismiss = [this] { say(Tint::Yellow, {}); };
    connect(addButton("keepPatient", tr("Keep this patient")), &QPushButton::clicked, this, dismiss);
    connect(&desk, &Desk::patientChanged, this, dismiss);
    connect(&desk, &Desk::patientChangeRefused, this, [this] {
        say(Tint::Yellow,
            tr("The patient was not changed, since a measurement, a procedure or the monitor was running. Scan again "
               "when it has ended."));
        speak(text());
    });
}

TroubleBar::TroubleBar(Desk& desk)
{
    connect(addButton("acknowledgeTrouble", tr("OK")), &QPushButton::clicked, this, [this] {
        m_untold.removeFirst();
        showFirst();
    });
    connect(&desk, &Desk::troubled, this, [this](const QString& sentence) {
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
