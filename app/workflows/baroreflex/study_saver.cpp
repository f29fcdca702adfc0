#include "app/workflows/baroreflex/study_saver.h"

#include "app/workflows/baroreflex/study_import.h"
#include "core/base/paths.h"

namespace sphygma::workflows {
namespace {

bool isRetryableStudyError(ErrorKind kind)
{
    return kind == ErrorKind::Database || kind == ErrorKind::Damaged || kind == ErrorKind::NewerDatabase ||
           kind == ErrorKind::SignIn || kind == ErrorKind::Forbidden;
}

Result<records::NewStudy> assessRestingRecording(const RestingRecordingResult& result)
{
    records::BaroreflexStudy study;
    study.remarks = result.remarks;
    baroreflex::BaroreflexInput source;
    source.recording = result.recording;
    if (!result.recording) {
        auto recording = device::readJournal(result.file);
        if (!recording) return std::unexpected(recording.error());
        source = baroreflex::BaroreflexInput::fromRecording(std::move(*recording));
    }
    return prepareStudy(std::move(study), std::move(source));
}

} // namespace

StudySaver::StudySaver(AppContext& app) : m_app(app), m_assessmentJob(app.pool), m_retryTimer(app.clock)
{
    connect(&app.session, &Session::accessChanged, this, &StudySaver::recover);
    connect(&m_retryTimer, &ClockTimer::timeout, this, &StudySaver::processQueue);
}

void StudySaver::enqueue(RestingRecordingResult result)
{
    m_queue.push_back({std::move(result), {}});
    processQueue();
}

void StudySaver::recover()
{
    if (!m_app.session.canViewPatients()) return;
    for (const auto& unfiled : UnsavedStudy::findAbandoned(UnsavedStudy::folderFor(m_app.database.location())))
        m_queue.push_back(
            {{unfiled, unfiled->journalFile(), nullptr,
              records::Remarks(Message::tr(
                  "Sphygma was closed before this recording was saved, so it may be shorter than planned."))},
             {},
             true});
    processQueue();
}

void StudySaver::setWorking(bool working)
{
    m_working = working;
    emit busyChanged();
}

void StudySaver::processQueue()
{
    m_retryTimer.stop();
    if (m_working || m_queue.empty()) return;
    // Recordings that belong to another database stay on disk until that database is opened again.
    std::erase_if(m_queue, [folder = UnsavedStudy::folderFor(m_app.database.location())](const QueuedStudy& entry) {
        return entry.result.file.parent_path() != folder;
    });
    if (m_queue.empty()) return;
    setWorking(true);
    if (m_queue.front().assessed)
        saveFirst();
    else
        assessFirst();
}

void StudySaver::assessFirst()
{
    m_assessmentJob.start<records::NewStudy>(
        [taken = m_queue.front().result](const JobContext&) { return assessRestingRecording(taken); },
        [this](Result<records::NewStudy> fresh) {
            if (!fresh) {
                handleSaveResult(std::unexpected(fresh.error()));
                return;
            }
            m_queue.front().assessed = std::move(*fresh);
            m_working = false;
            processQueue();
        });
}

void StudySaver::saveFirst()
{
    const QueuedStudy& entry = m_queue.front();
    m_app.database.run(
        *this,
        [unfiled = entry.result.unsavedStudy, fresh = *entry.assessed](records::Records& records) {
            auto key = unfiled->saveTo(records, fresh);
            if (key) unfiled->remove();
            return key;
        },
        [this](const Result<records::StudyKey>& study) { handleSaveResult(study); });
}

void StudySaver::handleSaveResult(const Result<records::StudyKey>& study)
{
    if (!study && isRetryableStudyError(study.error().kind)) {
        if (!std::exchange(m_queue.front().wasDelayed, true))
            m_app.notifications.post(
                //: %1 is a sentence that gives the reason.
                Message::tr("The resting recording has not been saved to the patient's record yet. %1 Sphygma will "
                            "keep trying.")
                    .arg(study.error().message));
        m_retryTimer.start(saveRetryInterval);
        setWorking(false);
        return;
    }
    const QueuedStudy entry = std::move(m_queue.front());
    m_queue.pop_front();
    if (study) {
        emit studySaved(*study, entry.result.unsavedStudy->study().patient, !entry.wasDelayed);
    } else {
        entry.result.unsavedStudy->stopTracking();
        //: %1 is a sentence that gives the reason.
        m_app.notifications.post(
            Message::tr("A resting recording could not be saved to the patient's record. %1 It is kept in the file %2.")
                .arg(study.error().message)
                .arg(pathToUtf8(entry.result.file)));
    }
    setWorking(false);
    processQueue();
}

} // namespace sphygma::workflows
