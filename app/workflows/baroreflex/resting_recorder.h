#pragma once

#include "app/workflows/baroreflex/unsaved_study.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "core/baroreflex/acquisition_quality.h"
#include "device/worker/recording_journal.h"

namespace sphygma::workflows {

/// The settings for a resting ECG and PPG recording.
struct RestingRecordingPlan {
    /// The device address. If it is empty, the selected device is used.
    QString address;
    Seconds duration = 0;
    clinical::Posture posture = clinical::Posture::Supine;
};

/// A finished resting recording, and where it is kept on disk.
struct RestingRecordingResult {
    /// This is null if no patient was open. The file is then the only copy.
    std::shared_ptr<const UnsavedStudy> unsavedStudy;
    std::filesystem::path file;
    /// This is null if the recording has to be read from the file.
    std::shared_ptr<const Recording> recording;
    records::Remarks remarks;
};

/// Acquires a resting recording of the current patient, writes it to disk as it arrives, and assesses its quality
/// periodically. If the program ends meanwhile, the recording stays on disk and is saved to the records at the next
/// start.
class RestingRecorder : public QObject {
    Q_OBJECT

public:
    explicit RestingRecorder(AppContext& app);

    Result<void> start(const RestingRecordingPlan& plan);
    void finish();
    void discard();

    // The accessors after `isRunning` are valid only while a recording is running.
    bool isRunning() const { return m_lease != nullptr; }
    const device::RecordingBuffer& buffer() const { return *m_buffer; }
    Seconds recordedDuration() const { return m_recorded; }
    Seconds duration() const { return m_duration; }
    Origin origin() const { return m_origin; }
    const std::optional<baroreflex::AcquisitionQuality>& quality() const { return m_quality; }
    std::optional<Error> diskError() const { return m_journal->lastError(); }

Q_SIGNALS:
    void updated();
    void recordingFinished(const sphygma::workflows::RestingRecordingResult& taken);
    void failed(const sphygma::Error& error);

private:
    Result<void> prepareJournalFile(const RestingRecordingPlan& plan);
    void updateProgress();
    void checkChannels(const Recording& channels);
    void assessQuality();
    void handleTaskFinished(const device::TaskResult& outcome);

    AppContext& m_app;
    AsyncJobRunner m_qualityJob;

    std::shared_ptr<device::RecordingBuffer> m_buffer;
    std::shared_ptr<const UnsavedStudy> m_unsavedStudy;
    std::filesystem::path m_file;
    std::optional<device::RecordingJournal> m_journal;
    std::optional<baroreflex::AcquisitionQuality> m_quality;
    Seconds m_duration = 0;
    Seconds m_recorded = 0;
    Seconds m_assessedUpTo = 0;
    Origin m_origin = Origin::Recorded;
    bool m_discarding = false;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
