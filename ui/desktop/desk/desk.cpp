#include "ui/desktop/desk/desk.h"

#include "app/records/patients/patient_search.h"
#include "app/records/service/equipment.h"
#include "app/workflows/demo/demo_records.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

constexpr Seconds betweenRefreshes = 30;
constexpr Seconds betweenSaveAttempts = 5;

bool showsTheSame(const records::Chart& a, const records::Chart& b)
{
    return a.patient == b.patient && a.readings == b.readings && a.preferences == b.preferences &&
           a.corrections.size() == b.corrections.size() && a.loadedAt.date() == b.loadedAt.date() &&
           std::ranges::equal(a.medication, b.medication, {}, &records::MedicationNote::key,
                              &records::MedicationNote::key);
}

} // namespace

struct Desk::Sight {
    records::User user;
    records::Preferences preferences;
    records::OpenAlerts alerts;
    std::vector<service::Standing> devices;

    static Result<Sight> of(records::Records& records)
    {
        return records::attempt([&records] {
            Sight sight{records::must(records.user()),
                        records::must(loadPreferences(records)),
                        {},
                        records::must(standingsIn(records))};
            if (records::may(sight.user.role, records::Right::Care)) sight.alerts = must(openAlerts(records, 1));
            return sight;
        });
    }
};

Desk::Desk(records::Clock clock, QObject* parent)
    : QObject(parent), m_clock(std::move(clock)), m_thread(m_clock), m_saves(m_thread)
{
    connect(&m_saves, &SaveQueue::saved, this, &Desk::refresh);
    connect(&m_timer, &QTimer::timeout, this, &Desk::tick);
    // Before all others who listen, so that a night is whole when it is taken up again.
    connect(this, &Desk::accessChanged, this, &Desk::catchUp);
}

void Desk::open(const records::Location& location, Contents contents)
{
    ++m_databaseTurn;
    dropPatient();
    m_location = location;
    m_user.reset();
    m_problem.clear();
    m_alerts = {};
    m_devices.clear();
    m_preferences = {};
    m_thread.use(location);
    setAccess(Access::Opening);
    m_timer.start(std::chrono::milliseconds(200));
    if (contents == Contents::Demo)
        m_thread.ask(*this, device::fillDemo, [this](const Result<void>& filled) {
            if (!filled) emit notice(Wording::of(filled.error().message));
        });
    refresh();
}

void Desk::signIn(const QString& name, const QString& password, const std::function<void(const Error&)>& refused)
{
    const auto needed = engaged() && m_chart ? records::Right::Care : records::Right::Basic;
    m_thread.ask(
        *this, [name, password, needed](records::Records& records) { return records.signIn(name, password, needed); },
        [this, refused](const Result<records::User>& user) {
            if (!user) {
                const Error inUse{
                    ErrorKind::Forbidden,
                    Message::tr("A patient is being measured. A technician can sign in when that has ended.")};
                refused(user.error().kind == ErrorKind::Forbidden ? inUse : user.error());
                return;
            }
            takeUser(*user);
            setAccess(Access::Granted);
            refresh();
            m_saves.retry();
        });
}

void Desk::lock()
{
    if (m_access == Access::Granted && m_user && m_user->hasAccount) setAccess(Access::Locked);
}

void Desk::tick()
{
    const Seconds now = m_clock.elapsed();
    if (now - m_retriedAt >= betweenSaveAttempts) {
        m_retriedAt = now;
        m_saves.retry();
    }
    if (now - m_refreshedAt >= betweenRefreshes && !busy()) {
        // A command may have kept something. What this window keeps, it saves itself.
        if (m_problem.isEmpty() && m_saves.entries().empty() && !engaged()) catchUp();
        refresh();
    }
    emit ticked();
}

void Desk::catchUp()
{
    if (m_access != Access::Granted) return;
    m_thread.ask(
        *this, [](records::Records& records) -> Result<records::CatchUp> { return records::catchUp(records); },
        [this, turn = m_databaseTurn](const Result<records::CatchUp>& result) {
            if (!result || turn != m_databaseTurn) return;
            const QStringList told = std::exchange(m_backlogNotes, Wording::of(result->notes));
            for (const QString& note : std::as_const(m_backlogNotes))
                if (result->savedReadings > 0 || !told.contains(note)) emit troubled(note);
            for (const auto& refused : result->refused)
                m_saves.adopt(refused);
            if (result->savedReadings > 0) refresh();
        });
}

void Desk::refresh()
{
    m_refreshedAt = m_clock.elapsed();
    m_thread.ask(*this, Sight::of, [this, turn = m_databaseTurn](const Result<Sight>& sight) {
        if (turn != m_databaseTurn) return;
        if (sight)
            take(*sight);
        else
            takeFailure(sight.error());
    });
    if (!m_chart) return;
    m_thread.ask(
        *this,
        [patient = m_chart->patient.key](records::Records& records) {
            return loadChart(records, patient, records::Purpose::Refresh);
        },
        [this, turn = m_patientTurn](Result<records::Chart> chart) {
            if (turn == m_patientTurn) takeChart(std::move(chart));
        });
}

void Desk::take(const Sight& sight)
{
    m_problem.clear();
    const bool otherUser = m_user != sight.user;
    takeUser(sight.user);
    if (std::exchange(m_preferences, sight.preferences) != sight.preferences) emit preferencesChanged();
    if (std::exchange(m_alerts, sight.alerts) != sight.alerts) emit alertsChanged();
    if (std::exchange(m_devices, sight.devices) != sight.devices) emit devicesChanged();
    const Access access = m_access == Access::Locked && sight.user.hasAccount ? Access::Locked : Access::Granted;
    if (otherUser || access != m_access) setAccess(access);
}

void Desk::takeChart(Result<records::Chart> chart)
{
    // In a database that was rebuilt, the key may be somebody else's.
    const bool gone = chart ? chart->patient.key == m_chart->patient.key && chart->patient.uid != m_chart->patient.uid
                            : chart.error().kind == ErrorKind::NotFound;
    if (gone) {
        dropPatient();
    } else if (chart && !showsTheSame(*chart, *m_chart)) {
        m_chart = std::make_shared<const records::Chart>(std::move(*chart));
        emit chartChanged();
    }
}

/// A colleague takes over a procedure that is running. Otherwise each user finds their own patient.
void Desk::takeUser(const records::User& user)
{
    const bool relieved = m_user && m_user->name != user.name;
    m_user = user;
    if (!may(records::Right::Care) || (relieved && !engaged())) {
        if (m_chart) dropPatient();
    } else if (relieved && m_chart) {
        change(*this, [patient = m_chart->patient.key](records::Records& records) {
            return records.note(records::Right::Care, records::Action::ViewPatient, patient);
        });
    }
}

void Desk::takeFailure(const Error& error)
{
    if (error.kind == ErrorKind::SignIn) {
        if (m_access != Access::Locked) setAccess(Access::Locked);
        return;
    }
    const QString problem = Wording::of(error.message);
    const bool news = std::exchange(m_problem, problem).isEmpty();
    if (m_access == Access::Opening || m_access == Access::Unavailable)
        setAccess(Access::Unavailable);
    else if (news)
        emit notice(problem);
}

void Desk::setAccess(Access access)
{
    m_access = access;
    emit accessChanged();
}

bool Desk::closePatient()
{
    if (engaged())
        emit patientChangeRefused();
    else
        dropPatient();
    return !engaged();
}

void Desk::dropPatient()
{
    ++m_patientTurn;
    m_openingPatient = false;
    if (!std::exchange(m_chart, nullptr)) return;
    emit patientChanged();
    emit chartChanged();
}

void Desk::openPatient(records::PatientKey patient)
{
    loadPatient([patient](records::Records&) { return patient; }, [] {});
}

void Desk::openPatient(const QString& text, const std::function<void()>& undecided)
{
    loadPatient(
        [text](records::Records& records) -> Result<std::optional<records::PatientKey>> {
            const auto matches = findPatients(records, text, 2);
            if (!matches) return std::unexpected(matches.error());
            return matches->meant ? std::optional(matches->meant->key) : std::nullopt;
        },
        undecided);
}

void Desk::loadPatient(const Finder& find, const std::function<void()>& undecided)
{
    if (!closePatient()) return;
    m_openingPatient = true;
    using Loaded = std::shared_ptr<const records::Chart>;
    m_thread.ask(
        *this,
        [find](records::Records& records) {
            return records::attempt([&]() -> Loaded {
                const auto key = records::must(find(records));
                return key ? std::make_shared<const records::Chart>(
                                 must(loadChart(records, *key, records::Purpose::View)))
                           : nullptr;
            });
        },
        [this, undecided, turn = m_patientTurn](const Result<Loaded>& chart) {
            if (turn != m_patientTurn) return;
            m_openingPatient = false;
            if (!chart) {
                if (chart.error().kind != ErrorKind::SignIn) emit notice(Wording::of(chart.error().message));
                refresh();
            } else if (!*chart) {
                undecided();
            } else {
                m_chart = *chart;
                emit patientChanged();
                emit chartChanged();
                for (const Message& warning : (*chart)->warnings)
                    emit notice(Wording::of(warning));
            }
        });
}

void Desk::setEngaged(bool engaged)
{
    if (std::exchange(m_measuring, engaged) != engaged) emit engagedChanged();
}

void Desk::setMonitoring(bool monitoring)
{
    if (std::exchange(m_monitoring, monitoring) != monitoring) emit engagedChanged();
}

void Desk::setRecording(bool recording)
{
    if (std::exchange(m_recording, recording) != recording) emit engagedChanged();
}

void Desk::change(QObject& asker, const Change& work, const std::function<void(const Result<void>&)>& done)
{
    m_thread.ask(asker, work, [this, done](const Result<void>& result) {
        if (done)
            done(result);
        else if (!result)
            emit notice(Wording::of(result.error().message));
    });
    refresh();
}

void Desk::noteExport()
{
    if (!m_chart) return;
    change(*this, [patient = m_chart->patient.key](records::Records& records) {
        return records.note(records::Right::Care, records::Action::ExportCurves, patient);
    });
}

} // namespace sphygma::ui
