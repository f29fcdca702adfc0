#pragma once

#include "app/workflows/baroreflex/unfiled_study.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"
#include "core/baroreflex/yield.h"
#include "device/station/journal.h"

namespace sphygma::workflows {

struct RestPlan {
    /// Empty for the selected device.
    QString address;
    Seconds duration = 0;
    clinical::Posture posture = clinical::Posture::Lying;
};

/// What a resting recording has left.
struct RestTaken {
    /// Null without a patient. The file is then all that is kept.
    std::shared_ptr<const UnfiledStudy> unfiled;
    std::filesystem::path file;
    /// Null if it is to be read from the file.
    std::shared_ptr<const Recording> recording;
    records::Remarks remarks;
};

/// Takes a resting recording of the open patient, writes it to disk as it comes, and rates its quality
/// now and then. If the program ends meanwhile, the recording stays on the disk and is filed at the next start.
class RestingRecorder : public QObject {
    Q_OBJECT

public:
    explicit RestingRecorder(AppContext& app);

    Result<void> start(const RestPlan& plan);
    void finish();
    void discard();

    // The rest is for a recording that is running.
    bool running() const { return m_lease != nullptr; }
    const device::Tape& tape() const { return *m_tape; }
    Seconds recorded() const { return m_recorded; }
    Seconds duration() const { return m_duration; }
    Origin origin() const { return m_origin; }
    const std::optional<baroreflex::Yield>& yield() const { return m_yield; }
    std::optional<Error> diskProblem() const { return m_journal->problem(); }

Q_SIGNALS:
    void updated();
    void taken(const sphygma::workflows::RestTaken& taken);
    void failed(const sphygma::Error& error);

private:
    Result<void> makeFile(const RestPlan& plan);
    void updateProgress();
    void checkChannels(const Recording& channels);
    void judge();
    void conclude(const device::Outcome& outcome);

    AppContext& m_app;
    JobSlot m_judging;

    std::shared_ptr<device::Tape> m_tape;
    std::shared_ptr<const UnfiledStudy> m_unfiled;
    std::filesystem::path m_file;
    std::optional<device::Journal> m_journal;
    std::optional<baroreflex::Yield> m_yield;
    Seconds m_duration = 0;
    Seconds m_recorded = 0;
    Seconds m_judgedAt = 0;
    Origin m_origin = Origin::Recorded;
    bool m_discarding = false;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
