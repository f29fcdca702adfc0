#include "app/workflows/session/current_patient.h"

#include "app/records/patients/patient_search.h"

namespace sphygma::workflows {
namespace {

bool hasSameChartContent(const records::PatientChart& a, const records::PatientChart& b)
{
    return a.patient == b.patient && a.readings == b.readings && a.acknowledgements == b.acknowledgements &&
           a.preferences == b.preferences && a.corrections.size() == b.corrections.size() &&
           a.loadedAt.date() == b.loadedAt.date() &&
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
    connect(&session, &Session::userChanged, this, &CurrentPatient::handleUserChange);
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
            return matches->uniqueMatch ? std::optional(matches->uniqueMatch->key) : std::nullopt;
        },
        [this, text, ambiguous] {
            ambiguous();
            emit notIdentified(text);
        });
}

void CurrentPatient::load(const Finder& find, const std::function<void()>& ambiguous)
{
    if (!close()) return;
    m_opening = true;
    using Loaded = std::shared_ptr<const records::PatientChart>;
    m_request.start(
        [find](records::Records& records) {
            return records::catchErrors([&]() -> Loaded {
                const auto key = records::unwrap(find(records));
                return key ? std::make_shared<const records::PatientChart>(
                                 unwrap(loadChart(records, *key, records::AccessPurpose::View)))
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
    m_request.add(
        [patient = m_chart->patient.key](records::Records& records) {
            return loadChart(records, patient, records::AccessPurpose::Refresh);
        },
        [this](Result<records::PatientChart> chart) {
            // In a rebuilt database the key may belong to another patient.
            const bool gone =
                chart ? chart->patient.key == m_chart->patient.key && chart->patient.uid != m_chart->patient.uid
                      : chart.error().kind == ErrorKind::NotFound;
            if (gone) {
                clear();
            } else if (chart && !hasSameChartContent(*chart, *m_chart)) {
                m_chart = std::make_shared<const records::PatientChart>(std::move(*chart));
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

/// A new user inherits the open patient only while an activity is running. Otherwise the patient is closed.
void CurrentPatient::handleUserChange(bool userReplaced)
{
    if (!m_chart) return;
    if (!m_session.hasRight(records::Permission::PatientCare) || (userReplaced && !m_devices.isBusy()))
        clear();
    else if (userReplaced)
        audit(records::AuditAction::ViewPatient);
}

void CurrentPatient::updateRequiredRight()
{
    m_session.setRequiredRight(m_chart && m_devices.isBusy() ? records::Permission::PatientCare
                                                             : records::Permission::Basic);
}

void CurrentPatient::auditExport()
{
    if (m_chart) audit(records::AuditAction::ExportWaveforms);
}

void CurrentPatient::audit(records::AuditAction action)
{
    m_session.applyChange(*this, [action, patient = m_chart->patient.key](records::Records& records) {
        return records.logView(action, patient);
    });
}

} // namespace sphygma::workflows
