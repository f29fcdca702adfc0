#include "app/workflows/service/service_check.h"

#include "app/records/typed_text.h"
#include "app/workflows/measurement/entry.h"

namespace sphygma::workflows {
namespace {

QString checkedInstrument(const ServiceCheckPlan& plan)
{
    return records::checkedLine(plan.instrument, Message::tr("The reference instrument"), records::Need::Optional);
}

} // namespace

bool ServiceCheck::isReal(const QString& address) const
{
    return !device::isSimulator(m_app.devices.resolve(address).toStdString());
}

Result<void> ServiceCheck::validate(const ServiceCheckPlan& plan) const
{
    return records::attempt([&] {
        const QString address = m_app.devices.resolve(plan.address);
        if (address.isEmpty()) records::refuse(ErrorKind::Usage, Message::tr("Choose the device first."));
        records::must(checkCan(records::must(device::parseAddress(address.toStdString())), device::Ability::Service));
        checkedInstrument(plan);
    });
}

Result<void> ServiceCheck::start(const ServiceCheckPlan& plan)
{
    return records::attempt([&] {
        records::must(validate(plan));
        records::must(m_app.devices.checkAvailable(Activity::ServiceCheck));
        m_app.patient.close();
        m_instrument = checkedInstrument(plan);

        device::ServicePlan tests{plan.tests, plan.adjust, m_app.session.equipment(), {}};
        m_typed.reset();
        if (!plan.reference.isEmpty())
            records::must(readReferenceFrom(m_app.pool, plan.reference.toStdString(), tests));
        else if (isReal(plan.address))
            m_typed.emplace().serve(tests);
        auto lease = records::must(m_app.devices.acquire(Activity::ServiceCheck));
        records::must(lease->startTask(plan.address, tests));
        m_lease = std::move(lease);
        connect(m_lease.get(), &DeviceLease::updated, this, &ServiceCheck::updateProgress);
        connect(m_lease.get(), &DeviceLease::taskFinished, this, &ServiceCheck::finish);

        m_pressure = {};
        m_check = {};
        m_abort.reset();
        m_discarding = false;
        m_storing = Storing::Nothing;
        updateProgress();
    });
}

void ServiceCheck::stop()
{
    if (running()) m_lease->stopTask();
}

void ServiceCheck::discard()
{
    m_discarding = true;
    stop();
}

bool ServiceCheck::wantsReference() const
{
    const auto& progress = m_snapshot.progress.service;
    return m_typed && progress && progress->doing == device::ServiceProgress::Doing::AwaitingReference;
}

Result<void> ServiceCheck::enterReference(const QString& text)
{
    if (!wantsReference()) return {};
    return m_typed->enter(text.toStdString(), m_snapshot.progress.service->target);
}

void ServiceCheck::updateProgress()
{
    m_snapshot = m_lease->snapshot();
    if (m_snapshot.info) m_origin = m_snapshot.info->blank.origin;
    if (const auto& progress = m_snapshot.progress.service) {
        m_check = progress->soFar;
        m_pressure = std::move(m_snapshot.trace);
    }
    emit updated();
}

void ServiceCheck::finish(const device::Outcome& outcome)
{
    m_snapshot = m_lease->snapshot();
    if (outcome.check) m_origin = outcome.recording.origin;
    m_lease.reset();
    m_abort = outcome.abort;
    m_check = outcome.check.value_or(service::Check());
    m_app.notifications.post(outcome.recording.warnings);
    if (m_discarding || m_check.findings.empty()) {
        emit updated();
        return;
    }
    m_serial = QString::fromStdString(outcome.standing.identity);
    m_stored = checkOf(outcome, m_app.clock.now(), m_instrument);
    save();
}

void ServiceCheck::save()
{
    m_storing = Storing::Waiting;
    m_app.database.run(
        *this,
        [serial = m_serial, stored = m_stored](records::Records& records) { return addCheck(records, serial, stored); },
        [this](const Result<qint64>& number) {
            m_stored.number = number.value_or(0);
            if (!number)
                emit saveFailed(
                    {number.error().kind, Message::tr("The check was NOT saved. %1").arg(number.error().message)});
        });
    // The next run must start from this one's adjustment, so the check is done only once the session knows it.
    m_app.session.refresh();
    m_app.database.afterPendingRequests(*this, [this] {
        m_storing = m_stored.number > 0 ? Storing::Done : Storing::Refused;
        emit updated();
    });
    emit updated();
}

} // namespace sphygma::workflows
