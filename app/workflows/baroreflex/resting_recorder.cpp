#include "app/workflows/baroreflex/resting_recorder.h"

#include "core/base/text.h"

namespace sphygma::workflows {
namespace {

Result<void> checkHasEcgAndPulse(const Recording& blank)
{
    if (blank.clocks == Clocks::Separate) return fail(ErrorKind::NoChannel, whySeparateClocksFail());
    if (beats::channelsToShow(blank).size() == 2) return {};
    return fail(ErrorKind::NoChannel, Message::tr("A resting recording needs an ECG and a finger pulse. This device "
                                                  "has: %1. Choose the ECG/pulse box.")
                                          .arg(joined(blank.channelNames(), ", ")));
}

} // namespace

RestingRecorder::RestingRecorder(AppContext& app) : m_app(app), m_judging(app.pool) {}

Result<void> RestingRecorder::start(const RestPlan& plan)
{
    if (m_app.patient.isOpening())
        return fail(ErrorKind::Conflict, Message::tr("The patient's record is still being opened."));
    RestPlan resolved = plan;
    resolved.address = m_app.devices.resolve(plan.address);
    if (resolved.address.isEmpty()) return fail(ErrorKind::Usage, Message::tr("Choose the ECG/pulse box first."));
    auto lease = m_app.devices.acquire(Activity::Recording);
    if (!lease) return std::unexpected(lease.error());
    m_tape = std::make_shared<device::Tape>();
    if (auto started = (*lease)->startTask(resolved.address, device::RecordingPlan{plan.duration, m_tape}); !started)
        return started;
    if (auto made = makeFile(resolved); !made) return made;

    m_journal.emplace(m_tape, m_file, Readers::Owner);
    m_lease = std::move(*lease);
    connect(m_lease.get(), &DeviceLease::updated, this, &RestingRecorder::updateProgress);
    connect(m_lease.get(), &DeviceLease::taskFinished, this, &RestingRecorder::conclude);
    m_duration = plan.duration;
    m_recorded = m_judgedAt = 0;
    m_yield.reset();
    m_discarding = false;
    emit updated();
    return {};
}

Result<void> RestingRecorder::makeFile(const RestPlan& plan)
{
    const QDateTime now = m_app.clock.now();
    m_unfiled.reset();
    if (const auto& chart = m_app.patient.chart()) {
        const records::Study study{
            {},           chart->patient.key, now, m_app.session.user().value_or(records::User()).name,
            plan.posture, plan.address,       {}};
        const auto unfiled =
            UnfiledStudy::begin(UnfiledStudy::folderFor(m_app.database.location()), study, chart->patient);
        if (!unfiled) return std::unexpected(unfiled.error());
        m_unfiled = *unfiled;
        m_file = m_unfiled->journalFile();
        return {};
    }
    const auto folder = UnfiledStudy::looseFolder();
    std::error_code reportedByTheJournal;
    std::filesystem::create_directories(folder, reportedByTheJournal);
    const std::string stem = "rest-" + now.toString(u"yyyy-MM-dd-HHmmss").toStdString();
    m_file = folder / (stem + ".csv");
    for (int number = 2; std::filesystem::exists(m_file, reportedByTheJournal); ++number)
        m_file = folder / (stem + '-' + std::to_string(number) + ".csv");
    return {};
}

void RestingRecorder::finish()
{
    if (running()) m_lease->stopTask();
}

void RestingRecorder::discard()
{
    m_discarding = true;
    finish();
}

void RestingRecorder::updateProgress()
{
    const device::Snapshot& snapshot = m_lease->snapshot();
    if (snapshot.info) checkChannels(snapshot.info->blank);
    m_recorded = snapshot.recorded;
    judge();
    emit updated();
}

void RestingRecorder::checkChannels(const Recording& channels)
{
    if (m_discarding) return;
    m_origin = channels.origin;
    if (const auto fit = checkHasEcgAndPulse(channels); !fit) {
        discard();
        emit failed(fit.error());
    }
}

void RestingRecorder::judge()
{
    constexpr Seconds first = 6;
    constexpr Seconds every = 2;
    if (m_judging.busy() || m_recorded < std::max(first, m_judgedAt + every)) return;
    m_judgedAt = m_recorded;
    m_judging.start<baroreflex::Yield>(
        [tape = m_tape](const JobContext&) {
            return baroreflex::yieldOf(std::make_shared<const Recording>(tape->from(0)));
        },
        [this](const Result<baroreflex::Yield>& yield) {
            if (yield) m_yield = *yield;
        });
}

void RestingRecorder::conclude(const device::Outcome& outcome)
{
    if (outcome.recording.duration() > 0) checkChannels(outcome.recording);
    m_judging.cancel();
    m_journal.reset();
    m_lease.reset();
    m_tape.reset();
    RestTaken rest{std::exchange(m_unfiled, {}), m_file, std::make_shared<const Recording>(outcome.recording), {}};

    const Seconds length = outcome.recording.duration();
    if (m_discarding || length == 0) {
        std::error_code absent;
        std::filesystem::remove(m_file, absent);
        if (rest.unfiled) rest.unfiled->remove();
        if (!m_discarding)
            emit failed(outcome.abort.value_or(Error{ErrorKind::Cancelled, Message::tr("Nothing was recorded.")}));
        emit updated();
        return;
    }
    if (outcome.abort)
        rest.remarks = records::Remarks(
            Message::tr("The recording broke off after %1 of %2 min: the connection to the box failed.")
                .arg(records::toMinutesText(length).toStdString())
                .arg(records::toMinutesText(m_duration).toStdString()));
    emit taken(rest);
    emit updated();
}

} // namespace sphygma::workflows
