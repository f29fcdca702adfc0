#include "ui/desktop/monitoring/viewer/open_recording.h"

#include "core/beats/edits_file.h"
#include "core/formats/read_recording.h"
#include "device/simulator/heart_recording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

Recording simulatedHeart()
{
    simulator::HeartScene scene;
    scene.duration = 600;
    scene.ventricularEvery = 47;
    scene.atrialEvery = 113;
    return record(scene).recording;
}

} // namespace

struct OpenRecording::Loaded {
    std::shared_ptr<const DrawnRecording> drawn;
    Result<beats::Edits> edits;
    std::shared_ptr<const beats::Analysis> analysis;

    static Loaded of(const DrawnRecording& unsearched, const beats::ChannelNames& names, Result<beats::Edits> edits)
    {
        auto drawn = std::make_shared<const DrawnRecording>(unsearched.searched(names));
        auto analysis =
            std::make_shared<const beats::Analysis>(reanalyse(drawn->detection, edits.value_or(beats::Edits())));
        return {std::move(drawn), std::move(edits), std::move(analysis)};
    }

    /// The signals of a long recording are shown while its beats are sought.
    static Loaded firstOf(std::shared_ptr<const Recording> recording, Result<beats::Edits> edits)
    {
        constexpr Seconds longRecording = 3600;
        const beats::ChannelNames names = edits.value_or(beats::Edits()).channelsOr({});
        DrawnRecording drawn = DrawnRecording::unsearched(std::move(recording), names);
        if (!drawn.awaitsBeats || drawn.recording().duration() < longRecording)
            return of(drawn, names, std::move(edits));
        return {std::make_shared<const DrawnRecording>(std::move(drawn)), std::move(edits),
                std::make_shared<const beats::Analysis>()};
    }
};

class OpenRecording::Change : public QUndoCommand {
public:
    Change(OpenRecording& opened, beats::Edits after)
        : m_opened(opened), m_before(opened.m_edits), m_after(std::move(after))
    {}

    void undo() override { m_opened.apply(m_before); }
    void redo() override { m_opened.apply(m_after); }

private:
    OpenRecording& m_opened;
    beats::Edits m_before;
    beats::Edits m_after;
};

OpenRecording::OpenRecording(JobPool& pool) : m_loading(pool), m_analysing(pool), m_saving(pool)
{
    connect(&m_loading, &workflows::JobSlot::busyChanged, this, &OpenRecording::loadingChanged);
}

void OpenRecording::forget()
{
    m_loan.reset();
    m_analysing.cancel();
    m_history.clear();
    m_timeline.showRecording(nullptr, nullptr);
}

void OpenRecording::borrow(const Loan& loan)
{
    forget();
    m_loan = loan;
    m_file = loan.file;
    m_maySave = !m_file.isEmpty();
    m_loading.start<Loaded>(
        [loan](const JobContext&) {
            return Loaded::of(DrawnRecording::unsearched(loan.recording, loan.names), loan.names, loan.edits);
        },
        [this](Result<Loaded> loaded) { take(std::move(loaded)); });
}

void OpenRecording::giveBack()
{
    if (!m_loan) return;
    forget();
    m_loading.cancel();
    emit loadingChanged();
}

void OpenRecording::open(const QString& file, std::optional<Hertz> rate)
{
    forget();
    m_file = file;
    m_loading.start<Loaded>(
        [path = pathOf(file), rate](const JobContext&) -> Result<Loaded> {
            auto read = path.empty() ? simulatedHeart() : formats::openRecording(path, rate, copiedIfLarge);
            if (!read) return std::unexpected(read.error());
            const auto recording = std::make_shared<const Recording>(std::move(*read));
            const auto edits = path.empty() ? beats::Edits() : beats::loadEdits(path, *recording);
            return Loaded::firstOf(recording, edits);
        },
        [this](Result<Loaded> loaded) {
            m_maySave = loaded && loaded->edits && !m_file.isEmpty();
            if (!loaded || !loaded->drawn->awaitsBeats) {
                take(std::move(loaded));
                return;
            }
            m_timeline.showRecording(loaded->drawn, loaded->analysis);
            search(loaded->edits.value_or(beats::Edits()).channelsOr({}), loaded->edits);
        });
}

void OpenRecording::cancel()
{
    if (m_timeline.drawn() && m_timeline.drawn()->awaitsBeats) forget();
    m_loading.cancel();
}

void OpenRecording::chooseChannels(const beats::ChannelNames& names)
{
    if (!m_timeline.drawn()) return;
    m_analysing.cancel();
    search(names, m_edits);
}

void OpenRecording::search(const beats::ChannelNames& names, const Result<beats::Edits>& edits)
{
    m_loading.start<Loaded>(
        [drawn = m_timeline.drawn(), names, edits](const JobContext&) { return Loaded::of(*drawn, names, edits); },
        [this](Result<Loaded> loaded) { take(std::move(loaded)); });
}

void OpenRecording::take(Result<Loaded> loaded)
{
    if (!loaded) {
        if (m_timeline.drawn() && m_timeline.drawn()->awaitsBeats) forget();
        emit loadingChanged();
        emit failed(loaded.error());
        return;
    }
    m_edits = loaded->edits.value_or(beats::Edits());
    m_timeline.showRecording(std::move(loaded->drawn), std::move(loaded->analysis));
    emit analysed(true);
    if (!loaded->edits)
        emit failed({ErrorKind::Format,
                     Message::tr("%1 Until then, new corrections are not saved.").arg(loaded->edits.error().message)});
}

void OpenRecording::editMark(std::size_t channel, std::optional<Seconds> from, std::optional<Seconds> to, bool loose)
{
    constexpr Seconds reach = 0.06;
    const DrawnRecording& drawn = *m_timeline.drawn();
    if (!drawn.isEcg(channel) && !drawn.isPulse(channel)) return;
    if (to && loose)
        to = drawn.isEcg(channel) ? beats::tipNear(drawn.recording().channels[channel], *to, reach)
                                  : footNear(drawn.detection, *to);

    const beats::Stretches& flaws =
        drawn.isEcg(channel) ? m_timeline.analysis().ecgFlaws : m_timeline.analysis().pulseFlaws;
    if (to && (std::isnan(drawn.valueAt(channel, *to)) || flaws.flawIn(*to, *to) == beats::Flaw::Excluded)) {
        emit failed({ErrorKind::Invalid, Message::tr("A beat cannot lie in a gap or in an excluded stretch.")});
        return;
    }

    beats::Edits edits = m_edits;
    beats::MarkEdits& marks = drawn.isEcg(channel) ? edits.peaks : edits.feet;
    if (const std::string& name = drawn.recording().channels[channel].name; marks.channel != name)
        marks = {{}, {}, name};
    if (from) marks.remove(*from);
    if (to) marks.add(*to);
    change(std::move(edits));
}

void OpenRecording::exclude(Range time)
{
    beats::Edits edits = m_edits;
    edits.exclude(time.low, time.high);
    change(std::move(edits));
}

void OpenRecording::include(Range time)
{
    beats::Edits edits = m_edits;
    edits.include(time.low, time.high);
    change(std::move(edits));
}

void OpenRecording::change(beats::Edits edits)
{
    if (m_loan && m_loan->frozen)
        emit failed({ErrorKind::Conflict, Message::tr("The beats of a signed or withdrawn study stay as they are. To "
                                                      "change them, correct the report on the Baroreflex page.")});
    else if (edits != m_edits && !isLoading())
        m_history.push(new Change(*this, std::move(edits)));
}

void OpenRecording::apply(const beats::Edits& edits)
{
    using Shared = std::shared_ptr<const beats::Analysis>;
    m_edits = edits;
    const auto drawn = m_timeline.drawn();
    m_analysing.start<Shared>(
        [drawn, edits, before = m_timeline.sharedAnalysis()](const JobContext&) {
            return std::make_shared<const beats::Analysis>(reanalyse(drawn->detection, edits, *before));
        },
        [this, drawn](const Result<Shared>& analysis) {
            if (!analysis) {
                emit failed(analysis.error());
                return;
            }
            m_timeline.showRecording(drawn, *analysis);
            emit analysed(false);
        });
    if (m_loan) emit loanEdited(edits);
    if (!m_maySave) return;
    m_saves.emplace_back([drawn, edits, path = pathOf(m_file)] { return saveEdits(edits, path, drawn->recording()); });
    save();
}

void OpenRecording::save()
{
    if (m_saving.busy() || m_saves.empty()) return;
    m_saving.start<void>(
        [write = m_saves.front()](const JobContext&) { return write(); },
        [this](const Result<void>& saved) {
            m_saves.pop_front();
            if (!saved)
                emit failed(
                    {ErrorKind::File, Message::tr("The corrections hold only until this recording is closed. %1")
                                          .arg(saved.error().message)});
            save();
        });
}

} // namespace sphygma::ui
