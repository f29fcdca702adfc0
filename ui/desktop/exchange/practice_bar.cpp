#include "ui/desktop/exchange/practice_bar.h"

#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/exchange/outgoing_dialog.h"
#include "ui/presentation/reports/patient_report.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPushButton>

namespace sphygma::ui {

PracticeBar::PracticeBar(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app), m_settings(settings), m_watcher(app, [&settings] { return settings.practiceLink(); })
{
    connect(addButton("answerPractice", tr("Send the result…")), &QPushButton::clicked, this,
            [this] { askToAnswer({m_app.clock.now().date(), {}}); });
    connect(addButton("dismissPractice", tr("Dismiss")), &QPushButton::clicked, this, [this] {
        m_call.reset();
        follow();
    });
    connect(&m_watcher, &workflows::GdtWatcher::requestReceived, this, &PracticeBar::showRequest);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &PracticeBar::follow);
    connect(&app.session, &workflows::Session::accessChanged, this, [this] {
        if (m_app.session.access() == workflows::Session::Access::Opening) m_call.reset();
        follow();
    });
}

void PracticeBar::showRequest(const exchange::gdt::Call& call)
{
    if (call.wish == exchange::gdt::Wish::Examine) m_call = call;
    window()->raise();
    window()->activateWindow();
    follow();
}

bool PracticeBar::isCalledPatientOpen() const
{
    return m_call && m_app.patient.isOpen(m_call->patient.key);
}

void PracticeBar::follow()
{
    const bool waiting = isCalledPatientOpen() && m_app.session.access() == workflows::Session::Access::Granted;
    say(Tint::Blue,
        waiting ? tr("The practice system asks for a reading of %1.").arg(RecordWording::identityOf(m_call->patient))
                : QString());
}

void PracticeBar::askToAnswer(const records::Period& period)
{
    if (!m_app.patient.chart()) return;
    const records::PatientKey patient = m_app.patient.chart()->patient.key;
    exchange::gdt::Answer answer;
    if (isCalledPatientOpen()) answer = {m_call->patient.number, m_call->examination, {}};
    auto* dialog = new OutgoingDialog(*parentWidget(), m_app, tr("Send to the practice system"),
                                      tr("The readings of %1 go there with their PDF report."), tr("Send"), period);
    const auto write = [link = m_settings.practiceLink(), answer](const records::Chart& chart,
                                                                  const exchange::ReportMaker& reportOf) {
        const auto sent = records::must(reply(link, chart, answer, reportOf(chart)));
        return QStringList{tr("The result and its report are with the practice system.")} + Wording::of(sent.warnings);
    };
    dialog->openToWrite(m_app.pool, write, [this, patient] {
        if (m_call && m_call->patient.key == patient) m_call.reset();
        follow();
    });
}

} // namespace sphygma::ui
