#include "app/workflows/baroreflex/study_filer.h"

#include "app/workflows/baroreflex/study_import.h"
#include "core/base/paths.h"

namespace sphygma::workflows {
namespace {

bool mayPass(ErrorKind kind)
{
    return kind == ErrorKind::Database || kind == ErrorKind::Damaged || kind == ErrorKind::NewerDatabase ||
           kind == ErrorKind::SignIn || kind == ErrorKind::Forbidden;
}

Result<records::NewStudy> studyFrom(const RestTaken& taken)
{
    records::Study study;
    study.remarks = taken.remarks;
    baroreflex::Source source;
    source.recording = taken.recording;
    if (!taken.recording) {
        auto recording = device::readJournal(taken.file);
        if (!recording) return std::unexpected(recording.error());
        source = baroreflex::Source::of(std::move(*recording));
    }
    return prepareStudy(std::move(study), std::move(source));
}

} // namespace

StudyFiler::StudyFiler(AppContext& app) : m_app(app), m_assessing(app.pool), m_retryTimer(app.clock)
{
    connect(&app.session, &Session::accessChanged, this, &StudyFiler::recover);
    connect(&m_retryTimer, &ClockTimer::timeout, this, &StudyFiler::advance);
}

void StudyFiler::take(RestTaken taken)
{
    m_entries.push_back({std::move(taken), {}});
    advance();
}

void StudyFiler::recover()
{
    if (!m_app.session.showsPatients()) return;
    for (const auto& unfiled : UnfiledStudy::abandonedIn(UnfiledStudy::folderFor(m_app.database.location())))
        m_entries.push_back(
            {{unfiled, unfiled->journalFile(), nullptr,
              records::Remarks(Message::tr(
                  "Sphygma was closed before this recording was filed, so it may be shorter than was planned."))},
             {},
             true});
    advance();
}

void StudyFiler::setWorking(bool working)
{
    m_working = working;
    emit busyChanged();
}

void StudyFiler::advance()
{
    m_retryTimer.stop();
    if (m_working || m_entries.empty()) return;
    // Those of another database wait on the disk until that is opened again.
    std::erase_if(m_entries, [folder = UnfiledStudy::folderFor(m_app.database.location())](const Entry& entry) {
        return entry.taken.file.parent_path() != folder;
    });
    if (m_entries.empty()) return;
    setWorking(true);
    if (m_entries.front().assessed)
        fileFirst();
    else
        assessFirst();
}

void StudyFiler::assessFirst()
{
    m_assessing.start<records::NewStudy>(
        [taken = m_entries.front().taken](const JobContext&) { return studyFrom(taken); },
        [this](Result<records::NewStudy> fresh) {
            if (!fresh) {
                conclude(std::unexpected(fresh.error()));
                return;
            }
            m_entries.front().assessed = std::move(*fresh);
            m_working = false;
            advance();
        });
}

void StudyFiler::fileFirst()
{
    const Entry& entry = m_entries.front();
    m_app.database.run(
        *this,
        [unfiled = entry.taken.unfiled, fresh = *entry.assessed](records::Records& records) {
            auto key = unfiled->fileIn(records, fresh);
            if (key) unfiled->remove();
            return key;
        },
        [this](const Result<records::StudyKey>& study) { conclude(study); });
}

void StudyFiler::conclude(const Result<records::StudyKey>& study)
{
    if (!study && mayPass(study.error().kind)) {
        if (!std::exchange(m_entries.front().waited, true))
            m_app.notifications.post(
                Message::tr("The resting recording is not in the records yet. %1 Sphygma keeps trying.")
                    .arg(study.error().message));
        m_retryTimer.start(saveRetryInterval);
        setWorking(false);
        return;
    }
    const Entry entry = std::move(m_entries.front());
    m_entries.pop_front();
    if (study) {
        emit filed(*study, entry.taken.unfiled->study().patient, !entry.waited);
    } else {
        entry.taken.unfiled->giveUp();
        m_app.notifications.post(Message::tr("A resting recording could not be filed. %1 It is kept as %2.")
                                     .arg(study.error().message)
                                     .arg(pathToUtf8(entry.taken.file)));
    }
    setWorking(false);
    advance();
}

} // namespace sphygma::workflows
