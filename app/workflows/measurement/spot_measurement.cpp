#include "app/workflows/measurement/spot_measurement.h"

#include "app/workflows/measurement/record_conversion.h"
#include "core/cuff/profile/builtin_profiles.h"

namespace sphygma::workflows {

SpotMeasurement::SpotMeasurement(AppContext& app, std::function<MeasurementOptions()> options)
    : m_app(app), m_options(std::move(options)), m_profileLoadJob(app.pool)
{
    m_countdown.setInterval(std::chrono::milliseconds(200));
    connect(&m_countdown, &QTimer::timeout, this, &SpotMeasurement::inflateIfDue);
    connect(&app.patient, &CurrentPatient::changed, this, [this] {
        // While a measurement runs, this happens only if the patient was erased on another workstation.
        m_series.reset();
        stop();
    });
    connect(&app.patient, &CurrentPatient::chartChanged, this, [this] {
        if (m_series && m_app.patient.chart()) m_series->applyCorrections(*m_app.patient.chart());
    });
}

namespace {

Result<void> checkPlannedArms(const SeriesPlan& plan)
{
    const records::CarePlan& care = plan.patient.care;
    if (plan.circumstances.cuff == clinical::CuffSize::Thigh) return {};
    if (care.avoidArm && plan.procedure.procedure == clinical::ProcedureKind::BothArms)
        return fail(ErrorKind::Invalid,
                    Message::tr("The arms cannot be compared, because one of this patient's arms must not be used."));
    return checkArmAllowed(care, plan.circumstances.arm);
}

} // namespace

Result<void> SpotMeasurement::start(SeriesPlan plan)
{
    if (auto allowed = checkPlannedArms(plan); !allowed) return allowed;
    if (auto acquired = acquireLease(); !acquired) return acquired;
    m_series.emplace(std::move(plan), m_app.clock);
    m_countdown.start();
    inflateIfDue();
    return {};
}

Result<void> SpotMeasurement::startWithoutPatient()
{
    if (auto acquired = acquireLease(); !acquired) return acquired;
    m_series.reset();
    inflate(m_options());
    updateState();
    return {};
}

Result<void> SpotMeasurement::acquireLease()
{
    auto lease = m_app.devices.acquire(DeviceActivity::Measurement);
    if (!lease) return std::unexpected(lease.error());
    m_lease = std::move(*lease);
    connect(m_lease.get(), &DeviceLease::updated, this, &SpotMeasurement::updated);
    connect(m_lease.get(), &DeviceLease::taskFinished, this, &SpotMeasurement::finishReading);
    connect(m_lease.get(), &DeviceLease::stopRequested, this, &SpotMeasurement::stop);
    connect(m_lease.get(), &DeviceLease::ventRequested, this, [this] {
        if (m_profileLoadJob.isBusy()) stop();
    });
    return {};
}

void SpotMeasurement::proceed()
{
    if (schedule() == nullptr) return;
    m_series->proceed();
    inflateIfDue();
}

void SpotMeasurement::setPaused(bool paused)
{
    m_paused = paused;
}

void SpotMeasurement::stop()
{
    m_profileLoadJob.cancel();
    if (isMeasuring()) {
        // A reading that was complete before the stop arrived still belongs to its patient.
        m_stopping = true;
        m_lease->stopTask();
    } else {
        endSeries();
    }
}

const device::DeviceSnapshot* SpotMeasurement::progress() const
{
    return m_lease && m_lease->isTaskRunning() ? &m_lease->snapshot() : nullptr;
}

void SpotMeasurement::inflateIfDue()
{
    if (isMeasuring()) return;
    if (m_series && m_series->isDue() && !m_paused) {
        MeasurementOptions options = m_options();
        // If the selected device is not connected, a procedure waits for it or for a manual reading.
        if (!options.address.isEmpty() || m_app.devices.snapshot().info) inflate(std::move(options));
    }
    updateState();
}

void SpotMeasurement::inflate(MeasurementOptions options)
{
    m_currentOptions = std::move(options);
    m_stopping = false;
    if (m_series) m_series->beginReading();
    using Profile = std::optional<cuff::Profile>;
    m_profileLoadJob.start<Profile>(
        [name = m_currentOptions.profile](const JobContext&) { return cuff::loadProfile(name); },
        [this](const Result<Profile>& profile) {
            m_currentOptions.plan.profile = profile.value_or(std::nullopt);
            const auto started = profile ? m_lease->startTask(m_currentOptions.address, m_currentOptions.plan)
                                         : std::unexpected(profile.error());
            if (!started) {
                emit failed(started.error());
                endSeries();
            }
        });
    emit readingStarted();
}

void SpotMeasurement::finishReading(const device::TaskResult& outcome)
{
    const bool hasPatient = schedule() != nullptr;
    records::Reading circumstances = hasPatient ? m_series->circumstances() : records::Reading();
    circumstances.at = m_app.clock.now();
    circumstances.user = m_app.session.user().value_or(records::User()).name;
    auto entry = toNewReading(outcome, std::move(circumstances), m_app.devices.resolve(m_currentOptions.address),
                              m_currentOptions.plan.profile);
    if (entry) entry->reading.uid = entry->uid;
    if (entry && hasPatient) {
        m_app.saves.add(m_series->patient(), *entry);
        m_series->addReading(entry->reading, m_app.session.preferences());
    }
    if (m_series && (!entry || m_stopping)) m_series->end();
    emit readingFinished(outcome, entry);
    updateState();
}

void SpotMeasurement::addManualReading(const records::Patient& patient, records::NewReading fresh)
{
    records::Reading& reading = fresh.reading;
    reading.patient = patient.key;
    const bool isStep = m_series && m_series->accepts(reading);
    reading.series = isStep ? m_series->circumstances().series : std::nullopt;
    m_app.saves.add(patient, fresh);
    if (isStep) {
        m_series->beginReading();
        m_series->addReading(reading, m_app.session.preferences());
    } else if (schedule() == nullptr) {
        m_series.reset();
    }
    updateState();
}

void SpotMeasurement::endSeries()
{
    if (m_series) m_series->end();
    updateState();
}

void SpotMeasurement::updateState()
{
    if (schedule() == nullptr && !isMeasuring()) {
        m_countdown.stop();
        m_lease.reset();
    }
    emit updated();
}

} // namespace sphygma::workflows
