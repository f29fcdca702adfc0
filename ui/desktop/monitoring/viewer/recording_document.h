#pragma once

#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/monitoring/viewer/linked_recording.h"
#include "ui/desktop/monitoring/viewer/viewer_state.h"

#include <QUndoStack>

#include <deque>

namespace sphygma::ui {

/// The recording that is open in the viewer, with its undoable beat corrections. It loads and analyses the recording on
/// worker threads, and repeats the analysis and saves the corrections after each edit.
class RecordingDocument : public QObject {
    Q_OBJECT

public:
    explicit RecordingDocument(JobPool& pool);

    /// Opens a simulated recording if `file` is empty. `rate` is the sampling rate of a table that has no time column.
    void open(const QString& file, std::optional<Hertz> rate = std::nullopt);
    /// Opens another page's recording. Corrections are passed back to that page by `linkedRecordingEdited`.
    void openLinked(const LinkedRecording& linked);
    /// Closes the recording if it is a linked one, and otherwise does nothing.
    void closeLinked();
    const std::optional<LinkedRecording>& linkedRecording() const { return m_linked; }
    /// Repeats the beat detection on these channels. The corrections are kept.
    void selectChannels(const beats::ChannelNames& names);
    void cancel();

    void editMark(std::size_t channel, std::optional<Seconds> from, std::optional<Seconds> to, bool snap);
    /// Gives a class to the beats at these times, which must be in ascending order.
    void relabel(const Series& times, beats::BeatKind kind);
    void exclude(AxisRange time);
    void include(AxisRange time);

    const QString& file() const { return m_file; }
    ViewerState& viewerState() { return m_viewerState; }
    QUndoStack& undoStack() { return m_undoStack; }
    bool isLoading() const { return m_loadJob.isBusy(); }
    bool isBusy() const { return isLoading() || m_analysisJob.isBusy() || m_saveJob.isBusy(); }

signals:
    void loadingChanged();
    /// `isNewDetection` is true for a new recording or channel selection, and false after a correction.
    void analysed(bool isNewDetection);
    void linkedRecordingEdited(const sphygma::beats::BeatEdits& edits);
    void failed(const sphygma::Error& error);

private:
    class EditCommand;
    struct LoadResult;

    void clear();
    void startBeatDetection(const beats::ChannelNames& names, const Result<beats::BeatEdits>& edits);
    void applyLoadResult(Result<LoadResult> loaded);
    void pushEdits(beats::BeatEdits edits);
    void applyEdits(const beats::BeatEdits& edits);
    void startNextSave();

    workflows::AsyncJobRunner m_loadJob;
    workflows::AsyncJobRunner m_analysisJob;
    workflows::AsyncJobRunner m_saveJob;
    ViewerState m_viewerState;
    QUndoStack m_undoStack;
    QString m_file;
    std::optional<LinkedRecording> m_linked;
    beats::BeatEdits m_edits;
    /// False if there is no file to save the corrections for, or if its corrections file could not be read and so must
    /// not be overwritten.
    bool m_maySave = false;
    /// The pending saves. They run one after another, so that two workers never write the same file at once.
    std::deque<std::function<Result<void>()>> m_pendingSaves;
};

} // namespace sphygma::ui
