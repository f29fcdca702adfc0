#include "ui/desktop/patients/patient_list.h"

#include "app/workflows/session/app_context.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

PatientList::PatientList(workflows::AppContext& app)
    : ItemTable(
          "patients", tr("Patients"), [](const records::Patient& patient) { return std::to_underlying(patient.key); },
          {{tr("Name"), 0},
           {tr("Date of birth"), 140, &records::Patient::dateOfBirth},
           {tr("Age"), 44,
            [](const records::Patient& patient) { return -static_cast<double>(patient.dateOfBirth.toJulianDay()); }},
           {tr("Patient ID"), 0, &records::Patient::patientId}}),
      m_app(app),
      m_request(app.database)
{}

void PatientList::search(const QString& text)
{
    // Enter must not open a patient who was selected for a different search text.
    if (text != m_searchText) selectionModel()->clear();
    m_searchText = text;
    if (!m_app.session.hasRight(records::Permission::PatientCare)) return;
    static constexpr int maxMatches = 100;
    m_request.start([text](records::Records& records) { return findPatients(records, text, maxMatches); },
                    [this](Result<records::PatientMatches> matches) {
                        if (!matches) m_app.notifications.post(matches.error());
                        setMatches(std::move(matches).value_or(records::PatientMatches{}));
                    });
}

void PatientList::clearSearch()
{
    m_searchText.clear();
    m_request.cancel();
    setMatches({});
}

void PatientList::setMatches(records::PatientMatches matches)
{
    m_matches = std::move(matches);
    setItems(m_matches.patients, [today = m_app.clock.now().date()](const records::Patient& patient) {
        return std::vector<TableCell>{{RecordFormatter::formatPatientName(patient), TableCell::Weight::Strong},
                                      {RecordFormatter::formatDate(patient.dateOfBirth)},
                                      {Formatter::number(patient.ageOn(today)), TableCell::Weight::Muted},
                                      {patient.patientId}};
    });
    if (m_matches.uniqueMatch) selectByKey(std::to_underlying(m_matches.uniqueMatch->key));
    emit matchesChanged();
}

std::optional<records::Patient> PatientList::selectedPatient() const
{
    const records::Patient* patient = selectedItem();
    return patient != nullptr ? std::optional(*patient) : std::nullopt;
}

} // namespace sphygma::ui
