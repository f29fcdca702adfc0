#pragma once

#include "app/exchange/patients/patient_list_parser.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/item_table.h"

namespace sphygma::ui {

/// Previews a list of patients from a file, and imports it. It opens as soon as it is constructed.
class PatientImportDialog : public FormDialog {
    Q_OBJECT

public:
    PatientImportDialog(QWidget& parent, workflows::AppContext& app, const QString& file);

private:
    static QString outcomeText(const records::PatientListRow& row);
    static QString summarize(const records::PatientListRows& rows);
    void loadPreview();
    void showPreview(const Result<records::PatientListRows>& preview);

    workflows::AppContext& m_app;
    QString m_file;
    workflows::AsyncJobRunner m_job;
    workflows::DatabaseRequest m_request;
    EnumComboBox<exchange::DateOrder>* m_dateOrder;
    QLabel* m_summary;
    ItemTable<records::PatientListRow>* m_table;
    QLabel* m_remark;
    /// The rows as they were read, before they were compared with the database.
    records::PatientListRows m_parsed;
};

} // namespace sphygma::ui
