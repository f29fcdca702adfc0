#pragma once

#include "app/exchange/diary/diary.h"
#include "app/workflows/session/job_slot.h"
#include "ui/desktop/common/form_dialog.h"

namespace sphygma::ui {

class ColumnStrip;
template <typename Item>
class ItemTable;

/// Shows what each row of a diary would become, and asks what the file leaves open.
class ImportDialog : public FormDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget& parent, workflows::AppContext& app, const records::Patient& patient, const QString& file);

private:
    struct Preview;
    struct PreviewRow;

    static ItemTable<PreviewRow>* makeTable();
    static QString resultText(const PreviewRow& row);
    QWidget* makeQuestions();
    void read();
    void sort(const std::shared_ptr<const exchange::Diary>& diary);
    void showQuestions(const exchange::Diary& diary);
    void showPreview(const std::shared_ptr<const Preview>& preview);
    void showProblem(const Error& error);
    workflows::DatabaseChange prepare();

    workflows::AppContext& m_app;
    records::PatientKey m_patient;
    QString m_fileName;
    workflows::JobSlot m_job;
    std::shared_ptr<const exchange::Sheets> m_sheets;
    exchange::DiaryOptions m_options;
    /// Null while the answers have no preview yet.
    std::shared_ptr<const Preview> m_preview;
    std::shared_ptr<records::Sorting> m_done = std::make_shared<records::Sorting>();
    workflows::DatabaseRequest m_request{m_app.database};

    ColumnStrip* m_columns;
    Choice<exchange::DateOrder>* m_order;
    Choice<clinical::Setting>* m_setting;
    QComboBox* m_person;
    QLabel* m_summary;
    QLabel* m_warnings;
    ItemTable<PreviewRow>* m_table;
};

} // namespace sphygma::ui
