#pragma once

#include "app/records/readings/worklist.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/item_table.h"

class QButtonGroup;
class QLabel;
class QPushButton;

namespace sphygma::ui {

/// Lists patients with their last pressure, target, recall date and open alerts. It reloads itself while it is visible.
class WorklistView : public QWidget {
    Q_OBJECT

public:
    explicit WorklistView(workflows::AppContext& app);

signals:
    void patientChosen(sphygma::records::PatientKey patient);

protected:
    void showEvent(QShowEvent* event) override;

private:
    records::WorklistFilter filter() const;
    void reload();
    void showWorklist(records::Worklist worklist);
    void loadAll();
    void print();
    void promptForExportFile();

    workflows::AppContext& m_app;
    workflows::DatabaseRequest m_request;
    QButtonGroup* m_filters;
    QLabel* m_count;
    QPushButton* m_showAll;
    ItemTable<records::WorklistEntry>* m_table;
    /// A long list is cut short, so that it appears at once, until the user sorts it or asks for all of it.
    bool m_wantsAll = false;
};

} // namespace sphygma::ui
