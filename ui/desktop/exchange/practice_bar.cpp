#include "ui/desktop/exchange/practice_bar.h"

#include "ui/desktop/desk/local_settings.h"
#include "ui/desktop/exchange/outgoing_dialog.h"
#include "ui/presentation/reports/patient_report.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPushButton>

namespace sphygma::ui {

PracticeBar::PracticeBar(JobPool& pool, Desk& desk, LocalSettings& settings)
    : m_pool(pool), m_desk(desk), m_settings(settings), m_looking(pool)
{
    connect(addButton("answerPractice", tr("Send the result…")), &QPushButton::clicked, this,
            [this] { askToAnswer({m_desk.clock().now().date(), {}}); });
    connect(addButton("dismissPractice", tr("Dismiss")), &QPushButton::clicked, this, [this] {
        m_call.reset();
        follow();
    });
    connect(&desk, &Desk::ticked, this, &PracticeBar::look);
    connect(&desk, &Desk::patientChanged, this, &PracticeBar::follow);
    connect(&desk, &Desk::accessChanged, this, [this] {
        if (m_desk.access() == Desk::Access::Opening) m_call.reset();
        follow();
    });
}

void PracticeBar::look()
{
    const Seconds now = m_desk.clock().elapsed();
    if (now - m_lookedAt < 0.5 || m_looking.busy() || m_receiving) return;
    m_lookedAt = now;
    const exchange::gdt::Link link = m_settings.practiceLink();
    if (link.folder.isEmpty() || m_desk.access() != Desk::Access::Granted || !m_desk.may(records::Right::Care)) return;
    m_looking.start<std::vector<exchange::gdt::Letter>>(
        [link](const JobContext&) { return lettersIn(link); },
        [this](const Result<std::vector<exchange::gdt::Letter>>& letters) {
            if (letters)
                takeLetters(*letters);
            else
                complain(letters.error());
        });
}

/// A file is read once it has stayed the same between two looks: the other side may still be writing it.
void PracticeBar::takeLetters(const std::vector<exchange::gdt::Letter>& letters)
{
    if (letters.empty()) m_complaint.clear();
    if (std::exchange(m_seen, letters) != letters || letters.empty()) return;
    m_receiving = true;
    m_desk.ask(
        *this, [letter = letters.front()](records::Records& records) { return receive(records, letter); },
        [this](const Result<exchange::gdt::Call>& call) {
            m_receiving = false;
            if (call) {
                takeCall(*call);
                return;
            }
            // Whoever called must not take the patient who is still open for the one they asked for.
            if (complain(call.error())) m_desk.closePatient();
        });
}

void PracticeBar::takeCall(const exchange::gdt::Call& call)
{
    const auto& chart = m_desk.chart();
    if (call.wish == exchange::gdt::Wish::Examine) m_call = call;
    const bool open = chart && chart->patient.key == call.patient.key;
    if (!open) m_desk.openPatient(call.patient.key);
    for (const Message& warning : call.warnings)
        emit m_desk.notice(Wording::of(warning));
    window()->raise();
    window()->activateWindow();
    follow();
}

bool PracticeBar::complain(const Error& error)
{
    const QString complaint = Wording::of(error.message);
    if (std::exchange(m_complaint, complaint) == complaint) return false;
    emit m_desk.notice(complaint);
    return true;
}

bool PracticeBar::isCalledPatientOpen() const
{
    return m_call && m_desk.chart() && m_desk.chart()->patient.key == m_call->patient.key;
}

void PracticeBar::follow()
{
    const bool waiting = isCalledPatientOpen() && m_desk.access() == Desk::Access::Granted;
    say(Tint::Blue,
        waiting ? tr("The practice system asks for a reading of %1.").arg(RecordWording::identityOf(m_call->patient))
                : QString());
}

void PracticeBar::askToAnswer(const records::Period& period)
{
    if (!m_desk.chart()) return;
    const records::PatientKey patient = m_desk.chart()->patient.key;
    exchange::gdt::Answer answer;
    if (isCalledPatientOpen()) answer = {m_call->patient.number, m_call->examination, {}};
    auto* dialog = new OutgoingDialog(*parentWidget(), m_desk, tr("Send to the practice system"),
                                      tr("The readings of %1 go there with their PDF report."), tr("Send"), period);
    const auto write = [link = m_settings.practiceLink(), answer](const records::Chart& chart,
                                                                  const exchange::ReportMaker& reportOf) {
        const auto sent = records::must(reply(link, chart, answer, reportOf(chart)));
        return QStringList{tr("The result and its report are with the practice system.")} + Wording::of(sent.warnings);
    };
    dialog->openToWrite(m_pool, write, [this, patient] {
        if (m_call && m_call->patient.key == patient) m_call.reset();
        follow();
    });
}

} // namespace sphygma::ui
