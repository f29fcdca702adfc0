#pragma once

#include "app/records/patients/patient_search.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/item_table.h"

namespace sphygma::ui {

/// A table of the patients who match a search text.
class PatientList : public ItemTable<records::Patient> {
    Q_OBJECT

public:
    explicit PatientList(workflows::AppContext& app);

    void search(const QString& text);
    /// Clears the search text and the list.
    void clearSearch();
    const QString& searchText() const { return m_searchText; }
    const records::PatientMatches& matches() const { return m_matches; }
    std::optional<records::Patient> selectedPatient() const;

signals:
    void matchesChanged();

private:
    void setMatches(records::PatientMatches matches);

    workflows::AppContext& m_app;
    QString m_searchText;
    records::PatientMatches m_matches;
    workflows::DatabaseRequest m_request;
};

} // namespace sphygma::ui
