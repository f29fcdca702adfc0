#include "app/workflows/session/current_patient.h"

#include "app/records/patients/patient_search.h"

namespace sphygma::workflows {
namespace {

bool showsTheSame(const records::Chart& a, const records::Chart& b)
{
    return a.patient == b.patient && a.readings == b.readings && a.preferences == b.preferences &&
           a.corrections.size() == b.corrections.size() && a.loadedAt.date() == b.loadedAt.date() &&
           std::ranges::equal(a.medication, b.medication, {}, &records::MedicationNote::key,
                              &records::MedicationNote::key);
}

} // namespace

CurrentPatient::CurrentPatient(Session& session, DatabaseWorker& database, const DeviceManager& devices,
                               Notifications& notifications)
    : m_session(session), m_devices(devices), m_notifications(notifications), m_request(database)
{
    connect(&session, &Session::aboutToOpen, this, &CurrentPatient::clear);
    connect(&session, &Session::refreshing, this, &CurrentPatient::reload);
    connect(&session, &Session::userChanged, this, &CurrentPatient::handOver);
    connect(&devices, &DeviceManager::leasesChanged, this, &CurrentPatient::updateRequiredRight);
    connect(this, &CurrentPatient::changed, this, &CurrentPatient::updateRequiredRight);
}

bool CurrentPatient::close()
{
    if (m_devices.isBusy()) {
        emit changeRefused();
        return false;
    }
    clear();
    return true;
}

void CurrentPatient::open(records::PatientKey patient)
{
    load([patient](records::Records&) { return patient; }, [] {});
}

void CurrentPatient::open(const QString& text, const std::function<void()>& ambiguous)
{
    load(
        [text](records::Records& records) -> Result<std::optional<records::PatientKey>> {
            const auto matches = findPatients(records, text, 2);
            if (!matches) return std::unexpected(matches.error());
            return matches->meant ? std::optional(matches->meant->key) : std::nullopt;
        },
        ambiguous);
}

void CurrentPatient::load(const Finder& find, const std::function<void()>& ambiguous)
{
    if (!close()) return;
    m_opening = true;
    using Loaded = std::shared_ptr<const records::Chart>;
    m_request.start(
        [find](records::Records& records) {
            return records::attempt([&]() -> Loaded {
                const auto key = records::must(find(records));
                return key ? std::make_shared<const records::Chart>(
                                 must(loadChart(records, *key, records::Purpose::View)))
                           : nullptr;
            });
        },
        [this, ambiguous](const Result<Loaded>& chart) {
            m_opening = false;
            if (!chart) {
                if (chart.error().kind != ErrorKind::SignIn) m_notifications.post(chart.error());
                m_session.refresh();
                emit openFailed();
            } else if (!*chart) {
                ambiguous();
            } else {
                m_chart = *chart;
                emit changed();
                emit chartChanged();
                m_notifications.post((*chart)->warnings);
            }
        });
}

void CurrentPatient::reload()
{
    if (!m_chart) return;
    m_request.add([patient = m_chart->patient.key](
                      records::Records& records) { return loadChart(records, patient, records::Purpose::Refresh); },
                  [this](Result<records::Chart> chart) {
                      // In a database that was rebuilt, the key may belong to somebody else.
                      const bool gone = chart ? chart->patient.key == m_chart->patient.key &&
                                                    chart->patient.uid != m_chart->patient.uid
                                              : chart.error().kind == ErrorKind::NotFound;
                      if (gone) {
                          clear();
                      } else if (chart && !showsTheSame(*chart, *m_chart)) {
                          m_chart = std::make_shared<const records::Chart>(std::move(*chart));
                          emit chartChanged();
                      }
                  });
}

void CurrentPatient::clear()
{
    m_request.cancel();
    m_opening = false;
    if (!std::exchange(m_chart, nullptr)) return;
    emit changed();
    emit chartChanged();
}

/// A colleague takes over the patient only while an activity is running. Otherwise each user opens their own patient.
void CurrentPatient::handOver(bool userReplaced)
{
    if (!m_chart) return;
    if (!m_session.may(records::Right::Care) || (userReplaced && !m_devices.isBusy()))
        clear();
    else if (userReplaced)
        audit(records::Action::ViewPatient);
}

void CurrentPatient::updateRequiredRight()
{
    m_session.setRequiredRight(m_chart && m_devices.isBusy() ? records::Right::Care : records::Right::Basic);
}

void CurrentPatient::auditExport()
{
    if (m_chart) audit(records::Action::ExportCurves);
}

void CurrentPatient::audit(records::Action action)
{
    m_session.change(*this, [action, patient = m_chart->patient.key](records::Records& records) {
        return records.note(records::Right::Care, action, patient);
    });
}

} // namespace sphygma::workflows
