#pragma once

#include "app/exchange/export.h"
#include "ui/desktop/common/form_dialog.h"

class QCheckBox;

namespace sphygma::ui {

/// A dialog for selecting which of the current patient's readings to export or send.
class ExportReadingsDialog : public FormDialog {
    Q_OBJECT

public:
    /// The patient's name replaces %1 in `about`.
    ExportReadingsDialog(QWidget& parent, workflows::AppContext& app, const QString& title, const QString& about,
                         const QString& acceptText, const records::Period& period);

    /// Throws `records::Failure` if the entered dates are invalid.
    exchange::ExportSelection selection() const;

    /// Writes the export and returns the sentences of the notification. It runs on the thread pool and may throw
    /// `records::Failure`.
    using ExportFunction = std::function<QStringList(const records::PatientChart&, const exchange::ReportRenderer&)>;
    void openToWrite(const ExportFunction& exportFunction, const std::function<void()>& onWritten);

    /// Loads the selected readings, passes them to `exportFunction` and posts a notification with the outcome.
    static void write(workflows::AppContext& app, records::PatientKey patient,
                      const exchange::ExportSelection& selection, const ExportFunction& exportFunction,
                      const std::function<void()>& onWritten = {});

private:
    workflows::AppContext& m_app;
    records::PatientKey m_patient;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QCheckBox* m_simulated;
};

} // namespace sphygma::ui
