#include "ui/desktop/patients/patient_list.h"

#include "ui/desktop/desk/desk.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

PatientList::PatientList(Desk& desk)
    : TextTable("patients", tr("Patients"), {{tr("Name"), 0}, {tr("Born"), 100}, {tr("Age"), 44}, {tr("Number"), 0}}),
      m_desk(desk)
{}

void PatientList::search(const QString& text)
{
    m_text = text;
    ++m_turn;
    if (!m_asking) askRecords();
}

void PatientList::clear()
{
    m_text.clear();
    ++m_turn;
    list({});
}

void PatientList::askRecords()
{
    static constexpr int mostListed = 100;
    m_asking = m_desk.may(records::Right::Care);
    if (!m_asking) return;
    m_desk.ask(
        *this, [text = m_text](records::Records& records) { return findPatients(records, text, mostListed); },
        [this, turn = m_turn](Result<records::Matches> matches) {
            m_asking = false;
            if (turn != m_turn) {
                askRecords();
                return;
            }
            if (!matches) emit m_desk.notice(Wording::of(matches.error().message));
            list(std::move(matches).value_or(records::Matches{}));
        });
}

void PatientList::list(records::Matches matches)
{
    m_matches = std::move(matches);
    setRows(m_matches.patients.size(),
            [patients = m_matches.patients, today = m_desk.clock().now().date()](std::size_t row) {
                const records::Patient& patient = patients.at(row);
                return std::vector<Cell>{{RecordWording::nameOf(patient), Cell::Weight::Strong},
                                         {RecordWording::of(patient.born)},
                                         {Wording::number(patient.ageOn(today)), Cell::Weight::Muted},
                                         {patient.number}};
            });
    if (m_matches.meant) chooseRow(0);
    emit listed();
}

std::optional<records::Patient> PatientList::chosenPatient() const
{
    const auto row = chosenRow();
    return row ? std::optional(m_matches.patients.at(*row)) : std::nullopt;
}

} // namespace sphygma::ui
