#pragma once

#include "app/records/preferences.h"
#include "app/records/readings/alerts.h"
#include "app/workflows/session/clock_timer.h"
#include "app/workflows/session/database_request.h"
#include "app/workflows/session/notifications.h"
#include "core/service/check.h"

namespace sphygma::workflows {

/// Writes to the database. It runs on the database thread.
using DatabaseChange = std::function<Result<void>(records::Records&)>;

/// The open database and the signed-in user, with a cache of the preferences, open alerts and equipment status.
class Session : public QObject {
    Q_OBJECT

public:
    enum class Access : std::uint8_t { None, Opening, Unavailable, Locked, Granted };

    Session(const records::Clock& clock, DatabaseWorker& database, Notifications& notifications);

    /// `prepare` runs before anything is read, for example to fill the demo database.
    void open(const records::Location& location, const DatabaseChange& prepare = {});
    void signIn(const QString& name, const QString& password, const std::function<void(const Error&)>& refused);
    /// A user who lacks this right cannot take over from the present one.
    void setRequiredRight(records::Right right) { m_requiredRight = right; }
    /// Does nothing without accounts. Measuring and saving go on behind the lock.
    void lock();
    /// Reloads the cache. This also happens every 30 seconds, because other workstations change the database too.
    void refresh();
    /// Runs the change, and then refreshes. Without `done`, a failure becomes a notification.
    void change(QObject& context, const DatabaseChange& work,
                const std::function<void(const Result<void>&)>& done = {});

    Access access() const { return m_access; }
    /// Why the database could not be read at the last attempt.
    const std::optional<Error>& problem() const { return m_problem; }
    const std::optional<records::User>& user() const { return m_user; }
    /// This only serves to hide commands. The records check every request themselves.
    bool may(records::Right right) const { return m_user && records::may(m_user->role, right); }
    /// Whether the window is unlocked, and its user is allowed to see patients.
    bool showsPatients() const { return m_access == Access::Granted && may(records::Right::Care); }
    const records::Preferences& preferences() const { return m_preferences; }
    const records::OpenAlerts& alerts() const { return m_alerts; }
    /// The service status of each device in the equipment register.
    const std::vector<service::Standing>& equipment() const { return m_equipment; }

Q_SIGNALS:
    void aboutToOpen();
    /// Emitted as a refresh is requested, so that other caches can reload with it.
    void refreshing();
    /// `replaced` tells that somebody else has taken over. `accessChanged` follows.
    void userChanged(bool replaced);
    /// Also emitted when the user or their role has changed.
    void accessChanged();
    void preferencesChanged();
    void alertsChanged();
    void equipmentChanged();

private:
    struct State;

    void applyState(const State& state);
    void applyFailure(const Error& error);
    void setUser(const records::User& user);
    void setAccess(Access access);

    DatabaseWorker& m_database;
    Notifications& m_notifications;
    DatabaseRequest m_request;
    ClockTimer m_refreshTimer;

    Access m_access = Access::None;
    records::Right m_requiredRight = records::Right::Basic;
    std::optional<Error> m_problem;
    std::optional<records::User> m_user;
    records::Preferences m_preferences;
    records::OpenAlerts m_alerts;
    std::vector<service::Standing> m_equipment;
};

} // namespace sphygma::workflows
