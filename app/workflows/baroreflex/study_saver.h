#pragma once

#include "app/workflows/baroreflex/resting_recorder.h"

#include <deque>

namespace sphygma::workflows {

/// Analyses resting recordings and saves them to the records as baroreflex studies, both new ones and those left on
/// disk by a crash. It retries while the database is unavailable.
class StudySaver : public QObject {
    Q_OBJECT

public:
    explicit StudySaver(AppContext& app);

    /// Queues a recording for saving. It must belong to a patient.
    void enqueue(RestingRecordingResult result);
    /// Queues the recordings that a crash has left on disk.
    void recover();
    bool isBusy() const { return m_working; }

Q_SIGNALS:
    /// `isImmediate` is false for a recording that was recovered from disk or whose saving had to be retried.
    void studySaved(sphygma::records::StudyKey study, sphygma::records::PatientKey patient, bool isImmediate);
    void busyChanged();

private:
    /// A recording that is queued for saving, with its analysis once that is done.
    struct QueuedStudy {
        RestingRecordingResult result;
        std::optional<records::NewStudy> assessed;
        bool wasDelayed = false;
    };

    void processQueue();
    void assessFirst();
    void saveFirst();
    void handleSaveResult(const Result<records::StudyKey>& study);
    void setWorking(bool working);

    AppContext& m_app;
    AsyncJobRunner m_assessmentJob;
    std::deque<QueuedStudy> m_queue;
    ClockTimer m_retryTimer;
    bool m_working = false;
};

} // namespace sphygma::workflows
