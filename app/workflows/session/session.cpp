#include "app/workflows/session/session.h"

#include "app/records/service/equipment.h"

namespace sphygma::workflows {

/// The cached data, which a refresh loads in one request.
struct Session::State {
    records::User user;
    records::Preferences preferences;
    records::OpenAlerts alerts;
    std::vector<service::ServiceStatus> equipment;
    Warnings risks;

    static Result<State> load(records::Records& records)
    {
        using records::unwrap;
        return records::catchErrors([&records] {
            State state{unwrap(records.user()),
                        unwrap(loadPreferences(records)),
                        {},
                        unwrap(loadServiceStatuses(records)),
                        records.listRisks()};
            if (records::hasPermission(state.user.role, records::Permission::PatientCare))
                state.alerts = unwrap(loadOpenAlerts(records, 1));
            return state;
        });
    }
};

Session::Session(const records::Clock& clock, DatabaseWorker& database, Notifications& notifications)
    : m_database(database), m_notifications(notifications), m_request(database), m_refreshTimer(clock)
{
    connect(&m_refreshTimer, &ClockTimer::timeout, this, [this] {
        // Requests must not pile up behind a database that does not answer.
        if (m_database.isBusy())
            m_refreshTimer.start(0);
        else
            refresh();
    });
}

void Session::open(const records::DatabaseLocation& location, const DatabaseChange& prepare)
{
    m_request.cancel();
    emit aboutToOpen();
    m_user.reset();
    m_lastError.reset();
    m_alerts = {};
    m_risks.clear();
    m_equipment.clear();
    m_preferences = {};
    m_database.open(location);
    setAccess(Access::Opening);
    if (prepare)
        applyChange(*this, prepare);
    else
        refresh();
}

void Session::signIn(const QString& name, const QString& password, const std::function<void(const Error&)>& refused)
{
    m_database.run(
        *this,
        [name, password, right = m_requiredRight](records::Records& records) {
            return records.signIn(name, password, right);
        },
        [this, refused](const Result<records::User>& user) {
            if (!user) {
                const Error inUse{
                    ErrorKind::Forbidden,
                    Message::tr(
                        "A measurement on a patient is in progress. A technician can sign in when it has ended.")};
                refused(user.error().kind == ErrorKind::Forbidden ? inUse : user.error());
                return;
            }
            setUser(*user);
            setAccess(Access::Granted);
            refresh();
        });
}

void Session::lock()
{
    if (m_access == Access::Granted && m_user && m_user->hasAccount) setAccess(Access::Locked);
}

void Session::refresh()
{
    constexpr Seconds refreshInterval = 30;
    m_refreshTimer.start(refreshInterval);
    m_request.add(State::load, [this](const Result<State>& state) {
        if (state)
            applyState(*state);
        else
            applyFailure(state.error());
    });
    emit refreshing();
}

void Session::addAlert(const records::Alert& alert)
{
    if (!m_alerts.newest.empty() && m_alerts.newest.front().reading.key == alert.reading.key) return;
    // The readings of a procedure share one alert, which the next refresh brings up to date.
    if (!m_alerts.newest.empty() && alert.reading.series &&
        m_alerts.newest.front().reading.series == alert.reading.series)
        return;
    m_alerts = {{alert}, m_alerts.count + 1};
    emit alertsChanged();
}

void Session::applyChange(QObject& context, const DatabaseChange& work,
                          const std::function<void(const Result<void>&)>& done)
{
    m_database.run(context, work, [this, done](const Result<void>& result) {
        if (done)
            done(result);
        else if (!result)
            m_notifications.post(result.error());
    });
    refresh();
}

void Session::applyState(const State& state)
{
    m_lastError.reset();
    m_risks = state.risks;
    const bool otherUser = m_user != state.user;
    setUser(state.user);
    if (std::exchange(m_preferences, state.preferences) != state.preferences) emit preferencesChanged();
    if (std::exchange(m_alerts, state.alerts) != state.alerts) emit alertsChanged();
    if (std::exchange(m_equipment, state.equipment) != state.equipment) emit equipmentChanged();
    const Access access = m_access == Access::Locked && state.user.hasAccount ? Access::Locked : Access::Granted;
    if (otherUser || access != m_access) setAccess(access);
}

void Session::applyFailure(const Error& error)
{
    if (error.kind == ErrorKind::SignIn) {
        if (m_access != Access::Locked) setAccess(Access::Locked);
        return;
    }
    const bool isNew = !std::exchange(m_lastError, error);
    if (m_access == Access::Opening || m_access == Access::Unavailable)
        setAccess(Access::Unavailable);
    else if (isNew)
        m_notifications.post(error);
}

void Session::setUser(const records::User& user)
{
    const auto previous = std::exchange(m_user, user);
    if (previous != user) emit userChanged(previous && previous->name != user.name);
}

void Session::setAccess(Access access)
{
    m_access = access;
    emit accessChanged();
}

} // namespace sphygma::workflows
