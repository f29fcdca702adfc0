#include "app/workflows/baroreflex/resting_recorder.h"

#include "core/base/text.h"

namespace sphygma::workflows {
namespace {

Result<void> checkHasEcgAndPpg(const Recording& recording)
{
    if (recording.clocks == ClockSharing::Separate) return fail(ErrorKind::NoChannel, separateClocksMessage());
    if (beats::channelsToShow(recording).size() == 2) return {};
    //: %1 is a list of channel names.
    return fail(ErrorKind::NoChannel, Message::tr("A resting recording requires an ECG and a finger PPG. This device "
                                                  "provides: %1. Choose the ECG/PPG acquisition unit.")
                                          .arg(joined(recording.channelNames(), ", ")));
}

} // namespace

RestingRecorder::RestingRecorder(AppContext& app) : m_app(app), m_qualityJob(app.pool) {}

Result<void> RestingRecorder::start(const RestingRecordingPlan& plan)
{
    if (m_app.patient.isOpening())
        return fail(ErrorKind::Conflict, Message::tr("The patient's record is still being opened."));
    RestingRecordingPlan resolved = plan;
    resolved.address = m_app.devices.resolve(plan.address);
    if (resolved.address.isEmpty())
        return fail(ErrorKind::Usage, Message::tr("Choose the ECG/PPG acquisition unit first."));
    auto lease = m_app.devices.acquire(DeviceActivity::Recording);
    if (!lease) return std::unexpected(lease.error());
    m_buffer = std::make_shared<device::RecordingBuffer>();
    if (auto started = (*lease)->startTask(resolved.address, device::RecordingPlan{plan.duration, m_buffer}); !started)
        return started;
    if (auto made = prepareJournalFile(resolved); !made) return made;

    m_journal.emplace(m_buffer, m_file, FilePermissions::OwnerOnly);
    m_lease = std::move(*lease);
    connect(m_lease.get(), &DeviceLease::updated, this, &RestingRecorder::updateProgress);
    connect(m_lease.get(), &DeviceLease::taskFinished, this, &RestingRecorder::handleTaskFinished);
    m_duration = plan.duration;
    m_recorded = m_assessedUpTo = 0;
    m_quality.reset();
    m_discarding = false;
    emit updated();
    return {};
}

Result<void> RestingRecorder::prepareJournalFile(const RestingRecordingPlan& plan)
{
    const QDateTime now = m_app.clock.now();
    m_unsavedStudy.reset();
    if (const auto& chart = m_app.patient.chart()) {
        const records::BaroreflexStudy study{
            {},           chart->patient.key, now, m_app.session.user().value_or(records::User()).name,
            plan.posture, plan.address,       {}};
        const auto unfiled =
            UnsavedStudy::begin(UnsavedStudy::folderFor(m_app.database.location()), study, chart->patient);
        if (!unfiled) return std::unexpected(unfiled.error());
        m_unsavedStudy = *unfiled;
        m_file = m_unsavedStudy->journalFile();
        return {};
    }
    const auto folder = UnsavedStudy::unassignedFolder();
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
    if (isRunning()) m_lease->stopTask();
}

void RestingRecorder::discard()
{
    m_discarding = true;
    finish();
}

void RestingRecorder::updateProgress()
{
    const device::DeviceSnapshot& snapshot = m_lease->snapshot();
    if (snapshot.info) checkChannels(snapshot.info->recordingTemplate);
    m_recorded = snapshot.recorded;
    assessQuality();
    emit updated();
}

void RestingRecorder::checkChannels(const Recording& channels)
{
    if (m_discarding) return;
    m_origin = channels.origin;
    if (const auto fit = checkHasEcgAndPpg(channels); !fit) {
        discard();
        emit failed(fit.error());
    }
}

void RestingRecorder::assessQuality()
{
    constexpr Seconds firstAssessmentAfter = 6;
    constexpr Seconds assessmentInterval = 2;
    if (m_qualityJob.isBusy() || m_recorded < std::max(firstAssessmentAfter, m_assessedUpTo + assessmentInterval))
        return;
    m_assessedUpTo = m_recorded;
    m_qualityJob.start<baroreflex::AcquisitionQuality>(
        [tape = m_buffer](const JobContext&) {
            return baroreflex::assessAcquisitionQuality(std::make_shared<const Recording>(tape->copyFrom(0)));
        },
        [this](const Result<baroreflex::AcquisitionQuality>& yield) {
            if (yield) m_quality = *yield;
        });
}

void RestingRecorder::handleTaskFinished(const device::TaskResult& outcome)
{
    if (outcome.recording.duration() > 0) checkChannels(outcome.recording);
    m_qualityJob.cancel();
    m_journal.reset();
    m_lease.reset();
    m_buffer.reset();
    RestingRecordingResult rest{
        std::exchange(m_unsavedStudy, {}), m_file, std::make_shared<const Recording>(outcome.recording), {}};

    const Seconds length = outcome.recording.duration();
    if (m_discarding || length == 0) {
        std::error_code absent;
        std::filesystem::remove(m_file, absent);
        if (rest.unsavedStudy) rest.unsavedStudy->remove();
        if (!m_discarding)
            emit failed(outcome.error.value_or(Error{ErrorKind::Cancelled, Message::tr("Nothing was recorded.")}));
        emit updated();
        return;
    }
    if (outcome.error)
        rest.remarks = records::Remarks(
            Message::tr(
                "The recording was interrupted after %1 of %2 min: the connection to the acquisition unit failed.")
                .arg(records::toMinutesText(length).toStdString())
                .arg(records::toMinutesText(m_duration).toStdString()));
    emit recordingFinished(rest);
    emit updated();
}

} // namespace sphygma::workflows
