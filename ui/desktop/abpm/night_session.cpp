#include "ui/desktop/abpm/night_session.h"

#include "ui/desktop/desk/desk.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace sphygma::ui {

NightSession::NightSession(JobPool& pool, Desk& desk) : m_pool(pool), m_desk(desk)
{
    connect(&desk, &Desk::ticked, this, &NightSession::look);
    connect(&desk, &Desk::accessChanged, this, &NightSession::lookForInterrupted);
    QCoreApplication::instance()->installEventFilter(this);
}

NightSession::~NightSession()
{
    if (!m_run) return;
    std::ranges::move(m_run->takeNews(), std::back_inserter(m_waiting));
    save();
}

void NightSession::lookForInterrupted()
{
    if (running() || m_desk.access() != Desk::Access::Granted || !m_desk.may(records::Right::Care)) return;
    m_desk.ask(*this, device::interruptedNights, [this](const Result<std::vector<records::Night>>& nights) {
        if (nights && !nights->empty() && !m_desk.engaged()) resume(nights->back().key);
    });
}

void NightSession::begin(records::Night night, records::StartFrom start)
{
    if (!m_desk.chart()) return;
    night.patient = m_desk.chart()->patient.key;
    claim([night, start](records::Records& records) mutable {
        night.at = records.now();
        return device::beginNightHere(records, night, start);
    });
}

void NightSession::resume(records::NightKey key)
{
    claim([key](records::Records& records) { return device::claimNight(records, key); });
}

void NightSession::claim(const Claiming& work)
{
    if (m_claiming) return;
    if (m_desk.engaged() || m_desk.isOpeningPatient()) {
        emit m_desk.notice(tr("A night can start when the measurement or the monitoring has ended."));
        return;
    }
    m_claiming = true;
    m_desk.ask(*this, work, [this](Result<device::ClaimedNight> claimed) {
        m_claiming = false;
        if (!claimed)
            emit m_desk.notice(Wording::of(claimed.error().message));
        else if (!m_desk.engaged())
            run(std::move(*claimed));
    });
}

void NightSession::run(device::ClaimedNight claimed)
{
    m_patient = claimed.patient;
    m_night = claimed.stored.night;
    const bool interrupted = device::resumesAt(claimed.stored, m_desk.clock().now()) > 0;
    const QString patient = RecordWording::identityOf(claimed.patient);
    emit needsDevices();
    m_status = {};
    m_soFar.reset();
    m_run = std::make_unique<device::NightRun>(m_pool, std::move(claimed), m_desk.clock());
    if (!m_desk.chart() || m_desk.chart()->patient.key != m_night.patient) m_desk.openPatient(m_night.patient);
    m_desk.setRecording(true);
    emit started();
    // Opening the patient clears the banner, and the records answer in order.
    if (interrupted)
        m_desk.ask(*this, std::mem_fn(&records::Records::user), [this, patient](const auto&) {
            emit m_desk.notice(tr("The night of %1 had been interrupted, and was taken up again.").arg(patient));
        });
    reload();
}

void NightSession::stopReading()
{
    if (m_run) m_run->stopReading();
}

void NightSession::end()
{
    if (m_run) m_run->end();
}

void NightSession::look()
{
    constexpr Seconds retryAfter = 5;
    if (!m_run) return;
    m_status = m_run->status();
    std::ranges::move(m_run->takeNews(), std::back_inserter(m_waiting));
    if (!m_waiting.empty() && !m_saving && (!m_problem || m_desk.clock().elapsed() >= m_triedAt + retryAfter)) save();
    if (!m_status.over || !m_waiting.empty()) {
        emit updated();
        return;
    }
    m_run.reset();
    m_desk.setRecording(false);
    emit finished(scopeOf(m_night));
}

void NightSession::save()
{
    m_saving = true;
    m_triedAt = m_desk.clock().elapsed();
    using Answer = Result<std::optional<records::Setback>>;
    m_desk.ask(
        *this,
        [patient = m_patient, all = m_waiting](records::Records& records) -> Answer {
            return saveOrKeep(records, patient, all);
        },
        [this, count = std::ssize(m_waiting)](const Answer& answer) {
            m_saving = false;
            m_problem = answer ? *answer : records::Setback{answer.error()};
            if (m_problem) return;
            const auto end = m_waiting.begin() + count;
            if (std::any_of(m_waiting.begin(), end,
                            [](const records::NightNews& news) { return news.reading.has_value(); }))
                m_desk.refresh();
            m_waiting.erase(m_waiting.begin(), end);
            reload();
        });
}

void NightSession::reload()
{
    m_desk.ask(
        *this,
        [scope = scopeOf(m_night)](records::Records& records) {
            return loadReview(records, scope, records::Purpose::Refresh);
        },
        [this](Result<records::Review> review) {
            if (!review || !m_run || !review->night) return;
            // From another workstation.
            if (review->night->night.ending) m_run->end();
            m_soFar = std::make_shared<const records::Review>(std::move(*review));
        });
}

bool NightSession::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const bool key = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (key && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) stopReading();
    return false;
}

} // namespace sphygma::ui
