#pragma once

#include "app/exchange/diary/diary.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/common/form_dialog.h"

namespace sphygma::ui {

class ColumnMappingView;
template <typename Item>
class ItemTable;

/// Imports a blood pressure diary. It previews the result for each row and asks for anything that is ambiguous in the
/// file, such as the date order.
class ImportDialog : public FormDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget& parent, workflows::AppContext& app, const records::Patient& patient, const QString& file);

private:
    struct Preview;
    struct PreviewRow;

    static ItemTable<PreviewRow>* makeTable();
    static QString resultText(const PreviewRow& row);
    QWidget* makeOptionsRow();
    void parseDiary();
    void requestPreview(const std::shared_ptr<const exchange::Diary>& diary);
    void updateOptions(const exchange::Diary& diary);
    void showPreview(const std::shared_ptr<const Preview>& preview);
    void showImportError(const Error& error);
    workflows::DatabaseChange prepareImport();

    workflows::AppContext& m_app;
    records::PatientKey m_patient;
    QString m_fileName;
    workflows::AsyncJobRunner m_job;
    std::shared_ptr<const exchange::Sheets> m_sheets;
    exchange::DiaryOptions m_options;
    /// Null until the preview for the current options is ready.
    std::shared_ptr<const Preview> m_preview;
    std::shared_ptr<records::ImportOutcome> m_importResult = std::make_shared<records::ImportOutcome>();
    workflows::DatabaseRequest m_request{m_app.database};

    ColumnMappingView* m_columns;
    EnumComboBox<exchange::DateOrder>* m_dateOrder;
    EnumComboBox<clinical::MeasurementSetting>* m_setting;
    QComboBox* m_person;
    QLabel* m_summary;
    QLabel* m_warnings;
    ItemTable<PreviewRow>* m_table;
};

} // namespace sphygma::ui
