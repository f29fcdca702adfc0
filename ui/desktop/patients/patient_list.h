#pragma once

#include "app/records/patients/patient_search.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/item_table.h"

namespace sphygma::ui {

/// The patients who match what has been typed.
class PatientList : public ItemTable<records::Patient> {
    Q_OBJECT

public:
    explicit PatientList(workflows::AppContext& app);

    void search(const QString& text);
    /// Forgets the text, and empties the list.
    void clearSearch();
    const QString& text() const { return m_text; }
    const records::Matches& matches() const { return m_matches; }
    std::optional<records::Patient> chosenPatient() const;

signals:
    void listed();

private:
    void list(records::Matches matches);

    workflows::AppContext& m_app;
    QString m_text;
    records::Matches m_matches;
    workflows::DatabaseRequest m_request;
};

} // namespace sphygma::ui
