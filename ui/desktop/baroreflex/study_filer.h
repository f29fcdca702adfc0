#pragma once

#include "ui/desktop/baroreflex/recorder.h"

#include <deque>

namespace sphygma::ui {

/// Assesses resting recordings and adds them to the records: those just taken, and those that a crash has left. While
/// the database does not answer, it keeps trying.
class StudyFiler : public QObject {
    Q_OBJECT

public:
    StudyFiler(JobPool& pool, Desk& desk);

    /// It must have a patient.
    void take(RestTaken taken);
    bool busy() const { return m_working; }

signals:
    /// `fresh` is false for one that was found on the disk, or had to wait.
    void filed(sphygma::records::StudyKey study, sphygma::records::PatientKey patient, bool fresh);
    void busyChanged();

private:
    struct Entry {
        RestTaken taken;
        std::optional<records::NewStudy> assessed;
        bool waited = false;
    };

    void recover();
    void advance();
    void assessFirst();
    void fileFirst();
    void conclude(const Result<records::StudyKey>& study);
    void setWorking(bool working);

    Desk& m_desk;
    JobSlot m_assessing;
    std::deque<Entry> m_entries;
    Seconds m_triedAt = 0;
    bool m_working = false;
};

} // namespace sphygma::ui
