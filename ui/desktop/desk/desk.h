#pragma once

#include "app/records/readings/alerts.h"
#include "app/records/readings/chart.h"
#include "core/service/check.h"
#include "ui/desktop/desk/save_queue.h"

#include <QTimer>

namespace sphygma::ui {

/// What all pages share: the database, who is signed in, and whose chart is open.
class Desk : public QObject {
    Q_OBJECT

public:
    enum class Access : std::uint8_t { None, Opening, Unavailable, Locked, Granted };
    enum class Contents : std::uint8_t { AsFound, Demo };

    explicit Desk(records::Clock clock, QObject* parent = nullptr);

    void open(const records::Location& location, Contents contents = Contents::AsFound);
    void signIn(const QString& name, const QString& password, const std::function<void(const Error&)>& refused);
    /// Does nothing without accounts. Measuring and saving go on behind the lock.
    void lock();
    /// Looks again at the user, the preferences, the alerts and the chart. It does so by itself now and then.
    void refresh();

    Access access() const { return m_access; }
    const records::Location& location() const { return m_location; }
    /// Why the database is unavailable.
    const QString& problem() const { return m_problem; }
    const std::optional<records::User>& user() const { return m_user; }
    /// For hiding what is of no use. The records check for themselves.
    bool may(records::Right right) const { return m_user && records::may(m_user->role, right); }
    const records::Preferences& preferences() const { return m_preferences; }
    const records::OpenAlerts& alerts() const { return m_alerts; }
    /// What the register says of each.
    const std::vector<service::Standing>& devices() const { return m_devices; }
    const records::Clock& clock() const { return m_clock; }
    SaveQueue& saves() { return m_saves; }
    bool busy() const { return m_thread.busy(); }

    /// Null if no patient is open.
    const std::shared_ptr<const records::Chart>& chart() const { return m_chart; }
    /// These three are refused while engaged. The last patient is closed at once, whoever comes next.
    bool closePatient();
    void openPatient(records::PatientKey patient);
    /// The one whom `text` can only mean. Otherwise `undecided` is called.
    void openPatient(const QString& text, const std::function<void()>& undecided);
    /// Between two patients nothing must be measured.
    bool isOpeningPatient() const { return m_openingPatient; }

    /// The cuff is at work, or a procedure, a resting recording, a night, a service test or the live monitor is
    /// running.
    bool engaged() const { return m_measuring || m_recording || m_monitoring; }
    /// For the cuff and its procedures.
    void setEngaged(bool engaged);
    void setRecording(bool recording);
    void setMonitoring(bool monitoring);
    bool isMeasuring() const { return m_measuring; }
    bool isMonitoring() const { return m_monitoring; }
    bool isRecording() const { return m_recording; }

    /// As `RecordsThread::ask`.
    template <typename Work, typename Done>
    void ask(QObject& asker, Work work, Done done)
    {
        m_thread.ask(asker, std::move(work), std::move(done));
    }
    using Change = std::function<Result<void>(records::Records&)>;
    /// Then refreshes. Without `done`, a failure becomes a notice.
    void change(QObject& asker, const Change& work, const std::function<void(const Result<void>&)>& done = {});
    /// Tells the audit trail that a plot or a recording of the open patient has left the program.
    void noteExport();

signals:
    /// Also when the user or their role has changed.
    void accessChanged();
    void preferencesChanged();
    void alertsChanged();
    void devicesChanged();
    /// Another patient, or none. `chartChanged` follows.
    void patientChanged();
    void chartChanged();
    void engagedChanged();
    void patientChangeRefused();
    void notice(const QString& sentence);
    /// About this computer or its database, and never about a patient. It stays in sight, behind the lock too.
    void troubled(const QString& sentence);
    /// Several times a second.
    void ticked();

private:
    struct Sight;
    using Finder = std::function<Result<std::optional<records::PatientKey>>(records::Records&)>;

    void tick();
    void catchUp();
    void take(const Sight& sight);
    void takeChart(Result<records::Chart> chart);
    void takeUser(const records::User& user);
    void takeFailure(const Error& error);
    void setAccess(Access access);
    void loadPatient(const Finder& find, const std::function<void()>& undecided);
    void dropPatient();

    records::Clock m_clock;
    RecordsThread m_thread;
    SaveQueue m_saves;
    QTimer m_timer;
    Seconds m_refreshedAt = 0;
    Seconds m_retriedAt = 0;
    /// What catching up has said, and would say each time.
    QStringList m_backlogNotes;

    records::Location m_location;
    QString m_problem;
    std::optional<records::User> m_user;
    records::Preferences m_preferences;
    records::OpenAlerts m_alerts;
    std::vector<service::Standing> m_devices;
    std::shared_ptr<const records::Chart> m_chart;
    /// They count up, so that an answer about an earlier database or patient is known as such.
    int m_databaseTurn = 0;
    int m_patientTurn = 0;
    Access m_access = Access::None;
    bool m_openingPatient = false;
    bool m_measuring = false;
    bool m_recording = false;
    bool m_monitoring = false;
};

} // namespace sphygma::ui
