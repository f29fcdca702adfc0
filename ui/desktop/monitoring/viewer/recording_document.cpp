#include "ui/desktop/monitoring/viewer/recording_document.h"

#include "core/beats/edits_file.h"
#include "core/formats/read_recording.h"
#include "device/simulator/heart_recording.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {
namespace {

Recording makeViewerDemoRecording()
{
    simulator::HeartScenario scene;
    scene.duration = 600;
    scene.ventricularEvery = 47;
    scene.atrialEvery = 113;
    scene.pauseAt = 200;
    scene.pauseLength = 3.6;
    return simulateRecording(scene).recording;
}

} // namespace

/// A recording prepared for display, with its stored corrections and its beat analysis.
struct RecordingDocument::LoadResult {
    std::shared_ptr<const DisplayRecording> drawn;
    Result<beats::BeatEdits> edits;
    std::shared_ptr<const beats::BeatAnalysis> analysis;

    static LoadResult detectAndAnalyse(const DisplayRecording& withoutBeats, const beats::ChannelNames& names,
                                       Result<beats::BeatEdits> edits)
    {
        auto drawn = std::make_shared<const DisplayRecording>(withoutBeats.withDetectedBeats(names));
        auto analysis = std::make_shared<const beats::BeatAnalysis>(
            reanalyse(drawn->detection, edits.value_or(beats::BeatEdits())));
        return {std::move(drawn), std::move(edits), std::move(analysis)};
    }

    /// Returns the first result to display. For a long recording it has no beats yet, so that the signals can be shown
    /// while beat detection runs.
    static LoadResult makeInitial(std::shared_ptr<const Recording> recording, Result<beats::BeatEdits> edits)
    {
        constexpr Seconds longRecording = 3600;
        const beats::ChannelNames names = edits.value_or(beats::BeatEdits()).completeChannelNames({});
        DisplayRecording drawn = DisplayRecording::createWithoutBeats(std::move(recording), names);
        if (!drawn.isDetectionPending || drawn.recording().duration() < longRecording)
            return detectAndAnalyse(drawn, names, std::move(edits));
        return {std::make_shared<const DisplayRecording>(std::move(drawn)), std::move(edits),
                std::make_shared<const beats::BeatAnalysis>()};
    }
};

/// An undoable step that replaces the whole set of beat corrections.
class RecordingDocument::EditCommand : public QUndoCommand {
public:
    EditCommand(RecordingDocument& document, beats::BeatEdits after)
        : m_document(document), m_before(document.m_edits), m_after(std::move(after))
    {}

    void undo() override { m_document.applyEdits(m_before); }
    void redo() override { m_document.applyEdits(m_after); }

private:
    RecordingDocument& m_document;
    beats::BeatEdits m_before;
    beats::BeatEdits m_after;
};

RecordingDocument::RecordingDocument(JobPool& pool) : m_loadJob(pool), m_analysisJob(pool), m_saveJob(pool)
{
    connect(&m_loadJob, &workflows::AsyncJobRunner::busyChanged, this, &RecordingDocument::loadingChanged);
}

void RecordingDocument::clear()
{
    m_linked.reset();
    m_analysisJob.cancel();
    m_undoStack.clear();
    m_viewerState.setRecording(nullptr, nullptr);
}

void RecordingDocument::openLinked(const LinkedRecording& linked)
{
    clear();
    m_linked = linked;
    m_file = linked.file;
    m_maySave = !m_file.isEmpty();
    m_loadJob.start<LoadResult>(
        [linked](const JobContext&) {
            return LoadResult::detectAndAnalyse(DisplayRecording::createWithoutBeats(linked.recording, linked.names),
                                                linked.names, linked.edits);
        },
        [this](Result<LoadResult> loaded) { applyLoadResult(std::move(loaded)); });
}

void RecordingDocument::closeLinked()
{
    if (!m_linked) return;
    clear();
    m_loadJob.cancel();
    emit loadingChanged();
}

void RecordingDocument::open(const QString& file, std::optional<Hertz> rate)
{
    clear();
    m_file = file;
    m_loadJob.start<LoadResult>(
        [path = toPath(file), rate](const JobContext&) -> Result<LoadResult> {
            auto read = path.empty() ? makeViewerDemoRecording() : formats::openRecording(path, rate, copiedIfLarge);
            if (!read) return std::unexpected(read.error());
            const auto recording = std::make_shared<const Recording>(std::move(*read));
            const auto edits = path.empty() ? beats::BeatEdits() : beats::loadEdits(path, *recording);
            return LoadResult::makeInitial(recording, edits);
        },
        [this](Result<LoadResult> loaded) {
            m_maySave = loaded && loaded->edits && !m_file.isEmpty();
            if (!loaded || !loaded->drawn->isDetectionPending) {
                applyLoadResult(std::move(loaded));
                return;
            }
            m_viewerState.setRecording(loaded->drawn, loaded->analysis);
            startBeatDetection(loaded->edits.value_or(beats::BeatEdits()).completeChannelNames({}), loaded->edits);
        });
}

void RecordingDocument::cancel()
{
    if (m_viewerState.displayRecording() && m_viewerState.displayRecording()->isDetectionPending) clear();
    m_loadJob.cancel();
}

void RecordingDocument::selectChannels(const beats::ChannelNames& names)
{
    if (!m_viewerState.displayRecording()) return;
    m_analysisJob.cancel();
    startBeatDetection(names, m_edits);
}

void RecordingDocument::startBeatDetection(const beats::ChannelNames& names, const Result<beats::BeatEdits>& edits)
{
    m_loadJob.start<LoadResult>([drawn = m_viewerState.displayRecording(), names, edits](
                                    const JobContext&) { return LoadResult::detectAndAnalyse(*drawn, names, edits); },
                                [this](Result<LoadResult> loaded) { applyLoadResult(std::move(loaded)); });
}

void RecordingDocument::applyLoadResult(Result<LoadResult> loaded)
{
    if (!loaded) {
        if (m_viewerState.displayRecording() && m_viewerState.displayRecording()->isDetectionPending) clear();
        emit loadingChanged();
        emit failed(loaded.error());
        return;
    }
    m_edits = loaded->edits.value_or(beats::BeatEdits());
    m_viewerState.setRecording(std::move(loaded->drawn), std::move(loaded->analysis));
    emit analysed(true);
    if (!loaded->edits)
        emit failed(
            {ErrorKind::Format,
             Message::tr("%1 Until this is fixed, new corrections are not saved.").arg(loaded->edits.error().message)});
}

void RecordingDocument::editMark(std::size_t channel, std::optional<Seconds> from, std::optional<Seconds> to, bool snap)
{
    constexpr Seconds snapTolerance = 0.06;
    const DisplayRecording& drawn = *m_viewerState.displayRecording();
    if (!drawn.isEcg(channel) && !drawn.isPpg(channel)) return;
    if (to && snap)
        to = drawn.isEcg(channel) ? beats::snapToEcgPeak(drawn.recording().channels[channel], *to, snapTolerance)
                                  : snapToPulseFoot(drawn.detection, *to);

    const beats::ArtifactSegments& artifacts =
        drawn.isEcg(channel) ? m_viewerState.analysis().ecgFlaws : m_viewerState.analysis().pulseFlaws;
    if (to &&
        (std::isnan(drawn.valueAt(channel, *to)) || artifacts.worstArtifactIn(*to, *to) == beats::Artifact::Excluded)) {
        emit failed({ErrorKind::Invalid, Message::tr("A beat cannot be placed in a gap or an excluded segment.")});
        return;
    }

    beats::BeatEdits edits = m_edits;
    beats::MarkEdits& marks = drawn.isEcg(channel) ? edits.peaks : edits.feet;
    if (const std::string& name = drawn.recording().channels[channel].name; marks.channel != name)
        marks = {{}, {}, name};
    if (from) marks.remove(*from);
    if (to) marks.add(*to);
    pushEdits(std::move(edits));
}

void RecordingDocument::relabel(const Series& times, beats::BeatKind kind)
{
    beats::BeatEdits edits = m_edits;
    edits.relabel(times, kind);
    pushEdits(std::move(edits));
}

void RecordingDocument::exclude(AxisRange time)
{
    beats::BeatEdits edits = m_edits;
    edits.exclude(time.low, time.high);
    pushEdits(std::move(edits));
}

void RecordingDocument::include(AxisRange time)
{
    beats::BeatEdits edits = m_edits;
    edits.include(time.low, time.high);
    pushEdits(std::move(edits));
}

void RecordingDocument::pushEdits(beats::BeatEdits edits)
{
    if (m_linked && m_linked->isReadOnly)
        emit failed({ErrorKind::Conflict, Message::tr("The beats of a signed or withdrawn study cannot be edited. To "
                                                      "change them, correct the report on the Baroreflex page.")});
    else if (edits != m_edits && !isLoading())
        m_undoStack.push(new EditCommand(*this, std::move(edits)));
}

void RecordingDocument::applyEdits(const beats::BeatEdits& edits)
{
    using Shared = std::shared_ptr<const beats::BeatAnalysis>;
    m_edits = edits;
    const auto drawn = m_viewerState.displayRecording();
    m_analysisJob.start<Shared>(
        [drawn, edits, before = m_viewerState.sharedAnalysis()](const JobContext&) {
            return std::make_shared<const beats::BeatAnalysis>(reanalyse(drawn->detection, edits, *before));
        },
        [this, drawn](const Result<Shared>& analysis) {
            if (!analysis) {
                emit failed(analysis.error());
                return;
            }
            m_viewerState.setRecording(drawn, *analysis);
            emit analysed(false);
        });
    if (m_linked) emit linkedRecordingEdited(edits);
    if (!m_maySave) return;
    m_pendingSaves.emplace_back(
        [drawn, edits, path = toPath(m_file)] { return saveEdits(edits, path, drawn->recording()); });
    startNextSave();
}

void RecordingDocument::startNextSave()
{
    if (m_saveJob.isBusy() || m_pendingSaves.empty()) return;
    m_saveJob.start<void>(
        [write = m_pendingSaves.front()](const JobContext&) { return write(); },
        [this](const Result<void>& saved) {
            m_pendingSaves.pop_front();
            if (!saved)
                emit failed(
                    {ErrorKind::File,
                     Message::tr(
                         "The corrections could not be saved, and will be lost when this recording is closed. %1")
                         .arg(saved.error().message)});
            startNextSave();
        });
}

} // namespace sphygma::ui
