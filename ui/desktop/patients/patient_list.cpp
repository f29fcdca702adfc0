#include "ui/desktop/patients/patient_list.h"

#include "app/workflows/session/app_context.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

PatientList::PatientList(workflows::AppContext& app)
    : ItemTable("patients", tr("Patients"),
                [](const records::Patient& patient) { return std::to_underlying(patient.key); },
                {{tr("Name"), 0},
                 {tr("Born"), 100, &records::Patient::born},
                 {tr("Age"), 44,
                  [](const records::Patient& patient) { return -static_cast<double>(patient.born.toJulianDay()); }},
                 {tr("Number"), 0, &records::Patient::number}}),
      m_app(app),
      m_request(app.database)
{}

void PatientList::search(const QString& text)
{
    // A patient who was selected for another text must not be opened by Enter.
    if (text != m_text) selectionModel()->clear();
    m_text = text;
    if (!m_app.session.may(records::Right::Care)) return;
    static constexpr int mostListed = 100;
    m_request.start([text](records::Records& records) { return findPatients(records, text, mostListed); },
                    [this](Result<records::Matches> matches) {
                        if (!matches) m_app.notifications.post(matches.error());
                        list(std::move(matches).value_or(records::Matches{}));
                    });
}

void PatientList::clearSearch()
{
    m_text.clear();
    m_request.cancel();
    list({});
}

void PatientList::list(records::Matches matches)
{
    m_matches = std::move(matches);
    setItems(m_matches.patients, [today = m_app.clock.now().date()](const records::Patient& patient) {
        return std::vector<Cell>{{RecordWording::nameOf(patient), Cell::Weight::Strong},
                                 {RecordWording::of(patient.born)},
                                 {Wording::number(patient.ageOn(today)), Cell::Weight::Muted},
                                 {patient.number}};
    });
    if (m_matches.meant) selectByKey(std::to_underlying(m_matches.meant->key));
    emit listed();
}

std::optional<records::Patient> PatientList::chosenPatient() const
{
    const records::Patient* patient = selectedItem();
    return patient != nullptr ? std::optional(*patient) : std::nullopt;
}

} // namespace sphygma::ui
