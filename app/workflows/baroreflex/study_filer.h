#pragma once

#include "app/workflows/baroreflex/resting_recorder.h"

#include <deque>

namespace sphygma::workflows {

/// Assesses resting recordings and adds them to the records: those just taken, and those that a crash has left. While
/// the database does not answer, it keeps trying.
class StudyFiler : public QObject {
    Q_OBJECT

public:
    explicit StudyFiler(AppContext& app);

    /// It must have a patient.
    void take(RestTaken taken);
    /// Files the recordings that a crash has left on the disk.
    void recover();
    bool busy() const { return m_working; }

Q_SIGNALS:
    /// `fresh` is false for one that was found on the disk, or had to wait.
    void filed(sphygma::records::StudyKey study, sphygma::records::PatientKey patient, bool fresh);
    void busyChanged();

private:
    struct Entry {
        RestTaken taken;
        std::optional<records::NewStudy> assessed;
        bool waited = false;
    };

    void advance();
    void assessFirst();
    void fileFirst();
    void conclude(const Result<records::StudyKey>& study);
    void setWorking(bool working);

    AppContext& m_app;
    JobSlot m_assessing;
    std::deque<Entry> m_entries;
    ClockTimer m_retryTimer;
    bool m_working = false;
};

} // namespace sphygma::workflows
