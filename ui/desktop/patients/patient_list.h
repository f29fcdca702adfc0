#pragma once

#include "app/records/patients/patient_search.h"
#include "ui/desktop/widgets/item_table.h"

namespace sphygma::ui {

class Desk;

/// The patients who match what has been typed.
class PatientList : public ItemTable<records::Patient> {
    Q_OBJECT

public:
    explicit PatientList(Desk& desk);

    void search(const QString& text);
    /// Forgets the text, and empties the list.
    void clearSearch();
    const QString& text() const { return m_text; }
    const records::Matches& matches() const { return m_matches; }
    std::optional<records::Patient> chosenPatient() const;

signals:
    void listed();

private:
    void askRecords();
    void list(records::Matches matches);

    Desk& m_desk;
    QString m_text;
    records::Matches m_matches;
    /// Counts the searches. Keys that come while one is under way are served together by the next.
    int m_turn = 0;
    bool m_asking = false;
};

} // namespace sphygma::ui
