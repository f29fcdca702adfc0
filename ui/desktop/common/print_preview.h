#pragma once

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/presentation/reports/report_document.h"

#include <QDialog>

#include <variant>

class QLabel;
class QPrinter;
class QPrintPreviewWidget;
class QPushButton;

namespace sphygma::ui {

class TableView;

/// A report or a list that can be previewed, printed and saved.
struct Printable {
    /// It runs on the thread pool, and must own all that it uses.
    using LayOutFunction = std::function<Result<ReportDocument>()>;
    /// It runs on the database thread, and may throw `records::Failure`.
    using LoadFunction = std::function<LayOutFunction(records::Records&)>;

    /// The name by which the user chooses it among others.
    QString name;
    /// The suggested file name, without an extension.
    QString fileName;
    std::variant<LayOutFunction, LoadFunction> content;
    /// The recording that the report is about, if it is a file. It is never overwritten.
    QString sourceFile = QString();
};

/// Makes a table printable as it is displayed. `patient` is given if all of its rows are about that patient.
Printable makePrintableTable(workflows::AppContext& app, const TableView& table,
                             const records::Patient* patient = nullptr);

/// Calls `print` on Ctrl+P while `view` is visible.
void addPrintShortcut(QWidget& view, const std::function<void()>& print);

/// Shows a document as it will be printed, with buttons to print it or to save it as a PDF. It deletes itself when it
/// is closed.
class PrintPreviewDialog : public QDialog {
    Q_OBJECT

public:
    /// Opens the dialog with the first of the `choices`.
    PrintPreviewDialog(QWidget& parent, workflows::AppContext& app, std::vector<Printable> choices);
    ~PrintPreviewDialog() override;

private:
    QLayout* makeChoiceRow();
    QLayout* makeButtonRow();
    void load(std::size_t choice);
    void layOut(const Printable::LayOutFunction& function);
    void showDocument(Result<ReportDocument> document);
    void choosePrinter();
    void promptForFile();

    workflows::AppContext& m_app;
    std::vector<Printable> m_choices;
    std::size_t m_choice = 0;
    workflows::DatabaseRequest m_request;
    workflows::AsyncJobRunner m_job;
    std::shared_ptr<const ReportDocument> m_document;
    /// It only gives the preview its paper size.
    std::unique_ptr<QPrinter> m_previewPrinter;
    QPrintPreviewWidget* m_preview;
    QLabel* m_status;
    QPushButton* m_save;
    QPushButton* m_print;
};

} // namespace sphygma::ui
