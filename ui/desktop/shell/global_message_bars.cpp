#include "ui/desktop/shell/global_message_bars.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/alert_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QPushButton>

#include <ranges>

namespace sphygma::ui {
namespace {

std::vector<workflows::SaveQueue::Entry> collectFailedSaves(workflows::AppContext& app)
{
    std::vector<workflows::SaveQueue::Entry> failed = app.saves.entries();
    std::erase_if(failed, [](const workflows::SaveQueue::Entry& entry) { return !entry.failure; });
    return failed;
}

std::optional<records::Alert> findAlertBeingSaved(const workflows::AppContext& app)
{
    for (const workflows::SaveQueue::Entry& entry : app.saves.entries() | std::views::reverse) {
        const records::Reading& reading = entry.pending->newReading.reading;
        if (auto alert = assessAlert(reading, entry.pending->patient, app.session.preferences().limits);
            !entry.failure && alert.hasReasons())
            return alert;
    }
    return std::nullopt;
}

} // namespace

AlertBar::AlertBar(workflows::AppContext& app)
    : m_app(app),
      m_open(addButton("openAlerted", tr("Open patient"))),
      m_acknowledge(addButton("acknowledgeAlert", tr("Acknowledge  (F9)")))
{
    connect(m_open, &QPushButton::clicked, this,
            [this] { m_app.patient.open(m_app.session.alerts().newest.at(0).patient.key); });
    bindButton(*m_acknowledge,
               *addShortcutAction(*m_acknowledge, "acknowledgeAlertCommand", m_acknowledge->text(), Qt::Key_F9, [this] {
                   ReadingDialogs::acknowledgeAlert(*parentWidget(), m_app, m_app.session.alerts().newest.at(0));
               }));
    connect(&app.session, &workflows::Session::alertsChanged, this, &AlertBar::updateMessage);
    connect(&app.session, &workflows::Session::accessChanged, this, &AlertBar::updateMessage);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &AlertBar::updateMessage);
    connect(&app.saves, &workflows::SaveQueue::changed, this, &AlertBar::updateMessage);
}

void AlertBar::updateMessage()
{
    records::OpenAlerts alerts = m_app.session.alerts();
    // A reading that is still being saved shows its alert at once, but that cannot be acknowledged yet.
    const auto unsaved = findAlertBeingSaved(m_app);
    if (unsaved) alerts = {{*unsaved}, alerts.count + 1};
    const bool showsDetails = m_app.session.canViewPatients() && !alerts.newest.empty();
    QString message = alerts.newest.empty() ? QString() : tr("There is an unacknowledged alert. Sign in to view it.");
    if (showsDetails) {
        const records::Alert& alert = alerts.newest.front();
        //: %1 identifies the reading and its patient, %2 describes the alert.
        message = tr("%1. %2").arg(ReadingDialogs::describe(alert.patient, alert.reading),
                                   AlertFormatter::describeAlert(alert));
        //: %1 is a message about a simulated reading.
        if (alert.reading.simulated) message = tr("Simulated: %1").arg(message);
        //: The number of further unacknowledged alerts.
        if (alerts.count > 1) message += u' ' + tr("(%n more)", nullptr, alerts.count - 1);
        if (const QString advice = AlertFormatter::adviseNextStep(alert); !advice.isEmpty()) message += u'\n' + advice;
    }
    m_open->setVisible(
        showsDetails && !unsaved &&
        (!m_app.patient.chart() || m_app.patient.chart()->patient.key != alerts.newest.front().patient.key));
    m_acknowledge->setVisible(showsDetails && !unsaved);
    if (message != text()) announceToScreenReader(message);
    setMessage(Tint::Red, message);
}

UnsavedReadingsBar::UnsavedReadingsBar(workflows::AppContext& app)
    : m_app(app), m_discard(addButton("discard", tr("Discard…")))
{
    connect(m_discard, &QPushButton::clicked, this, &UnsavedReadingsBar::confirmDiscard);
    connect(&app.saves, &workflows::SaveQueue::changed, this, &UnsavedReadingsBar::updateMessage);
    connect(&app.session, &workflows::Session::accessChanged, this, &UnsavedReadingsBar::updateMessage);
}

void UnsavedReadingsBar::updateMessage()
{
    constexpr qsizetype maxListed = 3;
    const auto failed = collectFailedSaves(m_app);
    QStringList lines;
    qsizetype alertCount = 0;
    for (const workflows::SaveQueue::Entry& entry : failed) {
        const records::Reading& reading = entry.pending->newReading.reading;
        //: %1 identifies the reading and its patient.
        QString line = tr("Not saved yet: %1.").arg(ReadingDialogs::describe(entry.pending->patient, reading));
        if (reading.simulated) line = AlertBar::tr("Simulated: %1").arg(line);
        // The database cannot raise an alert for an unsaved reading, so the limits are checked here.
        const records::Alert alert = assessAlert(reading, entry.pending->patient, m_app.session.preferences().limits);
        if (!alert.hasReasons())
            lines.append(line);
        else
            lines.insert(alertCount++, line + u' ' + AlertFormatter::describeReasons(alert));
    }
    lines = lines.mid(0, m_app.session.canViewPatients() ? maxListed : 0);
    if (std::ssize(failed) > lines.size())
        lines.append(tr("%n readings have not been saved yet.", nullptr, static_cast<int>(failed.size())));
    if (!failed.empty()) {
        //: %1 is the error message.
        lines.append((m_app.saves.areAllOnDisk()
                          ? tr("%1 Sphygma will keep trying. The unsaved readings are kept on this computer.")
                          //: %1 is the error message.
                          : tr("%1 Sphygma will keep trying. Do not close it."))
                         .arg(Formatter::formatMessage(failed.front().failure.value().message)));
    }
    const QString message = lines.join(u'\n');
    m_discard->setVisible(m_app.session.canViewPatients());
    if (message != text()) announceToScreenReader(message);
    setMessage(alertCount > 0 ? Tint::Red : Tint::Yellow, message);
}

void UnsavedReadingsBar::confirmDiscard()
{
    const auto failed = collectFailedSaves(m_app);
    if (failed.empty()) return;
    const workflows::SaveQueue::Entry& entry = failed.front();
    auto* dialog =
        new FormDialog(*parentWidget(), tr("Discard unsaved reading"),
                       tr("This reading will be lost: %1. Write it down first if you need it.")
                           .arg(ReadingDialogs::describe(entry.pending->patient, entry.pending->newReading.reading)),
                       tr("Discard"));
    dialog->openWithAction([this, uid = entry.uid()] { m_app.saves.discard(uid); });
}

PatientChangeRefusedBar::PatientChangeRefusedBar(workflows::AppContext& app)
{
    const auto dismiss = [this] { setMessage(Tint::Yellow, {}); };
    connect(addButton("keepPatient", tr("Keep this patient")), &QPushButton::clicked, this, dismiss);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, dismiss);
    connect(&app.patient, &workflows::CurrentPatient::changeRefused, this, [this] {
        setMessage(Tint::Yellow, tr("The patient was not changed because a measurement, a procedure or the monitor was "
                                    "running. Scan again when it has finished."));
        announceToScreenReader(text());
    });
}

SystemWarningBar::SystemWarningBar(workflows::AppContext& app)
{
    connect(addButton("acknowledgeTrouble", tr("OK")), &QPushButton::clicked, this, [this] {
        m_pendingWarnings.removeFirst();
        showOldestWarning();
    });
    connect(&app.notifications, &workflows::Notifications::systemWarningPosted, this, [this](const Message& message) {
        const QString warning = Formatter::formatMessage(message);
        if (m_pendingWarnings.contains(warning)) return;
        m_pendingWarnings.append(warning);
        if (m_pendingWarnings.size() == 1) showOldestWarning();
    });
}

void SystemWarningBar::showOldestWarning()
{
    setMessage(Tint::Blue, m_pendingWarnings.value(0));
    if (!m_pendingWarnings.isEmpty()) announceToScreenReader(text());
}

CuffActivityBar::CuffActivityBar()
{
    auto* stop = addButton("stopAnywhere", tr("Stop  (Esc)"));
    setStyleClass(*stop, "smallStop");
    connect(stop, &QPushButton::clicked, this, &CuffActivityBar::stopRequested);
}

} // namespace sphygma::ui
