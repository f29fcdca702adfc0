#pragma once

#include "app/records/preferences.h"
#include "app/records/readings/alerts.h"
#include "app/workflows/session/clock_timer.h"
#include "app/workflows/session/database_request.h"
#include "app/workflows/session/notifications.h"
#include "core/service/check.h"

namespace sphygma::workflows {

/// A function that writes to the database. It runs on the database thread.
using DatabaseChange = std::function<Result<void>(records::Records&)>;

/// The open database and the signed-in user, with a cache of the preferences, open alerts and equipment status.
class Session : public QObject {
    Q_OBJECT

public:
    enum class Access : std::uint8_t { None, Opening, Unavailable, Locked, Granted };

    Session(const records::Clock& clock, DatabaseWorker& database, Notifications& notifications);

    /// `prepare` runs before anything is read, for example to fill the demo database.
    void open(const records::DatabaseLocation& location, const DatabaseChange& prepare = {});
    void signIn(const QString& name, const QString& password, const std::function<void(const Error&)>& refused);
    /// Sets the right that a user needs in order to take over from the current one.
    void setRequiredRight(records::Permission right) { m_requiredRight = right; }
    /// Locks the session, unless the database has no user accounts. Measuring and saving continue while it is locked.
    void lock();
    /// Reloads the cache. This also happens every 30 seconds, because other workstations change the database too.
    void refresh();
    /// Shows the alert of a reading that has just been saved, without waiting for the next refresh.
    void addAlert(const records::Alert& alert);
    /// Runs the change and then refreshes. Without `done`, a failure is posted as a notification.
    void applyChange(QObject& context, const DatabaseChange& work,
                     const std::function<void(const Result<void>&)>& done = {});

    Access access() const { return m_access; }
    /// Returns why the database could not be read at the last attempt.
    const std::optional<Error>& lastError() const { return m_lastError; }
    const std::optional<records::User>& user() const { return m_user; }
    /// This is only for hiding commands in the user interface. The records layer checks every request itself.
    bool hasRight(records::Permission right) const { return m_user && records::hasPermission(m_user->role, right); }
    /// Returns whether the session is unlocked and its user is allowed to see patients.
    bool canViewPatients() const { return m_access == Access::Granted && hasRight(records::Permission::PatientCare); }
    const records::Preferences& preferences() const { return m_preferences; }
    /// Warnings about an unsafe way of connecting to the database.
    const Warnings& risks() const { return m_risks; }
    const records::OpenAlerts& alerts() const { return m_alerts; }
    /// The service status of each device in the equipment register.
    const std::vector<service::ServiceStatus>& equipment() const { return m_equipment; }

Q_SIGNALS:
    void aboutToOpen();
    /// Emitted as a refresh is requested, so that other caches can reload with it.
    void refreshing();
    /// `replaced` is true if a different user has taken over. `accessChanged` follows.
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
    records::Permission m_requiredRight = records::Permission::Basic;
    std::optional<Error> m_lastError;
    std::optional<records::User> m_user;
    records::Preferences m_preferences;
    Warnings m_risks;
    records::OpenAlerts m_alerts;
    std::vector<service::ServiceStatus> m_equipment;
};

} // namespace sphygma::workflows
