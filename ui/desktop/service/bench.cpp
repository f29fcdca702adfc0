#include "ui/desktop/service/bench.h"

#include "app/records/typed_text.h"
#include "app/workflows/measurement/entry.h"
#include "ui/desktop/desk/desk.h"
#include "ui/desktop/devices/live_device.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

Bench::Bench(JobPool& pool, Desk& desk, const LiveDevice& measuring)
    : m_pool(pool), m_desk(desk), m_measuring(measuring)
{
    connect(&m_timer, &QTimer::timeout, this, &Bench::look);
}

Bench::~Bench()
{
    stop();
}

bool Bench::isReal(const QString& address) const
{
    return !device::isSimulator((address.isEmpty() ? m_measuring.address() : address).toStdString());
}

Result<void> Bench::start(const BenchPlan& plan)
{
    return records::attempt([&] {
        if (!m_desk.closePatient())
            records::refuse(ErrorKind::Conflict,
                            Message::tr("The tests can start when the measurement or the monitoring has ended."));
        if (plan.address.isEmpty() && m_measuring.address().isEmpty())
            records::refuse(ErrorKind::Usage, Message::tr("Choose the device first."));
        m_instrument =
            records::checkedLine(plan.instrument, Message::tr("The reference instrument"), records::Need::Optional);

        device::ServicePlan tests{plan.tests, plan.adjust, m_desk.devices(), {}};
        m_typed.reset();
        if (!plan.reference.isEmpty())
            records::must(readReferenceFrom(m_pool, plan.reference.toStdString(), tests));
        else if (isReal(plan.address))
            m_typed.emplace().serve(tests);
        m_station = records::must(m_measuring.stationFor(plan.address));
        m_station->start(std::move(tests));

        m_pressure = {};
        m_check = {};
        m_abort.reset();
        m_storing = Storing::Nothing;
        m_desk.setRecording(true);
        m_timer.start(std::chrono::milliseconds(100));
        look();
    });
}

void Bench::stop()
{
    if (running()) m_station->stop();
}

bool Bench::wantsReference() const
{
    const auto& progress = m_snapshot.progress.service;
    return m_typed && progress && progress->doing == device::ServiceProgress::Doing::AwaitingReference;
}

Result<void> Bench::enterReference(const QString& text)
{
    if (!wantsReference()) return {};
    return m_typed->enter(text.toStdString(), m_snapshot.progress.service->target);
}

void Bench::look()
{
    m_snapshot = m_station->snapshot();
    if (m_snapshot.info) m_origin = m_snapshot.info->blank.origin;
    if (const auto& progress = m_snapshot.progress.service) {
        m_check = progress->soFar;
        m_pressure = std::move(m_snapshot.trace);
    }
    if (m_snapshot.outcome) conclude(*m_snapshot.outcome);
    emit updated();
}

void Bench::conclude(const device::Outcome& outcome)
{
    m_timer.stop();
    m_station.reset();
    m_desk.setRecording(false);
    m_abort = outcome.abort;
    m_check = outcome.check.value_or(service::Check());
    for (const Message& warning : outcome.recording.warnings)
        emit m_desk.notice(Wording::of(warning));
    if (m_check.findings.empty()) return;
    m_serial = QString::fromStdString(outcome.standing.identity);
    m_stored = checkOf(outcome, m_desk.clock().now(), m_instrument);
    save();
}

void Bench::save()
{
    m_storing = Storing::Waiting;
    m_desk.ask(
        *this,
        [serial = m_serial, stored = m_stored](records::Records& records) { return addCheck(records, serial, stored); },
        [this](const Result<qint64>& number) {
            if (!number) emit m_desk.notice(tr("The check was NOT saved. %1").arg(Wording::of(number.error().message)));
            m_stored.number = number.value_or(0);
        });
    // The records answer in order, so the next run knows of this one's adjustment.
    m_desk.refresh();
    m_desk.ask(*this, std::mem_fn(&records::Records::user), [this](const auto&) {
        m_storing = m_stored.number > 0 ? Storing::Done : Storing::Refused;
        emit updated();
    });
    emit updated();
}

} // namespace sphygma::ui
