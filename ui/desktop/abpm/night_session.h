#pragma once

#include "app/records/abpm/reviews.h"
#include "app/records/backlog/backlog.h"
#include "app/workflows/abpm/night_run.h"

#include <QObject>

namespace sphygma::ui {

class Desk;

/// The night that this window runs. It saves the news as they come, and takes up a night that was interrupted as soon
/// as the records are open.
class NightSession : public QObject {
    Q_OBJECT

public:
    NightSession(JobPool& pool, Desk& desk);
    /// The night is left to go on at the next start.
    ~NightSession() override;

    /// For the open patient.
    void begin(records::Night night, records::StartFrom start);
    void resume(records::NightKey key);
    void stopReading();
    void end();

    /// Until its last news is saved.
    bool running() const { return m_run != nullptr; }
    /// Nothing that waits would be lost with the program.
    bool allKept() const { return !m_problem || m_problem->kept; }
    /// Only while it runs.
    const records::Night& night() const { return m_night; }
    const device::NightStatus& status() const { return m_status; }
    /// As far as it is saved. Null at first.
    const std::shared_ptr<const records::Review>& soFar() const { return m_soFar; }
    /// Why news are waiting.
    const std::optional<records::Setback>& problem() const { return m_problem; }

signals:
    /// A port opens only once, so whoever has one must let go of it now.
    void needsDevices();
    void started();
    void updated();
    void finished(const sphygma::records::Scope& scope);

protected:
    /// Esc lets the air out from anywhere.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    using Claiming = std::function<Result<device::ClaimedNight>(records::Records&)>;

    void claim(const Claiming& work);
    void run(device::ClaimedNight claimed);
    void lookForInterrupted();
    void look();
    void save();
    void reload();

    JobPool& m_pool;
    Desk& m_desk;
    records::Patient m_patient;
    records::Night m_night;
    std::unique_ptr<device::NightRun> m_run;
    device::NightStatus m_status;
    std::shared_ptr<const records::Review> m_soFar;
    std::vector<records::NightNews> m_waiting;
    std::optional<records::Setback> m_problem;
    Seconds m_triedAt = 0;
    bool m_claiming = false;
    bool m_saving = false;
};

} // namespace sphygma::ui
