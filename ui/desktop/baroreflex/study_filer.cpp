#include "ui/desktop/baroreflex/study_filer.h"

#include "core/base/paths.h"
#include "ui/desktop/desk/desk.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

bool mayPass(ErrorKind kind)
{
    return kind == ErrorKind::Database || kind == ErrorKind::Damaged || kind == ErrorKind::NewerDatabase ||
           kind == ErrorKind::SignIn || kind == ErrorKind::Forbidden;
}

Result<records::NewStudy> studyFrom(const RestTaken& taken)
{
    records::NewStudy fresh;
    fresh.study.remarks = taken.remarks;
    fresh.source.recording = taken.recording;
    if (!taken.recording) {
        auto recording = device::readJournal(taken.file);
        if (!recording) return std::unexpected(recording.error());
        fresh.source = baroreflex::Source::of(std::move(*recording));
    }
    auto found = assess(fresh.source);
    if (!found) return std::unexpected(found.error());
    fresh.assessment = std::make_shared<const baroreflex::Assessment>(std::move(*found));
    return fresh;
}

} // namespace

StudyFiler::StudyFiler(JobPool& pool, Desk& desk) : m_desk(desk), m_assessing(pool)
{
    connect(&desk, &Desk::accessChanged, this, &StudyFiler::recover);
    connect(&desk, &Desk::ticked, this, [this] {
        constexpr Seconds betweenAttempts = 5;
        if (m_desk.clock().elapsed() - m_triedAt >= betweenAttempts) advance();
    });
}

void StudyFiler::take(RestTaken taken)
{
    m_entries.push_back({std::move(taken), {}});
    advance();
}

void StudyFiler::recover()
{
    if (m_desk.access() != Desk::Access::Granted || !m_desk.may(records::Right::Care)) return;
    for (const auto& unfiled : device::UnfiledStudy::abandonedIn(device::UnfiledStudy::folderFor(m_desk.location())))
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
    m_triedAt = m_desk.clock().elapsed();
    if (m_working || m_entries.empty()) return;
    // Those of another database wait on the disk until that is opened again.
    std::erase_if(m_entries, [folder = device::UnfiledStudy::folderFor(m_desk.location())](const Entry& entry) {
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
    m_desk.ask(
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
            emit m_desk.notice(tr("The resting recording is not in the records yet. %1 Sphygma keeps trying.")
                                   .arg(Wording::of(study.error().message)));
        setWorking(false);
        return;
    }
    const Entry entry = std::move(m_entries.front());
    m_entries.pop_front();
    if (study) {
        emit filed(*study, entry.taken.unfiled->study().patient, !entry.waited);
    } else {
        entry.taken.unfiled->giveUp();
        emit m_desk.notice(
            tr("A resting recording could not be filed. %1 It is kept as %2.")
                .arg(Wording::of(study.error().message), QString::fromStdString(pathToUtf8(entry.taken.file))));
    }
    setWorking(false);
    advance();
}

} // namespace sphygma::ui
