#include "app/workflows/service/service_check.h"

#include "app/records/text_validation.h"
#include "app/workflows/measurement/record_conversion.h"

namespace sphygma::workflows {
namespace {

QString validatedInstrumentName(const ServiceCheckPlan& plan)
{
    return records::validateLine(plan.instrument, Message::tr("The reference instrument"),
                                 records::FieldPresence::Optional);
}

} // namespace

bool ServiceCheck::isPhysicalDevice(const QString& address) const
{
    return !device::isSimulator(m_app.devices.resolve(address).toStdString());
}

Result<void> ServiceCheck::validate(const ServiceCheckPlan& plan) const
{
    return records::catchErrors([&] {
        const QString address = m_app.devices.resolve(plan.address);
        if (address.isEmpty()) records::throwError(ErrorKind::Usage, Message::tr("Choose a device first."));
        records::unwrap(requireCapability(records::unwrap(device::parseAddress(address.toStdString())),
                                          device::Capability::Service));
        validatedInstrumentName(plan);
    });
}

Result<void> ServiceCheck::start(const ServiceCheckPlan& plan)
{
    return records::catchErrors([&] {
        records::unwrap(validate(plan));
        records::unwrap(m_app.devices.checkAvailable(DeviceActivity::ServiceCheck));
        const auto& user = m_app.session.user();
        if (!user || !mayService(*user))
            records::throwError(ErrorKind::Forbidden,
                                Message::tr("Only a technician or an administrator may do this."));
        m_technician = user->name;
        m_app.patient.close();
        m_instrument = validatedInstrumentName(plan);

        device::ServicePlan tests{plan.tests, plan.adjust, m_app.session.equipment(), {}};
        m_manualReference.reset();
        if (!plan.reference.isEmpty())
            records::unwrap(readReferenceFrom(m_app.pool, plan.reference.toStdString(), tests));
        else if (isPhysicalDevice(plan.address))
            m_manualReference.emplace().attachTo(tests);
        auto lease = records::unwrap(m_app.devices.acquire(DeviceActivity::ServiceCheck));
        records::unwrap(lease->startTask(plan.address, tests));
        m_lease = std::move(lease);
        connect(m_lease.get(), &DeviceLease::updated, this, &ServiceCheck::updateProgress);
        connect(m_lease.get(), &DeviceLease::taskFinished, this, &ServiceCheck::finish);

        m_pressure = {};
        m_check = {};
        m_abortReason.reset();
        m_discarding = false;
        m_saveState = SaveState::None;
        updateProgress();
    });
}

void ServiceCheck::stop()
{
    if (isRunning()) m_lease->stopTask();
}

void ServiceCheck::discard()
{
    m_discarding = true;
    stop();
}

bool ServiceCheck::isAwaitingReference() const
{
    const auto& progress = m_snapshot.progress.service;
    return m_manualReference && progress && progress->stage == device::ServiceProgress::Stage::AwaitingReference;
}

Result<void> ServiceCheck::enterReference(const QString& text)
{
    if (!isAwaitingReference()) return {};
    return m_manualReference->enter(text.toStdString(), m_snapshot.progress.service->target);
}

void ServiceCheck::updateProgress()
{
    m_snapshot = m_lease->snapshot();
    if (m_snapshot.info) m_origin = m_snapshot.info->recordingTemplate.origin;
    if (const auto& progress = m_snapshot.progress.service) {
        m_check = progress->partialCheck;
        m_pressure = std::move(m_snapshot.trace);
    }
    emit updated();
}

void ServiceCheck::finish(const device::TaskResult& outcome)
{
    m_snapshot = m_lease->snapshot();
    if (outcome.check) m_origin = outcome.recording.origin;
    m_lease.reset();
    m_abortReason = outcome.error;
    m_check = outcome.check.value_or(service::CheckResults());
    m_app.notifications.post(outcome.recording.warnings);
    if (m_discarding || m_check.findings.empty()) {
        emit updated();
        return;
    }
    m_pending = {QUuid::createUuid(), QString::fromStdString(outcome.serviceStatus.identity),
                 toStoredCheck(outcome, m_app.clock.now(), m_instrument)};
    m_pending.stored.by = m_technician;
    save();
}

void ServiceCheck::save()
{
    m_saveState = SaveState::Saving;
    m_isKeptOnDisk = keepPending(m_app.database.location(), m_pending);
    m_app.database.run(
        *this, [pending = m_pending](records::Records& records) { return savePendingCheck(records, pending); },
        [this](const Result<qint64>& number) {
            m_pending.stored.number = number.value_or(0);
            if (number) return;
            //: %1 is a sentence that gives the reason.
            Message message = Message::tr("The service check was NOT saved. %1").arg(number.error().message);
            if (m_isKeptOnDisk)
                //: %1 is a sentence that says what was not saved.
                message =
                    Message::tr("%1 It is kept on this computer, and will be saved as soon as possible.").arg(message);
            emit saveFailed({number.error().kind, message});
        });
    // The next check must start from this one's adjustment, so it is reported as saved only after the session has
    // reloaded it.
    m_app.session.refresh();
    m_app.database.afterPendingRequests(*this, [this] {
        m_saveState = number() > 0 ? SaveState::Saved : SaveState::Failed;
        emit updated();
    });
    emit updated();
}

} // namespace sphygma::workflows
